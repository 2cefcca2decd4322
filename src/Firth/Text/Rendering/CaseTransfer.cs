using Firth.Storage;
using Firth.Text.Conventions;
using Firth.Text.Scanning;

namespace Firth.Text.Rendering;

/// <summary>Capitals that a source's writer chose, and that translators may or may not repeat. The numbers are stored.</summary>
[Flags]
internal enum ChosenCapitals
{
    None = 0,

    /// <summary>Open the File</summary>
    Title = 1,

    /// <summary>Move it to the Trash.</summary>
    InSentence = 2,

    /// <summary>%s: No such file</summary>
    AfterColon = 4,
    All = Title | InSentence | AfterColon,
}

/// <summary>
/// Which of the source's chosen capitals a translation repeats. Each pair that has such capitals votes, by whether its target has
/// more than the words usually do. Where the pairs say too little, the source is followed.
/// </summary>
internal sealed class CaseTransfer
{
    /// <summary>Enough pairs to settle three questions of yes or no.</summary>
    public const int SampleSize = 2000;

    private const int LeastMargin = 2;

    private readonly Lazy<ChosenCapitals> _repeated;

    private CaseTransfer(Func<ChosenCapitals> repeated) => _repeated = new(repeated);

    public static CaseTransfer Everything { get; } = new(() => ChosenCapitals.All);

    /// <summary>Reads the <paramref name="sample"/> only when a text first needs the answer.</summary>
    public static CaseTransfer Learn(IEnumerable<SentencePair> sample, Tokenizers sides, CaseModel source, CaseModel target) => new(() =>
    {
        Dictionary<ChosenCapitals, int> votes = [];
        foreach (SentencePair pair in sample)
        {
            SourceCase typed = CaseOf(pair.Source, sides.Source, source);
            if (typed.Chosen == ChosenCapitals.None)
                continue;
            SourceCase translated = CaseOf(pair.Target, sides.Target, target);
            foreach (ChosenCapitals kind in (ChosenCapitals[])[ChosenCapitals.Title, ChosenCapitals.InSentence, ChosenCapitals.AfterColon])
                votes[kind] = votes.GetValueOrDefault(kind) + (typed.Chosen.HasFlag(kind) ? Vote(kind, translated) : 0);
        }

        return votes.Where(vote => vote.Value <= -LeastMargin).Aggregate(ChosenCapitals.All, (kept, vote) => kept & ~vote.Key);
    });

    /// <summary>Null if the file is older than this section.</summary>
    public static CaseTransfer? Read(Container file, string name)
    {
        if (!file.HasAny(name))
            return null;
        ChosenCapitals repeated = file.Get<ChosenCapitals>($"{name}/repeated")[0];
        return new(() => repeated);
    }

    public void Write(ContainerWriter file, string name) => file.Add<ChosenCapitals>($"{name}/repeated", [_repeated.Value]);

    public bool Repeats(ChosenCapitals kind) => _repeated.Value.HasFlag(kind);

    private static SourceCase CaseOf(string text, Tokenizer tokenizer, CaseModel model)
    {
        var buffer = new TokenBuffer(tokenizer, text.Length);
        buffer.AddModelWords(tokenizer.Read(text));
        return new(text, buffer.ToTokens(), model);
    }

    // A translation with no word that could have shown the capital, such as a run of German nouns, abstains.
    private static int Vote(ChosenCapitals kind, SourceCase translated)
    {
        int[] words = [.. Enumerable.Range(0, translated.Shapes.Length)];
        if (kind == ChosenCapitals.AfterColon)
            return translated.StartsClause.Contains(true) ? 1 : words.Any(translated.IsSmallAfterColon) ? -1 : 0;
        int capitals = translated.Emphasis.Count(shape => shape == CaseShape.Capitalised), small = words.Count(translated.IsSmallMajorWord);
        return kind == ChosenCapitals.Title ? Math.Sign(capitals - small) : capitals > 0 ? 1 : -Math.Sign(small);
    }

    /// <summary>Keeps pairs at even steps through a stream of any length.</summary>
    internal sealed class Sample
    {
        private long _seen;
        private int _step = 1;

        public List<SentencePair> Pairs { get; private set; } = [];

        public void Add(SentencePair pair)
        {
            if (_seen++ % _step == 0)
                Pairs.Add(pair);
            if (Pairs.Count == 4 * SampleSize)
                (Pairs, _step) = ([.. Pairs.Where((_, index) => index % 2 == 0)], 2 * _step);
        }
    }
}
