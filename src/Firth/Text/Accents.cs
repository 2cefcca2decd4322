using System.Globalization;
using System.Text;

namespace Firth.Text;

internal static class Accents
{
    /// <summary>
    /// The word decomposed, and without its nonspacing marks. Normalisation may refuse characters from the surrogates up, so
    /// words that have one stay whole. Stored models depend on the result.
    /// </summary>
    public static string Remove(string word) => Ascii.IsValid(word) || word.AsSpan().ContainsAnyInRange('\uD800', '\uFFFF')
        ? word
        : string.Concat(word.Normalize(NormalizationForm.FormD).Where(letter => !IsMark(letter)));

    private static bool IsMark(char letter) => char.GetUnicodeCategory(letter) == UnicodeCategory.NonSpacingMark;
}
