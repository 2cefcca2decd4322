using Firth.Decoding;
using Firth.Engine;
using Firth.Memory;
using Firth.Memory.Indexing;
using Firth.Messages;
using Firth.Pipeline.Core;
using Firth.Pipeline.Preparing;
using Firth.Pipeline.Searching;
using Firth.Text;

namespace Firth.Pipeline.Recalling;

/// <summary>An approved translation with the codes of the text that asked for it, and the vote that won it its place.</summary>
internal sealed record ExactMatch(Segment Target, Ballot Ballot, Vote Vote, TranslationOrigin Origin);

/// <summary>Finds the approved translation of a whole text.</summary>
internal sealed class ExactMatches(LiveModel model, TranslationMemory memory)
{
    /// <summary>Each guess doubles the ways in which a memory may have the sentence.</summary>
    private const int MostGuessesTried = 4;

    /// <summary>Fitting a translation to other codes takes time with the square of their number.</summary>
    private const int MostCodesFitted = 100;

    private readonly TextPipeline _text = model.Contents.Text;
    private readonly ApprovedFitter _fitter = new(model);

    public bool IsEmpty => !memory.HasTexts;

    /// <summary>The approved translation of the text between its leading and trailing white space.</summary>
    public ExactMatch? Find(Message message)
    {
        if (IsEmpty)
            return null;
        if (_text.Tokenizer.IsPrepared)
        {
            var key = new Segment(model.Reader.KeyOf(message.Text));
            var ballot = new Ballot(memory, key, message.Dialect);
            return message.Segment.Codes is [] && ballot.Ranked().FirstOrDefault(vote => vote.Entry.Learned?.Key == key.Text) is { } best
                ? Match(new(string.Join(' ', _text.Target.Words(best.Text.Target))), ballot, best)
                : null;
        }

        (int start, int end) = message.Segment.Core();
        foreach (Segment wanted in Readings(message.Segment[start..end]))
        {
            var ballot = new Ballot(memory, wanted, message.Dialect);
            foreach (Vote vote in ballot.Ranked())
            {
                if (Fit(vote.Text, wanted, message.Dialect) is { } target)
                    return Match(target, ballot, vote);
            }
        }

        return null;
    }

    /// <summary>
    /// The translations of pairs that follow one another with these sources, as a catalogue's plural forms do, unless one of them was
    /// corrected on its own since.
    /// </summary>
    public string[]? FindSeries(string[] sources, string? context)
    {
        string[] keys = Array.ConvertAll(sources, model.Reader.KeyOf);
        Entry[] lasts = [.. memory.WithSkeleton(Skeleton.HashOf(keys[^1]))
            .Where(last => last.Pair + 1 >= keys.Length && SeriesTo(last).Select(pair => pair.Source).SequenceEqual(keys))];
        int[] corrected = [.. keys.SelectMany(key => memory.WithSkeleton(Skeleton.HashOf(key))
            .Where(entry => entry.Store == memory.Corrections && entry.Learned!.Key == key).Select(entry => entry.Pair))];
        if (corrected is not [])
            lasts = Array.FindAll(lasts, last => last.Store == memory.Corrections && last.Pair == corrected.Max());
        return lasts.GroupBy(last => (IsOwn: last.Text.Context == context, string.Join('\0', SeriesTo(last).Select(pair => pair.Target))))
            .MaxBy(alike => (alike.Key.IsOwn, alike.Sum(memory.Trust)))?.Take(1).SelectMany(SeriesTo).Select(pair => pair.Target).ToArray();

        IEnumerable<SentencePair> SeriesTo(Entry last) =>
            Enumerable.Range(last.Pair + 1 - keys.Length, keys.Length).Select(last.Store.Text);
    }

    /// <summary>The outcome of a match, unless it lacks one of the <paramref name="terms"/>.</summary>
    public Outcome? Translate(ExactMatch match, Message message, PreparedText source, TermMatch[] terms, bool explain)
    {
        (Segment approved, _, _, TranslationOrigin origin) = match;
        if (!terms.All(term => term.IsIn(approved.Text, _text)))
            return null;

        // The white space around the text is the user's, not the memory's.
        (int start, int end) = _text.Tokenizer.IsPrepared ? (0, message.Text.Length) : message.Segment.Core();
        Segment target =
            new SegmentBuilder().Append(message.Text.AsSpan(..start)).Append(approved).Append(message.Text.AsSpan(end..)).Build();
        var translation = new Translation
        {
            Source = source.Text,
            Text = target.Text,
            IsExactMatch = true,
            Origin = origin,
            MatchPercent = 100,
            Confidence = 1,
        };
        if (!explain)
            return new(target, translation);

        Token[] words = _text.Target.TokenizeSegment(target);
        bool isCorrection = origin == TranslationOrigin.Correction;
        return new(target, translation with
        {
            SourceTokens = Array.ConvertAll(source.Words, token => new SourceToken(source.Text[token.Start..token.End], token.Start)),
            TargetTokens = Array.ConvertAll(words, Certain),
            Links = _fitter.Link(source, target, words),
            Phrases = [new(0, source.Words.Length, 0, words.Length, isCorrection ? PhraseOrigin.Correction : PhraseOrigin.Model)],
        });

        TargetToken Certain(Token token) => new(target.Text[token.Start..token.End], token.Start) { Confidence = 1 };
    }

    /// <summary>The text as we read it, and then as a memory may, which can know better where we only guess.</summary>
    private static IEnumerable<Segment> Readings(Segment text)
    {
        List<Code> guesses = [.. text.Codes.Where(code => code.IsGuess).Take(MostGuessesTried)];
        return Enumerable.Range(0, 1 << guesses.Count).Select(turned => turned == 0 ? text : text.WithCodes(code =>
            guesses.IndexOf(code) is >= 0 and int place && (turned >> place & 1) == 1
                ? code with { Role = code.IsWord ? CodeRole.Markup : CodeRole.Variable, Order = code.IsWord ? CodeOrder.Free : code.Order }
                : code));
    }

    private ExactMatch Match(Segment target, Ballot ballot, Vote vote) =>
        new(target, ballot, vote, vote.Entry.Store == memory.Corrections ? TranslationOrigin.Correction : TranslationOrigin.Approved);

    private Segment? Fit(SentencePair approved, Segment wanted, Dialect dialect)
    {
        // Its choices are translated already.
        Segment target = dialect.Read(new(approved.Target)).WithCodes(code => code.Choice is null ? code : code with { Choice = null });
        if (Ballot.IsVerbatim(approved.Source, wanted))
            return target;

        // A pattern without words, such as a date's, says nothing about another with other directives.
        Segment source = dialect.Read(new(approved.Source));
        if (!wanted.HasWords() || wanted.Codes.Length > MostCodesFitted)
            return null;
        if (Skeleton.Of(source) != Skeleton.Of(wanted))
        {
            (source, target) = (Dialect.Plain.Read(source), Dialect.Plain.Read(target));
            if (Skeleton.Of(source) != Skeleton.Of(wanted))
                return null;
        }
        return _fitter.Fit(source, target, wanted) is { } fitted && fitted.KeepsNativeCodesOf(wanted) ? fitted : null;
    }
}
