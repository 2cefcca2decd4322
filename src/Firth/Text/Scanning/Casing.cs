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

    /// <summary>Gives a lower-case word a capital. Other words are returned as they are.</summary>
    public static string Capitalise(string word, bool dottedI)
    {
        if (ShapeOf(word) != CaseShape.Lower || !Rune.TryGetRuneAt(word, 0, out Rune first))
            return word;
        return Capitals(first.ToString(), dottedI) + word[first.Utf16SequenceLength..];
    }

    /// <param name="word">The word.</param>
    /// <param name="dottedI">Whether the capital of i is İ, as in Turkish.</param>
    public static string ToUpper(string word, bool dottedI) => Capitals(WithoutGreekStress(word), dottedI);

    // Greek in capitals shows no stress, but for the word ή. Where the stress kept two vowels apart, a diaeresis takes over.
    private static string WithoutGreekStress(string word) => word is "ή" or "Ή" ? word : StressedVowel.Replace(word, match =>
        Unstressed[Stressed.IndexOf(match.Value[0])] + (match.Value[1..] switch { "ι" => "ϊ", "υ" => "ϋ", _ => "" }));

    private static string Capitals(string word, bool dottedI) =>
        (dottedI ? word.Replace('i', 'İ') : word).Replace('ı', 'I').Replace("ß", "SS", StringComparison.Ordinal).ToUpperInvariant();
}
