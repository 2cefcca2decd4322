using System.Text;

namespace Firth.Lexicons.Ranking;

/// <summary>Compares spellings letter by letter.</summary>
internal static class Letters
{
    /// <summary>Only so many letters of a word are compared, which bounds the cost of a pair.</summary>
    public const int Longest = 32;

    /// <summary>The word without its accents.</summary>
    public static string Plain(string word)
    {
        // Half of a surrogate pair cannot be normalised, and nor can U+FFFE, the byte order mark of a misread file.
        if (!Ascii.IsValid(word) && !word.Any(letter => char.IsSurrogate(letter) || letter == '\uFFFE'))
            word = string.Concat(word.Normalize(NormalizationForm.FormD).Where(letter => letter is < '\u0300' or > '\u036F'));
        return word.Length > Longest ? word[..Longest] : word;
    }

    /// <summary>1 minus the edit distance over the longer length.</summary>
    public static float Likeness(ReadOnlySpan<char> left, ReadOnlySpan<char> right)
    {
        Span<int> costs = stackalloc int[right.Length + 1];
        for (int j = 0; j < costs.Length; j++)
            costs[j] = j;
        foreach (char letter in left)
        {
            int diagonal = costs[0]++;
            for (int j = 1; j < costs.Length; j++)
            {
                int replacing = diagonal + (letter == right[j - 1] ? 0 : 1), skipping = Math.Min(costs[j], costs[j - 1]) + 1;
                (diagonal, costs[j]) = (costs[j], Math.Min(replacing, skipping));
            }
        }

        return 1 - ((float)costs[^1] / Math.Max(1, Math.Max(left.Length, right.Length)));
    }
}
