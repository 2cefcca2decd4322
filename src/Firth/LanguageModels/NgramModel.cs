using Firth.Distribution;
using Firth.Infrastructure;
using Firth.LanguageModels.Counting;
using Firth.Storage;
using Firth.Text;

namespace Firth.LanguageModels;

/// <summary>
/// A back-off n-gram model as an automaton. A state is a context that can still change a score, so histories with equal
/// states may be recombined. Scores are log10. Immutable, and safe to share between threads.
/// </summary>
/// <param name="lengthStarts">States lie in order of context length. Where those of each length begin, and where all end.</param>
/// <param name="counts">How many n-grams there are of each length.</param>
/// <param name="startState">That at the start of a sentence.</param>
internal abstract class NgramModel(FlatArray<int> lengthStarts, FlatArray<int> counts, int startState)
{
    /// <summary>The highest order that can be estimated. Counting recurses once for each word of an n-gram.</summary>
    public const int MostOrder = 100;

    protected const int Root = 0;

    private const int WordsWorthCollecting = 5_000_000;

    /// <summary>The length of the longest n-grams.</summary>
    public int Order => counts.Length;

    /// <summary>How many n-grams there are of each length, unigrams first.</summary>
    public ReadOnlySpan<int> Counts => counts.Span;

    /// <summary>The state at the start of a sentence.</summary>
    public int StartState => startState;

    /// <summary>The state with no context.</summary>
    public int EmptyState { get; } = Root;

    protected FlatArray<int> LengthStarts => lengthStarts;

    /// <summary>Estimates an interpolated modified Kneser-Ney model.</summary>
    /// <param name="sentences">Ids below <paramref name="vocabularySize"/>, without sentence markers.</param>
    /// <param name="vocabularySize">The number of ids, markers included.</param>
    /// <param name="order">The longest n-grams to count. The model's order is lower if no sentence is that long.</param>
    /// <param name="job">Receives a note if the text is too small to estimate discounts from.</param>
    /// <param name="pruning">Which n-grams to leave out, if any.</param>
    /// <param name="cluster">Where to count, if not here. The model is the same.</param>
    /// <param name="workFolder">Where counts and levels wait. By default, the system's temporary folder.</param>
    public static NgramModel Estimate(
        Jagged<int> sentences, int vocabularySize, int order, Job job, NgramPruning? pruning = null, Cluster? cluster = null,
        string? workFolder = null)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(order, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(order, MostOrder);
        ArgumentOutOfRangeException.ThrowIfLessThan(vocabularySize, Vocabulary.FirstWord);
        ArgumentOutOfRangeException.ThrowIfLessThan(pruning?.OnceFrom ?? 2, 2, nameof(pruning));
        using RunStore store = NgramCounts.CreateStore(workFolder);
        CountedLevel[][] counted = NgramCounts.Count(sentences, vocabularySize, order, pruning ?? NgramPruning.None, store, job, cluster);
        MakeRoom();
        StoredTrie trie = KneserNey.Estimate(counted, store, job);
        MakeRoom();
        NgramModel model = AutomatonBuilder.Build(trie, vocabularySize, job);
        MakeRoom();
        return model;

        // What one step leaves behind is as large as what the next one needs.
        void MakeRoom()
        {
            if (job.CollectsGarbage && sentences.Items.Length > WordsWorthCollecting)
                Garbage.Release();
        }
    }

    public static NgramModel Read(Container file, string name)
    {
        (FlatArray<int> starts, FlatArray<int> counts) = (file.Get<int>($"{name}/length-starts"), file.Get<int>($"{name}/counts"));
        return file.Has($"{name}/narrow-cells")
            ? new NgramTable<NarrowCell>(file.Get<NarrowCell>($"{name}/narrow-cells"), starts, counts)
            : new NgramTable<Cell>(file.Get<Cell>($"{name}/cells"), starts, counts);
    }

    public void Write(ContainerWriter file, string name)
    {
        if (this is NgramTable<NarrowCell> narrow)
            file.Add($"{name}/narrow-cells", narrow.Cells);
        else
            file.Add($"{name}/cells", Widened().Cells);
        file.Add($"{name}/length-starts", lengthStarts);
        file.Add($"{name}/counts", counts);
    }

    /// <summary>The same automaton in two thirds of the room, with weights to the nearest 1/256. Itself, if it does not fit that.</summary>
    public NgramModel Narrowed()
    {
        if (this is not NgramTable<Cell> { Cells: { Length: <= NarrowCell.MostCells } cells } wide)
            return this;
        uint[] keys = [.. wide.SlotsOf(Root).ToArray().Where(slot => slot.IsArc).Select(arc => NarrowCell.Stored(arc.Key))];
        if (2L * cells[Root].Buckets > NarrowCell.MostBuckets || keys.ToHashSet().Count < keys.Length)
            return this;

        NarrowCell[] narrow = GC.AllocateUninitializedArray<NarrowCell>(cells.Length);
        for (int slot = 0; slot < narrow.Length; slot++)
        {
            if (!NarrowCell.Holds(cells[slot].Weight))
                return this;
            narrow[slot] = NarrowCell.Of(cells[slot]);
        }

        GC.KeepAlive(wide);
        return new NgramTable<NarrowCell>(narrow, lengthStarts, counts);
    }

    /// <summary>The same automaton in cells that tell their words.</summary>
    public NgramTable<Cell> Widened()
    {
        if (this is not NgramTable<NarrowCell> { Cells: var cells })
            return (NgramTable<Cell>)this;
        var keys = Enumerable.Range(0, cells[Root].Buckets).Where(word => cells[Root + 1 + word].IsArc)
            .ToDictionary(word => cells[Root + 1 + word].Key, Cell.KeyOf);
        Cell[] wide = [.. Enumerable.Range(0, cells.Length).Select(slot => cells[slot]).Select(cell =>
            cell.IsArc ? new(keys[cell.Key], cell.Weight, cell.Next)
            : cell.IsGap ? Cell.Gap
            : Cell.Header(cell.Buckets, cell.Weight, cell.Next))];
        return new(wide, lengthStarts, counts);
    }

    /// <summary>Whether the model has seen the word. Any other id scores as <see cref="Vocabulary.Unknown"/>.</summary>
    public abstract bool Knows(int word);

    /// <summary>The word's log10 probability in a state, and the state after it.</summary>
    public abstract float Score(int state, int word, out int next);

    /// <summary>Answers independent questions, which wait for memory together.</summary>
    public abstract void ScoreAll(Span<NgramQuery> queries);

    /// <summary>
    /// Scores each word of several sentences, which lie end to end and each finish with <see cref="Vocabulary.SentenceEnd"/>. Within
    /// a sentence every probe waits for the one before, so the sentences take turns and wait for memory together.
    /// </summary>
    public abstract void ScoreSentences(ReadOnlySpan<int> words, Span<float> scores);

    /// <summary>The log10 back-off that is paid to shorten a state's context to at most <paramref name="length"/> words.</summary>
    public abstract float BackOffTo(int state, int length);

    /// <summary>The log10 probability of several words in a row, and the state after them.</summary>
    public float Score(int state, ReadOnlySpan<int> words, out int next)
    {
        float total = 0;
        foreach (int word in words)
            total += Score(state, word, out state);
        next = state;
        return total;
    }

    /// <summary>How many words of history a state remembers.</summary>
    public int ContextLength(int state)
    {
        int length = 0;
        while (state >= lengthStarts[length + 1])
            length++;
        return length;
    }
}
