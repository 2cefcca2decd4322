using Firth.Decoding;
using Firth.Text;
using Firth.Text.Subwords;

namespace Firth.Methods.Subwords;

/// <summary>A sentence in one view's pieces, and the way back from the view's translations to words.</summary>
internal sealed class CutSentence
{
    private readonly View _view;

    // For each piece, its word.
    private readonly int[] _owners;

    /// <param name="view">The view.</param>
    /// <param name="words">The sentence in words, with what has been supplied for it.</param>
    /// <param name="isName">
    /// Which words are names that training never saw. They stay whole, and are copied or take what was supplied.
    /// </param>
    /// <param name="columns">The names of the supplied phrases' table features.</param>
    public CutSentence(View view, Sentence words, Predicate<int> isName, IReadOnlyList<string> columns)
    {
        // A name gets a spelling that no piece has, lest one that looks like it lend it a translation.
        string[][] pieces =
            [.. words.Spellings.Select((word, position) => isName(position) ? [view.Source.Segmenter.Whole(word) + '\0'] : Cut(word))];
        (_view, _owners) = (view, [.. pieces.SelectMany((own, position) => own.Select(_ => position))]);
        Pieces = new([.. pieces.SelectMany(own => own)], view.Source.Vocabulary, view.Target.Vocabulary);
        foreach (SuppliedPhrase phrase in words.Supplied)
        {
            if (phrase.IsForced || phrase.Origin == PhraseOrigin.Correction || (phrase.End == phrase.Start + 1 && isName(phrase.Start)))
                Supply(Priced(phrase), Array.ConvertAll(phrase.Target, words.TargetSpelling), isName(phrase.Start));
        }

        // The search would copy a piece that has no rule, with a space at the wrong edge or none.
        for (int position = 0; position < words.Length; position++)
        {
            if (!words.IsForced(position, position + 1) && pieces[position] is [var only] && !HasRule(only))
                Supply(new(position, position + 1, [], PhraseOrigin.Unknown), [words.Spellings[position]], isName: true);
        }

        // Without scores a correction's phrase would be free, and the view would take it wherever it fits.
        SuppliedPhrase Priced(SuppliedPhrase phrase) => phrase with
        {
            TableFeatures = phrase is { Origin: PhraseOrigin.Correction, TableFeatures: { } values }
                ? [.. view.Rules.FeatureNames.Select(name => columns.Zip(values).FirstOrDefault(column => column.First == name).Second)]
                : null,
        };

        // A piece that training only saw beside others is cut again, into the fewest that have a translation.
        string[] Cut(string word) =>
            [.. view.Source.Split(word).SelectMany(piece => HasRule(piece) || !Units.IsCut(word) ? [piece] : Recut(piece))];

        string[] Recut(string piece)
        {
            var rest = new string[]?[piece.Length + 1];
            rest[^1] = [];
            for (int start = piece.Length - 1; start >= 0; start--)
            {
                for (int end = piece.Length; end > start; end--)
                {
                    if (rest[end] is { } after && after.Length + 1 < (rest[start]?.Length ?? int.MaxValue) && HasRule(piece[start..end]))
                        rest[start] = [piece[start..end], .. after];
                }
            }
            return rest[0] ?? [piece];
        }

        bool HasRule(string piece) => view.Rules.RulesFor([view.Source.Vocabulary.Find(piece)]).Count > 0;
    }

    public Sentence Pieces { get; }

    /// <summary>A translation's words, and for each piece its word.</summary>
    public (string[] Words, int[] Owners) Join(Hypothesis hypothesis)
    {
        List<string> words = [];
        int[] owners = new int[hypothesis.Words.Length];
        bool isOpen = false;
        for (int place = 0; place < owners.Length; place++)
        {
            string piece = Pieces.TargetSpelling(hypothesis.Words[place]), letters = piece.Trim(Segmenter.Space);

            // Numbers, marks and names are no pieces of the segmenter's, and take no affix.
            bool isWhole = letters.Length < piece.Length && _view.Target.Segmenter.Pieces.Find(piece) == Vocabulary.Unknown;
            if (isOpen && !isWhole && piece[0] != Segmenter.Space)
                words[^1] += letters;
            else if (letters != "")
                words.Add(letters);
            isOpen = letters != "" && !isWhole && piece[^1] != Segmenter.Space;
            owners[place] = letters == "" && _view.Target.Segmenter.Edge == WordEdge.Start ? words.Count : words.Count - 1;
        }
        return ([.. words], Array.ConvertAll(owners, owner => Math.Clamp(owner, 0, Math.Max(0, words.Count - 1))));
    }

    /// <summary>
    /// Cuts a translation, in target order, wherever no link crosses from one word to another. A word without links stays with a
    /// neighbour from the same rule.
    /// </summary>
    public Sample Blocks(Hypothesis hypothesis)
    {
        (string[] words, int[] owners) = Join(hypothesis);
        if (words is [])
            return [];
        Link[] links = [.. hypothesis.Links.Select(link => new Link(_owners[link.Source], owners[link.Target])).Distinct()];
        var covered = new (int Start, int End)[words.Length];
        Array.Fill(covered, (int.MaxValue, 0));
        bool[] isLinked = new bool[_owners[^1] + 1];
        foreach (Link link in links)
        {
            Cover(link.Target, link.Source);
            isLinked[link.Source] = true;
        }
        foreach (AppliedRule rule in hypothesis.Rules)
        {
            for (int piece = rule.SourceStart; piece < rule.SourceEnd; piece++)
            {
                if (!isLinked[_owners[piece]])
                    Cover(owners[Nearest(hypothesis, rule, link => link.Source - piece).Target], _owners[piece]);
            }
            for (int piece = rule.TargetStart; piece < rule.TargetEnd; piece++)
            {
                if (covered[owners[piece]].End == 0)
                    Cover(owners[piece], _owners[Nearest(hypothesis, rule, link => link.Target - piece).Source]);
            }
        }

        return Sample.Of(words, links, covered);

        void Cover(int word, int position) =>
            covered[word] = (Math.Min(covered[word].Start, position), Math.Max(covered[word].End, position + 1));
    }

    /// <summary>The rule's link that is closest to a piece, and of two the later, since articles lean forwards.</summary>
    private static Link Nearest(Hypothesis hypothesis, AppliedRule rule, Func<Link, int> distance) => hypothesis.Links
        .Where(link => link.Source >= rule.SourceStart && link.Source < rule.SourceEnd)
        .DefaultIfEmpty(new(rule.SourceStart, rule.TargetStart))
        .MinBy(link => Math.Abs((2 * distance(link)) - 1));

    private void Supply(SuppliedPhrase phrase, string[] target, bool isName)
    {
        Units units = _view.Target;
        int[] pieces = [.. target.SelectMany(word => isName ? [units.Segmenter.Whole(word)] : units.Split(word)).Select(Pieces.TargetId)];
        (int start, int end) = (Array.IndexOf(_owners, phrase.Start), Array.LastIndexOf(_owners, phrase.End - 1) + 1);
        Pieces.Supply(new(start, end, pieces, phrase.Origin)
        {
            IsForced = phrase.IsForced,
            LogConfidence = phrase.LogConfidence,
            TableFeatures = phrase.TableFeatures,
        });
    }
}
