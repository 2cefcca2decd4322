using Firth.Decoding;
using Firth.Decoding.Features;
using Firth.Engine;
using Firth.Pipeline.Core;
using Firth.Pipeline.Verifying;
using Firth.Text;

namespace Firth.Pipeline.Composing;

/// <summary>Joins the hypotheses for a text's pieces into finished translations.</summary>
/// <param name="model">The model that made them.</param>
/// <param name="source">The whole text.</param>
/// <param name="drafts">Its decoded pieces.</param>
/// <param name="features">The features to report, or null when no evidence is wanted.</param>
internal sealed class Composer(ModelContents model, PreparedText source, Draft[] drafts, FeatureSet? features)
{
    private readonly SourceToken[] _sourceTokens = features is null ? [] : [.. drafts.SelectMany(draft => draft.Explain())];
    private readonly WordConfidence? _confidence = features is null ? null : new(new(model.Rules, model.LanguageModel));

    /// <summary>The best translation, with up to <paramref name="count"/> - 1 others that read differently.</summary>
    public Outcome Compose(int count)
    {
        Outcome best = Write(changedPiece: -1, rank: 0);
        if (count == 1)
            return best;

        // An alternative differs in one piece, which is also what a reader of a long text wants.
        IEnumerable<Outcome> others = drafts
            .SelectMany((draft, piece) =>
                draft.Hypotheses.Select((other, rank) => (piece, rank, Loss: draft.Hypotheses[0].Score - other.Score)))
            .Where(change => change.rank > 0)
            .OrderBy(change => change.Loss)
            .Select(change => Write(change.piece, change.rank));
        return best with { Alternatives = [.. others.Prepend(best).DistinctBy(other => other.Segment.Text).Take(count).Skip(1)] };
    }

    private Outcome Write(int changedPiece, int rank)
    {
        var joined = new Joined(features?.Weights.Length ?? 0);
        for (int piece = 0; piece < drafts.Length; piece++)
            joined.Append(drafts[piece], drafts[piece].Hypotheses[piece == changedPiece ? rank : 0], _confidence);

        if (!model.Text.Tokenizer.IsPrepared)
            joined.Revise(PairedMarks.Mend(source, joined.Words, joined.Links, QuotingHabits.Of(model)));
        RenderedText rendered = model.Text.Render(source, joined.Words, joined.Links);
        var translation = new Translation { Source = source.Text, Text = rendered.Text, Score = joined.Score };
        translation = translation with { Warnings = Verify(joined, rendered) };
        return new(rendered.Segment, features is null ? translation : translation with
        {
            SourceTokens = _sourceTokens,
            TargetTokens = [.. rendered.Words.Select(TokenAt)],
            Links = [.. joined.Links.Distinct().OrderBy(link => (link.Source, link.Target))],
            Phrases = joined.Phrases,
            Features = features.Name(joined.Values),
        });

        TargetToken TokenAt(Range range, int place) => new(rendered.Text[range], range.Start.Value)
        {
            Confidence = joined.Confidences[place],
            IsUnseen = joined.Words[place].IsUnseen,
        };
    }

    // A literal is the user's own wording, and as a word that the model lacks it accounts for whatever it is linked to.
    private TranslationWarning[] Verify(Joined joined, RenderedText rendered)
    {
        Token[] words = [.. joined.Words.Zip(rendered.Words, (word, place) =>
            new Token(word.IsLiteral ? "" : word.Text, place.Start.Value, place.End.Value - place.Start.Value))];
        return MeaningVerifier.Verify(model, (source.Segment, source.Words), (rendered.Segment, words), joined.Links);
    }

    /// <summary>One hypothesis for each piece, with positions counted over the whole text.</summary>
    private sealed class Joined(int dimensions)
    {
        public List<TargetWord> Words { get; } = [];

        public List<Link> Links { get; } = [];

        public List<Phrase> Phrases { get; } = [];

        public List<float> Confidences { get; } = [];

        public float[] Values { get; } = new float[dimensions];

        public float Score { get; private set; }

        /// <summary>Takes other words for its own, and moves what it knows of each word along. Null changes nothing.</summary>
        public void Revise(List<RevisedWord>? revised)
        {
            if (revised is null)
                return;
            ILookup<int, int> sources = Links.ToLookup(link => link.Target, link => link.Source);
            int[] boundaries = new int[Words.Count + 1];
            foreach (RevisedWord word in revised)
                boundaries[word.Place + 1]++;
            for (int place = 1; place < boundaries.Length; place++)
                boundaries[place] += boundaries[place - 1];

            Replace(Words, revised.Select(word => word.Word));
            Replace(Links, revised.SelectMany((word, place) =>
                (word.Source is int source ? [source] : sources[word.Place]).Select(source => new Link(source, place))));
            Replace(Confidences, Confidences is [] ? [] : revised.Select(word => Confidences[word.Place]));
            Replace(Phrases, Phrases.Select(phrase =>
                phrase with { TargetStart = boundaries[phrase.TargetStart], TargetEnd = boundaries[phrase.TargetEnd] }));

            static void Replace<T>(List<T> list, IEnumerable<T> items)
            {
                T[] all = [.. items];
                list.Clear();
                list.AddRange(all);
            }
        }

        public void Append(Draft draft, Hypothesis hypothesis, WordConfidence? confidence)
        {
            // A literal takes one place for all its words, so places shift: written[i] words precede the hypothesis's word i.
            TargetWord?[] words = Wording.Of(draft, hypothesis);
            int[] written = new int[words.Length + 1];
            for (int place = 0; place <= words.Length; place++)
            {
                written[place] = Words.Count;
                if (place < words.Length && words[place] is { } word)
                    Words.Add(word);
            }

            Score += hypothesis.Score;
            foreach (Link link in hypothesis.Links)
                Links.Add(new(draft.Offset + link.Source, written[link.Target + 1] - 1));
            if (confidence is null)
                return;

            Confidences.AddRange(confidence.Of(draft, hypothesis).Where((_, place) => words[place] is not null));
            for (int dimension = 0; dimension < Values.Length; dimension++)
                Values[dimension] += hypothesis.Features[dimension];
            foreach (AppliedRule rule in hypothesis.Rules)
            {
                Phrases.Add(new(
                    draft.Offset + rule.SourceStart, draft.Offset + rule.SourceEnd, written[rule.TargetStart], written[rule.TargetEnd],
                    rule.Rule >= 0 ? PhraseOrigin.Model : draft.Sentence.Supplied[~rule.Rule].Origin));
            }
        }
    }
}
