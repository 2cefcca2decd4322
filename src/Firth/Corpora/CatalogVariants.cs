using System.Text.RegularExpressions;
using Firth.Languages;

namespace Firth.Formats;

/// <summary>
/// Chooses among catalogues in variants of one language, such as <c>pt</c> and <c>pt_BR</c>. Their paths name the language, so it is
/// known before any is read whether the exact one is there.
/// </summary>
internal static partial class CatalogVariants
{
    /// <summary>The catalogues in a variant that merely fits a wanted language, if others are in exactly that language.</summary>
    public static HashSet<string> Inexact(IEnumerable<string> files, string? from, string? to)
    {
        ILookup<LanguageTag?, string> catalogs = files.ToLookup(LanguageOf);
        LanguageTag[] wanted = [.. new[] { from, to }.OfType<string>().Select(LanguageTag.Parse)];
        return [.. catalogs.Where(variant => variant.Key is { } tag && IsInexact(tag)).SelectMany(variant => variant)];

        bool IsInexact(LanguageTag tag) => !wanted.Contains(tag) && wanted.Any(exact => exact.Fits(tag) && catalogs.Contains(exact));
    }

    private static LanguageTag? LanguageOf(string file) =>
        InputFiles.ExtensionOf(file) is ".po" or ".mo" or ".gmo"
        && (CatalogReader.InstalledLanguage(file) ?? Locale().Match(Path.GetFileName(file)).Value) is not "" and var locale
            ? LanguageTag.Parse(locale)
            : null;

    // As in pt_BR.po and sr@latin.po, but not de-manual.po.
    [GeneratedRegex(@"\A[a-z]{2,3}([-_]([A-Z]{2}|Latn|Cyrl|Han[st]))*(@[a-z]+)?(?=\.)")]
    private static partial Regex Locale();
}
