using System.Text.RegularExpressions;
using Firth.Languages;

namespace Firth.Documents;

/// <summary>The languages in paths: <c>locales/en/app.json</c>, <c>app_en.arb</c>, <c>guide.en.md</c>, <c>en.lproj</c>.</summary>
internal static partial class LocalePaths
{
    /// <summary>The path with its last mention of one language changed to another, in the same style. Null if it has none.</summary>
    public static string? Translate(string path, string from, string to)
    {
        // An extension is no language, though .ts and .po look like one.
        string stem = path[..^Path.GetExtension(path).Length];
        if (Locale().Matches(stem).LastOrDefault(locale => Names(locale.Value, from)) is not { } found)
            return null;
        bool joinsByUnderscore = found.Value.Contains('_') || stem.AsSpan(..found.Index).EndsWith('_')
            || path.EndsWith(".po", StringComparison.Ordinal);
        string code = joinsByUnderscore ? LanguageTag.ForBcp47(to).Replace('-', '_') : LanguageTag.ForBcp47(to);
        return path.Remove(found.Index, found.Length).Insert(found.Index, code);
    }

    /// <summary>All that a path holds and could be a language.</summary>
    public static IEnumerable<string> LanguagesIn(string path) =>
        Locale().Matches(AndroidRegion().Replace(path[..^Path.GetExtension(path).Length], "-"))
        .Select(locale => locale.Value).Where(locale => LanguageNames.Recognize(locale.Split('-', '_')[0]) is not null);

    /// <summary>Whether a file's name ends in a mark and any language.</summary>
    public static bool NamesLanguage(string path, char mark)
    {
        string name = Path.GetFileNameWithoutExtension(path);
        return Locale().Matches(name).LastOrDefault() is { Index: > 0 } locale && name[locale.Index - 1] == mark
            && locale.Index + locale.Length == name.Length && LanguageNames.Recognize(locale.Value.Split('-', '_')[0]) is not null;
    }

    private static bool Names(string locale, string language) =>
        locale.Split('-', '_')[0] == LanguageTag.Parse(language).Language && LanguageTag.Parse(locale).Fits(LanguageTag.Parse(language));

    [GeneratedRegex(@"(?<![\p{L}0-9])[a-z]{2,3}([-_]([A-Z][a-z]{3}|[A-Z]{2}|[0-9]{3}))*(?![\p{L}0-9])")]
    private static partial Regex Locale();

    [GeneratedRegex(@"-r(?=[A-Z]{2}\b)|\+")]
    private static partial Regex AndroidRegion();
}
