using System.Runtime.CompilerServices;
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
/// <remarks>
/// A state is the index of its header in one table, and its arcs lie right behind the header: most contexts have one or two, so
/// a single cache line answers whether the word follows, at what price, and where to go either way. The arcs are sorted by
/// scrambled word, and where there are many they are spread out so that each lies at or just after a slot computed from its key
/// (Amble and Knuth's ordered hash table). A search thus ends at the first key that is not smaller, and a miss, which is the
/// usual outcome in a decoder, costs no more than a hit. The empty context's arcs are indexed by word.
/// </remarks>
internal sealed class NgramModel
{
    /// <summary>The highest order that can be estimated. Counting recurses once for each word of an n-gram.</summary>
    public const int MostOrder = 100;

    private const int Root = 0;

    private readonly FlatArray<Cell> _cells;

    // States lie in order of context length. Entry k is where those of k words begin; the last entry is where all end.
    private readonly FlatArray<int> _lengthStarts;
    private readonly FlatArray<int> _counts;
    private readonly int _vocabularySize;

    public NgramModel(FlatArray<Cell> cells, FlatArray<int> lengthStarts, FlatArray<int> counts)
    {
        (_cells, _lengthStarts, _counts) = (cells, lengthStarts, counts);
        _vocabularySize = cells[Root].Buckets;
        StartState = cells[Root + 1 + Vocabulary.SentenceStart].Next;
    }

    /// <summary>The length of the longest n-grams.</summary>
    public int Order => _counts.Length;

    /// <summary>How many n-grams there are of each length, unigrams first.</summary>
    public ReadOnlySpan<int> Counts => _counts.Span;

    /// <summary>The state at the start of a sentence.</summary>
    public int StartState { get; }

    /// <summary>The state with no context.</summary>
    public int EmptyState { get; } = Root;

    /// <summary>Estimates an interpolated modified Kneser-Ney model.</summary>
    /// <param name="sentences">Ids below <paramref name="vocabularySize"/>, without sentence markers.</param>
    /// <param name="vocabularySize">The number of ids, markers included.</param>
    /// <param name="order">The longest n-grams to count. The model's order is lower if no sentence is that long.</param>
    /// <param name="job">Receives a note if the text is too small to estimate discounts from.</param>
    /// <param name="pruneFrom">If given (2 or more), n-grams of this length or longer that occur only once are left out.</param>
    /// <param name="cluster">Where to count, if not here. The model is the same.</param>
    public static NgramModel Estimate(
        Jagged<int> sentences, int vocabularySize, int order, Job job, int? pruneFrom = null, Cluster? cluster = null)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(order, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(order, MostOrder);
        ArgumentOutOfRangeException.ThrowIfLessThan(vocabularySize, Vocabulary.FirstWord);
        ArgumentOutOfRangeException.ThrowIfLessThan(pruneFrom ?? 2, 2, nameof(pruneFrom));
        CountedLevel[][] counts = NgramCounts.Count(sentences, vocabularySize, order, pruneFrom ?? int.MaxValue, job, cluster);
        return AutomatonBuilder.Build(KneserNey.Estimate(counts, job), vocabularySize, job);
    }

    public static NgramModel Read(Container file, string name) =>
        new(file.Get<Cell>($"{name}/cells"), file.Get<int>($"{name}/length-starts"), file.Get<int>($"{name}/counts"));

    public void Write(ContainerWriter file, string name)
    {
        file.Add($"{name}/cells", _cells);
        file.Add($"{name}/length-starts", _lengthStarts);
        file.Add($"{name}/counts", _counts);
    }

    /// <summary>Whether the model has seen the word. Any other id scores as <see cref="Vocabulary.Unknown"/>.</summary>
    public bool Knows(int word) => Seen(word) != Vocabulary.Unknown;

    /// <summary>The word's log10 probability in a state, and the state after it.</summary>
    public float Score(int state, int word, out int next)
    {
        ReadOnlySpan<Cell> cells = _cells.Span;
        word = Seen(word);
        uint key = Cell.KeyOf(word);
        float backOff = 0;
        int slot = Root + 1 + word;
        while (state != Root)
        {
            ref readonly Cell header = ref cells[state];
            int found = Seek(cells, state + 1 + Cell.Home(key, header.Buckets), key);
            if (cells[found].Key == key)
            {
                slot = found;
                break;
            }

            backOff += header.Weight;
            state = header.Next;
        }

        next = cells[slot].Next;
        return backOff + cells[slot].Weight;
    }

    /// <summary>Answers independent questions, which wait for memory together.</summary>
    public void ScoreAll(Span<NgramQuery> queries)
    {
        ReadOnlySpan<Cell> cells = _cells.Span;
        Span<Lane> room = stackalloc Lane[64];
        for (int first = 0; first < queries.Length; first += room.Length)
        {
            Span<Lane> lanes = room[..Math.Min(room.Length, queries.Length - first)];
            for (int lane = 0; lane < lanes.Length; lane++)
            {
                ref NgramQuery query = ref queries[first + lane];
                CpuCache.Prefetch(in cells[query.State]);
                lanes[lane] = new() { At = first + lane, Word = Seen(query.Word) };
            }

            while (!lanes.IsEmpty)
                lanes = lanes[..Probe(queries, lanes)];
        }
    }

    /// <summary>The log10 probability of several words in a row, and the state after them.</summary>
    public float Score(int state, ReadOnlySpan<int> words, out int next)
    {
        float total = 0;
        foreach (int word in words)
            total += Score(state, word, out state);
        next = state;
        return total;
    }

    /// <summary>
    /// Scores each word of several sentences, which lie end to end and each finish with <see cref="Vocabulary.SentenceEnd"/>. Within
    /// a sentence every probe waits for the one before, so the sentences take turns and wait for memory together.
    /// </summary>
    public void ScoreSentences(ReadOnlySpan<int> words, Span<float> scores)
    {
        ReadOnlySpan<Cell> cells = _cells.Span;
        Span<Lane> lanes = new Lane[words.Count(Vocabulary.SentenceEnd)];
        for (int lane = 0, at = 0; lane < lanes.Length; at += words[at..].IndexOf(Vocabulary.SentenceEnd) + 1)
            lanes[lane++] = new() { At = at, State = StartState };

        for (scores.Clear(); !lanes.IsEmpty;)
        {
            foreach (ref Lane lane in lanes)
            {
                lane.Word = Seen(words[lane.At]);
                lane.Slot = FirstSlot(cells, lane.State, lane.Word);
                CpuCache.Prefetch(in cells[lane.Slot]);
            }

            int unfinished = 0;
            foreach (Lane lane in lanes)
            {
                uint key = Cell.KeyOf(lane.Word);
                int slot = Seek(cells, lane.Slot, key);
                bool isFound = cells[slot].Key == key;

                // An arc and a header both say what to pay and where to go.
                Cell step = cells[Branchless.Choose(isFound, slot, lane.State)];
                scores[lane.At] += step.Weight;
                CpuCache.Prefetch(in cells[step.Next]);
                if (!isFound || words[lane.At] != Vocabulary.SentenceEnd)
                    lanes[unfinished++] = new() { At = lane.At + (isFound ? 1 : 0), State = step.Next };
            }

            lanes = lanes[..unfinished];
        }
    }

    /// <summary>How many words of history a state remembers.</summary>
    public int ContextLength(int state)
    {
        int length = 0;
        while (state >= _lengthStarts[length + 1])
            length++;
        return length;
    }

    /// <summary>The log10 back-off that is paid to shorten a state's context to at most <paramref name="length"/> words.</summary>
    public float BackOffTo(int state, int length)
    {
        float backOff = 0;
        for (int longer = _lengthStarts[Math.Min(length + 1, Order)]; state >= longer; state = _cells[state].Next)
            backOff += _cells[state].Weight;
        return backOff;
    }

    /// <summary>The slots behind a state's header: its arcs, and the gaps between them.</summary>
    public ReadOnlySpan<Cell> SlotsOf(int state)
    {
        ReadOnlySpan<Cell> slots = _cells.Span[(state + 1)..];
        int count = 0;
        while (slots[count].IsArc || slots[count].IsGap)
            count++;
        return slots[..count];
    }

    /// <summary>Tries each lane's word in its state, and returns how many lanes backed off and must try again.</summary>
    private int Probe(Span<NgramQuery> queries, Span<Lane> lanes)
    {
        ReadOnlySpan<Cell> cells = _cells.Span;
        foreach (ref Lane lane in lanes)
        {
            lane.Slot = FirstSlot(cells, queries[lane.At].State, lane.Word);
            CpuCache.Prefetch(in cells[lane.Slot]);
        }

        int unfinished = 0;
        foreach (Lane lane in lanes)
        {
            ref NgramQuery query = ref queries[lane.At];
            uint key = Cell.KeyOf(lane.Word);
            int slot = Seek(cells, lane.Slot, key);
            bool isFound = cells[slot].Key == key;
            Cell step = cells[Branchless.Choose(isFound, slot, query.State)];
            (query.State, query.Score) = (step.Next, query.Score + step.Weight);
            CpuCache.Prefetch(in cells[step.Next]);
            lanes[unfinished] = lane;
            unfinished += Branchless.OneIf(!isFound);
        }

        return unfinished;
    }

    /// <summary>Where the search for a word's arc begins.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int FirstSlot(ReadOnlySpan<Cell> cells, int state, int word) =>
        state + 1 + Branchless.Choose(state == Root, word, Cell.Home(Cell.KeyOf(word), cells[state].Buckets));

    /// <summary>The next slot whose key is not below <paramref name="key"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Seek(ReadOnlySpan<Cell> cells, int slot, uint key)
    {
        // Most searches take no more steps than these, and how many they take cannot be predicted.
        slot += Branchless.OneIf(cells[slot].Key < key);
        slot += Branchless.OneIf(cells[slot].Key < key);
        while (cells[slot].Key < key)
            slot++;
        return slot;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Seen(int word) => (uint)word < (uint)_vocabularySize && _cells[Root + 1 + word].IsArc ? word : Vocabulary.Unknown;

    /// <summary>How far one of several sentences or queries has got.</summary>
    private record struct Lane(int At, int State, int Word, int Slot);
}
