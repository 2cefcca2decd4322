using System.Collections;
using Firth.Infrastructure;

namespace Firth.LanguageModels;

/// <summary>
/// Lays a trie of n-grams out as the table of an <see cref="NgramModel"/>. It reads the levels in order, and beside the table keeps only a
/// bit for each n-gram, and the states of two levels.
/// </summary>
internal sealed class AutomatonBuilder
{
    // Up to this many arcs are packed and scanned. More are spread over half as many slots again.
    private const int MostPackedArcs = 3;

    private readonly StoredTrie _trie;
    private readonly BitArray[] _isState;
    private readonly Cell[] _cells;
    private int _used;

    private AutomatonBuilder(StoredTrie trie, int vocabularySize)
    {
        (_trie, _used) = (trie, 1 + vocabularySize);
        _isState = [.. Enumerable.Range(0, trie.Order + 1).Select(length => new BitArray(trie.CountOf(length)))];
        long size = _used + 1L;
        for (int length = trie.Order - 1; length > 0; length--)
            size += FindStates(length);
        if (size > Array.MaxLength)
            throw new InputException("The language model has too many n-grams for one table. Lower its order, or prune it.");

        _cells = GC.AllocateUninitializedArray<Cell>((int)size);
        _cells[0] = Cell.Header(vocabularySize, 0, 0);
        _cells.AsSpan(1, vocabularySize).Fill(Cell.Gap);

        // A header ends the last state's searches.
        _cells[^1] = Cell.Header(0, 0, 0);
    }

    public static NgramModel Build(StoredTrie trie, int vocabularySize, Job job)
    {
        var builder = new AutomatonBuilder(trie, vocabularySize);
        (int[] lengthStarts, int[] states) = (new int[trie.Order + 1], [0]);
        for (int length = 1; length <= trie.Order; length++)
        {
            job.Cancellation.ThrowIfCancellationRequested();
            lengthStarts[length] = builder._used;
            states = builder.AddLevel(length, states);
        }

        return new NgramTable<Cell>(builder._cells, lengthStarts, Enumerable.Range(1, trie.Order).Select(trie.CountOf).ToArray());
    }

    private static int Buckets(int arcs) => arcs <= MostPackedArcs ? 0 : arcs + (arcs / 2);

    private static int Slots(ReadOnlySpan<TrieNode> arcs)
    {
        int buckets = Buckets(arcs.Length);
        if (buckets == 0)
            return arcs.Length;

        int used = 0;
        foreach (TrieNode arc in arcs)
            used = Math.Max(used, Cell.Home(arc.Key, buckets)) + 1;
        return Math.Max(used, buckets);
    }

    /// <summary>
    /// An n-gram is a state if it has continuations or a back-off, or if a longer state backs off to it. Gives the cells that a level's
    /// states take.
    /// </summary>
    private long FindStates(int length)
    {
        (StoredTrie.Reader ngrams, StoredTrie.Reader above) = (_trie.Read(length), _trie.Read(length + 1));
        (BitArray isState, long cells) = (_isState[length], 0);
        for (int index = 0; index < isState.Count; index++)
        {
            TrieNode ngram = ngrams.Take(1)[0];
            if (ngram.Children == 0 && ngram.BackOff == 0 && !isState[index])
                continue;
            isState[index] = _isState[length - 1][ngram.Suffix] = true;
            cells += 1 + Slots(above.Take(ngram.Children));
        }

        return cells;
    }

    /// <summary>Writes a level's arcs, and the headers of its states. Gives the state that each of its n-grams leads to.</summary>
    private int[] AddLevel(int length, int[] statesBelow)
    {
        (StoredTrie.Reader contexts, StoredTrie.Reader ngrams) = (_trie.Read(length - 1), _trie.Read(length));
        (StoredTrie.Reader above, BitArray isState) = (_trie.Read(length + 1), _isState[length]);
        (int[] states, int index) = (new int[length < _trie.Order ? isState.Count : 0], 0);
        foreach (int contextState in statesBelow)
        {
            ReadOnlySpan<TrieNode> arcs = ngrams.Take(contexts.Take(1)[0].Children);
            (int buckets, int used) = (length == 1 ? 0 : Buckets(arcs.Length), 0);
            Span<Cell> slots = _cells.AsSpan(contextState + 1);
            slots[..buckets].Fill(Cell.Gap);
            foreach (TrieNode ngram in arcs)
            {
                int state = isState[index] ? AddHeader(ngram, above, statesBelow[ngram.Suffix]) : statesBelow[ngram.Suffix];
                used = length == 1 ? Cell.WordOf(ngram.Key) : Math.Max(used, Cell.Home(ngram.Key, buckets));
                slots[used++] = new(ngram.Key, ngram.Probability, state);
                if (index++ < states.Length)
                    states[index - 1] = state;
            }
        }

        return states;
    }

    private int AddHeader(TrieNode ngram, StoredTrie.Reader above, int shorterState)
    {
        int state = _used;
        _cells[state] = Cell.Header(Buckets(ngram.Children), ngram.BackOff, shorterState);
        _used += 1 + Slots(above.Take(ngram.Children));
        return state;
    }
}
