using Firth.Learning;
using Firth.Memory.Indexing;
using Firth.Memory.Matching;
using Firth.Text;

namespace Firth.Memory;

/// <summary>
/// All the approved pairs that bear on a job: those that the model was trained on, its corrections at one moment, and the finished
/// translations of the document at hand. Immutable, and safe to share between threads.
/// </summary>
internal sealed class TranslationMemory
{
    private const float TrustInCorrection = 2, TrustInFinished = 12;

    // How many pairs are compared word by word, and how many entries of the index are read to find them. Learned pairs get fewer.
    private const int Candidates = 30, Budget = 150_000;
    private const int LongestMatched = 250;

    /// <param name="trained">Null for a model that does not keep its training text.</param>
    /// <param name="corrections">The corrections of all projects.</param>
    /// <param name="project">The one project whose own corrections count too.</param>
    public TranslationMemory(TrainedPairs? trained, LearnedPairs corrections, string? project)
        : this(trained, corrections, project, finished: null)
    {
    }

    private TranslationMemory(TrainedPairs? trained, LearnedPairs corrections, string? project, LearnedPairs? finished)
    {
        (Trained, Corrections, Project, Finished) = (trained, corrections, project, finished);
        Learned = [.. new[] { corrections, finished }.OfType<LearnedPairs>().Where(store => store.Count > 0)];
        Stores = trained is null ? [.. Learned] : [trained, .. Learned];
        (SourceWords, TargetWords) = ((finished ?? corrections).SourceWords, (finished ?? corrections).TargetWords);
    }

    /// <summary>The words of all the sources. The model's own keep their ids.</summary>
    public GrowingVocabulary SourceWords { get; }

    public GrowingVocabulary TargetWords { get; }

    public TrainedPairs? Trained { get; }

    public string? Project { get; }

    public LearnedPairs Corrections { get; }

    /// <summary>The document's own translations.</summary>
    public LearnedPairs? Finished { get; }

    /// <summary>Those of the last two that are not empty.</summary>
    public LearnedPairs[] Learned { get; }

    public PairStore[] Stores { get; }

    /// <summary>Null unless a whole document is being drafted.</summary>
    public DocumentProfile? Document { get; private init; }

    /// <summary>Whether any pair can be found by its text.</summary>
    public bool HasTexts => Learned.Length > 0 || Trained is { HasTexts: true };

    /// <summary>The memory as it bears on one document.</summary>
    /// <param name="sources">The words of the messages to be drafted.</param>
    /// <param name="finished">The document's translations so far, in a branch of the corrections' vocabularies.</param>
    public TranslationMemory For(IEnumerable<Token[]> sources, LearnedPairs? finished = null)
    {
        var plain = new TranslationMemory(Trained, Corrections, Project, finished);
        int[][] messages = [.. sources.Select(plain.SourceWords.FindAll), .. finished?.All.Select(pair => pair.Source) ?? []];
        PairStore[] others = Array.FindAll(Stores, store => store != Finished);
        return new(Trained, Corrections, Project, finished) { Document = others is [] ? null : new(others, messages) };
    }

    /// <summary>False for a correction of another project.</summary>
    public bool Applies(Entry entry) => entry.Learned?.Correction.Scope?.Project is not { } project || project == Project;

    /// <summary>Whether it applies, and no later correction has taken its place.</summary>
    public bool IsCurrent(Entry entry) =>
        entry.Store is not LearnedPairs learned || (Applies(entry) && (learned == Finished || !learned.IsReplaced(entry.Pair)));

    /// <summary>The correction that a pair is, if it is one.</summary>
    public Correction? CorrectionOf(Entry entry) => entry.Store == Corrections ? Corrections[entry.Pair].Correction : null;

    /// <summary>Whether a target word is a source word left as it was.</summary>
    public bool IsCopy(int source, int target) => SourceWords.Spelling(source).SequenceEqual(TargetWords.Spelling(target));

    /// <summary>How much a pair counts beside an ordinary one of the training text.</summary>
    public float Trust(Entry entry) => entry.Store == Finished
        ? TrustInFinished
        : (entry.Store == Corrections ? TrustInCorrection : 1) * (Document?.OfSubject(entry) ?? 1);

    /// <summary>The pairs that apply and whose source has a <see cref="Skeleton"/> with this hash, newest first.</summary>
    public IEnumerable<Entry> WithSkeleton(ulong skeleton) => Enumerable.Reverse(Stores)
        .SelectMany(store => store.PairsWithSkeleton(skeleton).Select(pair => new Entry(store, pair))).Where(Applies);

    /// <summary>The pairs whose sources are most like some words, best first.</summary>
    /// <param name="words">Ids in <see cref="SourceWords"/>.</param>
    /// <param name="leastSimilarity">How alike they must be.</param>
    /// <param name="stores">Where to look.</param>
    public List<NearMatch> Nearest(int[] words, float leastSimilarity, IEnumerable<PairStore> stores)
    {
        List<NearMatch> matches = [];
        foreach (PairStore store in words.Length is 0 or > LongestMatched ? [] : stores)
        {
            Func<int, bool>? admits = store == Trained ? null : pair => IsCurrent(new(store, pair));
            (int count, int budget) = store == Trained ? (Candidates, Budget) : (Candidates / 3, Budget / 40);
            foreach (int pair in CandidateFinder.Find(store, words, leastSimilarity, count, budget, admits))
            {
                ReadOnlySpan<int> source = store.Source(pair);
                if (source.Length <= LongestMatched && Shared(words, source) >= leastSimilarity * Math.Max(words.Length, source.Length)
                    && WordEdits.Between(words, source) is var edits && edits.Similarity >= leastSimilarity)
                    matches.Add(new(new(store, pair), edits, Trust(new(store, pair))));
            }
        }

        return [.. matches.OrderByDescending(match => (match.Similarity, match.Trust, match.Entry.Pair))];
    }

    private static int Shared(ReadOnlySpan<int> words, ReadOnlySpan<int> others)
    {
        int shared = 0;
        foreach (int word in words)
            shared += others.Contains(word) ? 1 : 0;
        return shared;
    }
}
