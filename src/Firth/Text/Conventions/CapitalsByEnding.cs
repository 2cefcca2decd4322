using System.Runtime.InteropServices;

namespace Firth.Text.Conventions;

/// <summary>
/// Guesses whether a word keeps its capital inside a sentence, from the words that end as it does: German -ung, or -ski. It
/// serves those that training met only where any word has one.
/// </summary>
internal sealed class CapitalsByEnding
{
    private const int LongestEnding = 5, ShortestEnding = 2, LeastWords = 3;

    private readonly Dictionary<string, (int Capitalised, int All)>.AlternateLookup<ReadOnlySpan<char>> _counts =
        new Dictionary<string, (int, int)>().GetAlternateLookup<ReadOnlySpan<char>>();

    public void Add(ReadOnlySpan<char> word, bool isCapitalised)
    {
        for (int letters = Math.Min(LongestEnding, word.Length); letters >= ShortestEnding; letters--)
        {
            ref (int Capitalised, int All) count = ref CollectionsMarshal.GetValueRefOrAddDefault(_counts, word[^letters..], out _);
            count = (count.Capitalised + (isCapitalised ? 1 : 0), count.All + 1);
        }
    }

    /// <summary>Whether more than two in three have one, among the words with the longest ending that is not rare.</summary>
    public bool HasCapital(ReadOnlySpan<char> word)
    {
        for (int letters = Math.Min(LongestEnding, word.Length); letters >= ShortestEnding; letters--)
        {
            if (_counts.TryGetValue(word[^letters..], out (int Capitalised, int All) count) && count.All >= LeastWords)
                return 3 * count.Capitalised > 2 * count.All;
        }

        return false;
    }
}
