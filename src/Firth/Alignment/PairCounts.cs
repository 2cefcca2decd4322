using System.Runtime.InteropServices;
using Firth.Storage;

namespace Firth.Alignment;

/// <summary>A word of the other language, and how often a word was linked to it.</summary>
internal readonly record struct Partner(int Word, float Count);

/// <summary>
/// How often each source word was linked to each target word. A pair is filed under the rarer of its two words, which keeps
/// every row short: "the" has been linked to thousands of words, but to few that are more common than itself. So all the
/// counts of a sentence pair are found by reading its words' rows from end to end, with no hashing and no branches.
/// </summary>
internal sealed class PairCounts(Jagged<Partner> bySource, Jagged<Partner> byTarget)
{
    public Jagged<Partner> BySource { get; } = bySource;

    public Jagged<Partner> ByTarget { get; } = byTarget;

    public float this[int source, int target] => source < BySource.Count && target < ByTarget.Count
        ? Find(BySource[source], target) + Find(ByTarget[target], source)
        : 0;

    public static PairCounts Read(Container file, string name) =>
        new(Jagged<Partner>.Read(file, $"{name}/by-source"), Jagged<Partner>.Read(file, $"{name}/by-target"));

    public void Write(ContainerWriter file, string name)
    {
        BySource.Write(file, $"{name}/by-source");
        ByTarget.Write(file, $"{name}/by-target");
    }

    public void ForEach(Action<int, int, float> visit)
    {
        for (int source = 0; source < BySource.Count; source++)
        {
            foreach (Partner partner in BySource[source])
                visit(source, partner.Word, partner.Count);
        }

        for (int target = 0; target < ByTarget.Count; target++)
        {
            foreach (Partner partner in ByTarget[target])
                visit(partner.Word, target, partner.Count);
        }
    }

    private static float Find(ReadOnlySpan<Partner> row, int word)
    {
        int index = row.BinarySearch(new Sought(word));
        return index < 0 ? 0 : row[index].Count;
    }

    private readonly struct Sought(int word) : IComparable<Partner>
    {
        public int CompareTo(Partner other) => word.CompareTo(other.Word);
    }

    /// <summary>Sums counts in the order in which they are added.</summary>
    internal sealed class Builder
    {
        private readonly Dictionary<long, float> _counts = [];

        // The multiplier keeps the two ids from cancelling in a long's hash code, which is the XOR of its halves.
        private const uint Scramble = 0x9E3779B1, Unscramble = 0x0E8B2F51;

        public void Add(int source, int target, float count) =>
            CollectionsMarshal.GetValueRefOrAddDefault(_counts, ((long)source << 32) | ((uint)target * Scramble), out _) += count;

        /// <summary>Files each pair under the word with the lower frequency.</summary>
        public PairCounts Build(FlatArray<float> sourceFrequencies, FlatArray<float> targetFrequencies) => new(
            Rows(sourceFrequencies.Length, (s, t) => sourceFrequencies[s] <= targetFrequencies[t] ? (s, t) : (-1, 0)),
            Rows(targetFrequencies.Length, (s, t) => sourceFrequencies[s] > targetFrequencies[t] ? (t, s) : (-1, 0)));

        private Jagged<Partner> Rows(int rows, Func<int, int, (int Row, int Word)> file)
        {
            int[] starts = new int[rows + 1];
            foreach (long key in _counts.Keys)
                starts[file((int)(key >> 32), (int)((uint)key * Unscramble)).Row + 1]++;
            starts[0] = 0;
            for (int row = 0; row < rows; row++)
                starts[row + 1] += starts[row];

            var partners = new Partner[starts[rows]];
            int[] next = [.. starts];
            foreach ((long key, float count) in _counts)
            {
                if (file((int)(key >> 32), (int)((uint)key * Unscramble)) is ( >= 0 and int row, int word))
                    partners[next[row]++] = new(word, count);
            }

            for (int row = 0; row < rows; row++)
                partners.AsSpan(starts[row]..starts[row + 1]).Sort(static (a, b) => a.Word.CompareTo(b.Word));
            return new(partners, starts);
        }
    }
}
