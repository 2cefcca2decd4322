using System.Globalization;
using System.Text;

namespace Firth.Text;

internal static class Accents
{
    /// <summary>
    /// The word without the marks that writers often leave out: those of Latin, Greek, Cyrillic, Hebrew and Arabic. In the scripts
    /// from Thaana on, a mark makes another word, and stays. Stored models depend on the result.
    /// </summary>
    public static ReadOnlySpan<char> Remove(ReadOnlySpan<char> word) =>
        Ascii.IsValid(word) || word.ContainsAnyInRange('\u0780', '\u1DFF') || word.ContainsAnyInRange('\u2020', '\uFFFF')
            ? word
            : string.Concat(word.ToString().Normalize(NormalizationForm.FormD).Where(letter => !IsMark(letter)));

    private static bool IsMark(char letter) => char.GetUnicodeCategory(letter) == UnicodeCategory.NonSpacingMark;
}
