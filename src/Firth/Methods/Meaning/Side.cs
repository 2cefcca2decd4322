using Firth.Storage;
using Firth.Text;
using Firth.Text.Conventions;
using Firth.Text.Scanning;

namespace Firth.Methods.Meaning;

/// <summary>One language of an aligned corpus, indexed by word, so that what is learned of either is written once.</summary>
internal sealed class Side
{
    private const int ShortestPrefix = 2, LongestPrefix = 3, ShortestStem = 4;

    private readonly Jagged<Link> _links;
    private readonly CaseModel _cases;
    private readonly bool _isSource;

    private Side(AlignedCorpus corpus, CaseModel cases, bool isSource)
    {
        (Text, _links, _cases, _isSource) = (isSource ? corpus.Source : corpus.Target, corpus.Links, cases, isSource);
        PairsWith = Invert(Text);
    }

    public Corpus Text { get; }

    public Side Other { get; private set; } = null!;

    /// <summary>For each word, the pairs that have it, in order.</summary>
    public Jagged<int> PairsWith { get; }

    public static (Side Source, Side Target) Of(AlignedCorpus corpus, TextPipeline text)
    {
        Side source = new(corpus, text.Cases.Source, isSource: true), target = new(corpus, text.Cases.Target, isSource: false);
        (source.Other, target.Other) = (target, source);
        return (source, target);
    }

    public int Uses(int word) => PairsWith[word].Length;

    /// <summary>False for punctuation, numbers and placeholders.</summary>
    public bool IsWord(int word) => word >= Vocabulary.FirstWord && Text.Vocabulary[word] is var spelling
        && !ModelWords.IsClassWord(spelling) && spelling.EnumerateRunes().Any(System.Text.Rune.IsLetter);

    /// <summary>The ways to read a word as a few letters and another word.</summary>
    public IEnumerable<(string Prefix, int Stem)> Cuts(int word)
    {
        string spelling = Text.Vocabulary[word];
        for (int cut = ShortestPrefix; cut <= LongestPrefix && cut + ShortestStem <= spelling.Length; cut++)
        {
            if (char.IsLetter(spelling[cut - 1]) && Text.Vocabulary.Find(spelling.AsSpan(cut)) is not Vocabulary.Unknown and int stem)
                yield return (spelling[..cut], stem);
        }
    }

    /// <summary>How the word is written inside a sentence.</summary>
    public CaseShape ShapeOf(int word) => Casing.ShapeOf(_cases.Form("", Text.Vocabulary[word], ""));

    /// <summary>The words that this one is linked to, each with the number of <paramref name="pairs"/> that link them.</summary>
    public Dictionary<int, int> CountLinks(int word, ReadOnlySpan<int> pairs)
    {
        Dictionary<int, int> counts = [];
        List<int> inPair = [];
        foreach (int pair in pairs)
        {
            inPair.Clear();
            ReadOnlySpan<int> own = Text[pair], others = Other.Text[pair];
            foreach (Link link in _links[pair])
            {
                (int here, int there) = _isSource ? (link.Source, link.Target) : (link.Target, link.Source);
                if (own[here] != word || inPair.Contains(others[there]))
                    continue;
                inPair.Add(others[there]);
                counts[others[there]] = counts.GetValueOrDefault(others[there]) + 1;
            }
        }

        return counts;
    }

    private static Jagged<int> Invert(Corpus corpus)
    {
        int[] starts = new int[corpus.Vocabulary.Count + 1];
        ForEachUse(corpus, (word, _) => starts[word + 1]++);
        for (int word = 1; word < starts.Length; word++)
            starts[word] += starts[word - 1];
        int[] pairs = new int[starts[^1]], next = [.. starts];
        ForEachUse(corpus, (word, pair) => pairs[next[word]++] = pair);
        return new(pairs, starts);
    }

    private static void ForEachUse(Corpus corpus, Action<int, int> use)
    {
        int[] seenBefore = new int[corpus.Vocabulary.Count];
        for (int pair = 0; pair < corpus.Count; pair++)
        {
            foreach (int word in corpus[pair])
            {
                if (seenBefore[word] <= pair)
                    use(word, pair);
                seenBefore[word] = pair + 1;
            }
        }
    }
}
