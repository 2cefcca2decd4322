using System.Text;
using System.Text.RegularExpressions;

namespace Firth.Text.Scanning;

/// <summary>How a word uses capitals.</summary>
internal enum CaseShape
{
    /// <summary>No letter that has case.</summary>
    None,
    Lower,

    /// <summary>Capitals start the word and perhaps its parts: Paris, I, Jean-Luc.</summary>
    Capitalised,

    /// <summary>Two or more capitals, and no small letter.</summary>
    Upper,

    /// <summary>Anything else: iPhone, nM, McCoy.</summary>
    Mixed,
}

/// <summary>Reads and changes the case of words, in the same way under every locale.</summary>
internal static partial class Casing
{
    private const string Stressed = "άέήίόύώΐΰΆΈΉΊΌΎΏ", Unstressed = "αεηιουωϊϋΑΕΗΙΟΥΩ";

    [GeneratedRegex($"[άέόΆΈΌ][ιυ]|[{Stressed}]")]
    private static partial Regex StressedVowel { get; }

    public static CaseShape ShapeOf(ReadOnlySpan<char> word)
    {
        // The Dutch IJ is one capital.
        if (word is ['I', 'J', char third, ..] && char.IsLower(third))
            word = word[1..];
        int capitals = 0, small = 0;
        bool startsPart = true, irregular = false;
        foreach (Rune rune in word.EnumerateRunes())
        {
            if (Rune.IsUpper(rune))
            {
                irregular |= !startsPart || (capitals == 0 && small > 0);
                capitals++;
            }
            else if (Rune.IsLower(rune) && rune.Value != 'ß' && rune.Value is < 0x10D0 or > 0x10FF)
            {
                // ß stands in upper-case words too, and Georgian is written without capitals.
                small++;
            }

            startsPart = rune.Value == '-' || (startsPart && !Rune.IsLetter(rune));
        }

        return (capitals, small) switch
        {
            (0, 0) => CaseShape.None,
            (0, _) => CaseShape.Lower,
            ( > 1, 0) => CaseShape.Upper,
            _ => irregular ? CaseShape.Mixed : CaseShape.Capitalised,
        };
    }

    /// <summary>Where a word has its capital, if it has just one and a small letter follows; or -1.</summary>
    public static int PlaceOfOnlyCapital(string word) =>
        word.Count(char.IsUpper) == 1 && word.TakeWhile(letter => !char.IsUpper(letter)).Count() is int place && place + 1 < word.Length
            ? place
            : -1;

    /// <summary>Gives a lower-case word a capital. Other words are returned as they are.</summary>
    public static string Capitalise(string word, WritingHabits habits)
    {
        if (ShapeOf(word) != CaseShape.Lower)
            return word;

        // A sign that serves as a letter has no capital, so the next one takes it. The 's of "'s morgens" takes none.
        int start = char.IsLetterOrDigit(word, 0) || Characters.CountLetters(word) < 3 || !Alphabet.IsLetterAt(word, 1) ? 0 : 1;
        int end = habits.HasFlag(WritingHabits.CapitalIJ) && word.StartsWith("ij", StringComparison.Ordinal) ? 2
            : start + (char.IsSurrogatePair(word, start) ? 2 : 1);
        return word[..start] + Capitals(word[start..end], habits) + word[end..];
    }

    public static string ToUpper(string word, WritingHabits habits) => Capitals(WithoutGreekStress(word), habits);

    // Greek in capitals shows no stress, but for the word ή. Where the stress kept two vowels apart, a diaeresis takes over.
    private static string WithoutGreekStress(string word) => word is "ή" or "Ή" ? word : StressedVowel.Replace(word, match =>
        Unstressed[Stressed.IndexOf(match.Value[0])] + (match.Value[1..] switch { "ι" => "ϊ", "υ" => "ϋ", _ => "" }));

    private static string Capitals(string word, WritingHabits habits) =>
        (habits.HasFlag(WritingHabits.DottedCapitalI) ? word.Replace('i', 'İ') : word)
        .Replace('ı', 'I').Replace("ß", "SS", StringComparison.Ordinal).ToUpperInvariant();
}
