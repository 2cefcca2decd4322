namespace Firth.Methods.StandIns.Derivation;

/// <summary>
/// Aligns a word with its translation letter by letter, by edit distance. A source letter matches itself, and the target letter
/// that most often stands near the same place, so accents and other alphabets need no table.
/// </summary>
internal sealed class LetterAligner
{
    private const int PairsSampled = 5000;
    private const float LeastLikeness = 0.5f;

    private readonly char[] _counterparts = new char[char.MaxValue + 1];

    public LetterAligner(IReadOnlyList<(string Source, string Target)> pairs)
    {
        Dictionary<int, int> together = [];
        int[] targetCounts = new int[char.MaxValue + 1];
        for (int pair = 0; pair < pairs.Count; pair += 1 + (pairs.Count / PairsSampled))
        {
            (string source, string target) = pairs[pair];
            for (int i = 0; i < source.Length; i++)
            {
                for (int j = Math.Max(0, i - 1); j < Math.Min(target.Length, i + 2); j++)
                {
                    int key = (source[i] << 16) | target[j];
                    together[key] = together.GetValueOrDefault(key) + (i == j ? 2 : 1);
                    targetCounts[target[j]]++;
                }
            }
        }

        foreach (IGrouping<char, KeyValuePair<int, int>> letter in together.GroupBy(entry => (char)(entry.Key >>> 16)))
            _counterparts[letter.Key] = (char)letter.MaxBy(entry => entry.Value / Math.Sqrt(targetCounts[(char)entry.Key])).Key;
    }

    /// <summary>
    /// For each source letter, and last for the word's end, the target letters that it becomes; or null if the words are not alike.
    /// </summary>
    public string[]? Align(string source, string target)
    {
        int width = target.Length + 1;
        Span<int> costs = stackalloc int[(source.Length + 1) * width];
        for (int i = 0; i <= source.Length; i++)
        {
            for (int j = 0; j <= target.Length; j++)
            {
                costs[(i * width) + j] = i == 0 || j == 0 ? i + j : Math.Min(
                    costs[((i - 1) * width) + j - 1] + Cost(source[i - 1], target[j - 1]),
                    1 + Math.Min(costs[((i - 1) * width) + j], costs[(i * width) + j - 1]));
            }
        }

        if (costs[^1] > (1 - LeastLikeness) * Math.Max(source.Length, target.Length))
            return null;

        // Inserted letters go with the source letter after them. Gaps are put as late as they can be, where the endings are.
        string[] pieces = new string[source.Length + 1];
        for (int i = source.Length, j = target.Length, end = j; i >= 0; i--)
        {
            while (j > 0 && costs[(i * width) + j] == costs[(i * width) + j - 1] + 1)
                j--;
            (pieces[i], end) = (target[j..end], j);
            if (i > 0 && costs[(i * width) + j] != costs[((i - 1) * width) + j] + 1)
                j--;
        }

        return pieces;
    }

    private int Cost(char source, char target) => source == target || _counterparts[source] == target ? 0 : 1;
}
