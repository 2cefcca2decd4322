using System.Runtime.InteropServices;

namespace Firth.Evaluation;

/// <summary>
/// The n-grams of one sentence's references, prepared once and matched against any number of translations. They form a trie,
/// so that matching stops at the first word that no reference continues with.
/// </summary>
internal sealed class ReferenceNgrams
{
    private const int Root = -1;
    private const int StackLimit = 1024;

    private readonly Dictionary<long, int> _nodes = [];
    private readonly int _order;

    // For each node, the most times that any one reference holds its n-gram.
    private readonly int[] _allowed;

    public ReferenceNgrams(ReadOnlySpan<int[]> references, int order)
    {
        _order = order;
        _allowed = [];
        foreach (int[] reference in references)
        {
            int[] counts = Insert(reference);
            Array.Resize(ref _allowed, _nodes.Count);
            for (int node = 0; node < _allowed.Length; node++)
                _allowed[node] = Math.Max(_allowed[node], counts[node]);
        }
    }

    /// <summary>How many n-grams of an order a sentence of a length has.</summary>
    public static int CountIn(int length, int order) => Math.Max(0, length - order + 1);

    /// <summary>Counts the shared n-grams of each order, none more often than a reference holds it.</summary>
    /// <param name="words">The translation.</param>
    /// <param name="matches">Receives the counts, unigrams first.</param>
    /// <param name="matched">Is told the start and length of each n-gram that counts.</param>
    public void Match(ReadOnlySpan<int> words, Span<int> matches, Action<int, int>? matched = null)
    {
        Span<int> left = _allowed.Length <= StackLimit ? stackalloc int[_allowed.Length] : new int[_allowed.Length];
        _allowed.CopyTo(left);
        matches.Clear();
        for (int start = 0; start < words.Length; start++)
        {
            int longest = Math.Min(_order, words.Length - start);
            for (int n = 0, node = Root; n < longest && _nodes.TryGetValue(Key(node, words[start + n]), out node); n++)
            {
                if (--left[node] < 0)
                    continue;
                matches[n]++;
                matched?.Invoke(start, n + 1);
            }
        }
    }

    // Multiplying by an odd number loses nothing, and keeps the two halves from cancelling in the dictionary's hash.
    private static long Key(int parent, int word) => (((long)parent << 32) | (uint)word) * 0x2545F4914F6CDD1D;

    private int[] Insert(ReadOnlySpan<int> words)
    {
        int[] counts = new int[_nodes.Count + (words.Length * _order)];
        _nodes.EnsureCapacity(counts.Length);
        for (int start = 0; start < words.Length; start++)
        {
            int node = Root;
            foreach (int word in words.Slice(start, Math.Min(_order, words.Length - start)))
            {
                ref int child = ref CollectionsMarshal.GetValueRefOrAddDefault(_nodes, Key(node, word), out bool exists);
                if (!exists)
                    child = _nodes.Count - 1;
                counts[node = child]++;
            }
        }

        return counts;
    }
}
