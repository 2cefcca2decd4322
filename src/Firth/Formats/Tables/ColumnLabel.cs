using System.Text.RegularExpressions;
using Firth.Languages;

namespace Firth.Formats;

internal enum ColumnRole
{
    None,
    Source,
    Target,
    DoNotTranslate,

    /// <summary>Each row names the language of its source here.</summary>
    SourceLanguage,

    TargetLanguage,

    /// <summary>It identifies or explains a row, and is no side of it.</summary>
    Remark,
}

/// <summary>
/// What a heading or a JSON key says of its column: <c>en-US</c>, <c>Spanish term</c>, <c>source_text</c>, <c>Target (fr)</c>.
/// </summary>
/// <param name="Role">The side that it names, if any.</param>
/// <param name="Language">The language that it names, or an empty string.</param>
internal readonly partial record struct ColumnLabel(ColumnRole Role, string Language)
{
    private const int LongestLabel = 50;

    public static ColumnLabel Parse(string heading, LanguageChooser languages)
    {
        if (heading.Length > LongestLabel)
            return new(ColumnRole.None, "");
        if (SaysDoNotTranslate(heading))
            return new(ColumnRole.DoNotTranslate, "");

        if (RemarkWords().IsMatch(heading) && !languages.IsNamed(LanguageTag.Parse(heading)))
            return new(ColumnRole.Remark, "");
        if (LanguageColumn().Match(heading) is { Success: true } column)
            return new(column.Groups["source"].Success ? ColumnRole.SourceLanguage : ColumnRole.TargetLanguage, "");

        MatchCollection words = RoleWords().Matches(heading);
        string rest = RoleWords().Replace(heading, "").Trim().Trim(' ', '_', '-', '(', ')', '[', ']', ':', '#', '*', '.');
        string language = FindLanguage(rest, languages);
        ColumnRole role = rest != "" && language == "" ? ColumnRole.None
            : words.Any(word => word.Groups["target"].Success) ? ColumnRole.Target
            : words.Any(word => word.Groups["source"].Success) || words.Count > 0 && language == "" ? ColumnRole.Source
            : ColumnRole.None;
        return new(role, language);
    }

    public static bool SaysDoNotTranslate(string cell) => DoNotTranslateWords().IsMatch(cell);

    /// <summary>What a cell beside a glossary's entry says of its use.</summary>
    public static TermUsage UsageIn(string cell) => cell.Trim().ToLowerInvariant() switch
    {
        "exact" or "invariable" => TermUsage.Exact,
        "forbidden" or "deprecated" or "do not use" => TermUsage.Forbidden,
        _ => TermUsage.Inflected,
    };

    /// <summary>The source and target among some labels: by language where that is possible, and otherwise by role.</summary>
    public static (int Source, int Target)? Choose(ColumnLabel[] labels, Reading reading, long line)
    {
        string[] tags = Array.ConvertAll(labels, label => label.Language);
        int source = Array.FindIndex(labels, label => label.Role == ColumnRole.Source);
        int target = Array.FindIndex(labels, label => label.Role == ColumnRole.Target);
        if (CountLanguages(labels) > 1)
        {
            reading.Languages.SuggestSource(source < 0 ? null : tags[source]);
            return reading.Languages.Choose(tags, reading.File, line);
        }

        int named = Array.FindIndex(tags, tag => tag != "");
        (source, target) = (source < 0 ? named : source, target < 0 ? named : target);
        return source < 0 || target < 0 || source == target ? null : reading.Languages.Orient(tags[source], tags[target]) switch
        {
            Direction.Forward => (source, target),
            Direction.Backward => (target, source),
            _ => null,
        };
    }

    /// <summary>Whether the labels name two sides, wanted or not.</summary>
    public static bool NameTwoSides(ColumnLabel[] labels) => CountLanguages(labels) > 1
        || labels.Any(label => label.Role == ColumnRole.Target) && labels.Any(label => label.Role == ColumnRole.Source)
        || labels.Any(label => label is { Role: ColumnRole.Source or ColumnRole.Target, Language: "" })
        && labels.Any(label => label is { Role: ColumnRole.None, Language: not "" });

    private static int CountLanguages(ColumnLabel[] labels) =>
        labels.Where(label => label.Language != "").DistinctBy(label => LanguageTag.Parse(label.Language)).Count();

    private static string FindLanguage(string text, LanguageChooser languages)
    {
        if (LanguagePattern().Match(text) is not { Success: true } match)
            return "";
        string name = match.Groups["tag"].Value + match.Groups["detail"].Value.ToLowerInvariant() switch
        {
            "simplified" => "-Hans",
            "traditional" => "-Hant",
            "uk" or "united kingdom" => "-GB",
            "united states" => "-US",
            "brazil" => "-BR",
            "portugal" => "-PT",
            { Length: 2 } region => $"-{region}",
            _ => "",
        };

        // These codes are far more often ordinary words or headings, and "en_comment" is not a kind of English.
        LanguageTag tag = LanguageTag.Parse(name);
        bool isWord = name.ToLowerInvariant() is "id" or "no" or "is" or "my" or "so" or "be" or "he" or "am" or "hi" or "cat" or "per";
        bool isKnown = LanguageNames.Recognize(name.Split('-', '_')[0].ToLowerInvariant()) is not null && !isWord;
        return (isKnown || languages.IsWanted(tag)) && (tag.Variant == "" || languages.IsNamed(tag)) ? name : "";
    }

    [GeneratedRegex(
        """
        (?<!\p{L})
        ( (?<source>source|src|original|msgid|quelle|origen)
        | (?<target>target|tgt|trg|translation|translated|msgstr|ziel|traduction|traducción|übersetzung)
        | text|term|word|segment|sentence|string|phrase
        )s?(?!\p{L})
        """,
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex RoleWords();

    [GeneratedRegex(@"^(?<tag>\p{L}+(?:[-_][A-Za-z0-9]{2,8})*)(?:\s*\((?<detail>[^()]*))?$")]
    private static partial Regex LanguagePattern();

    [GeneratedRegex(
        @"^\W?(dnt|do[ _-]?not[ _-]?translate|no[nt]?[ _-]?translat(e|able))\W?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex DoNotTranslateWords();

    [GeneratedRegex(
        @"^(#|id|key|no\.?|number|comments?|notes?|definition|description|context|status|domain|pos|part of speech)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex RemarkWords();

    [GeneratedRegex(
        "^((?<source>source|src|from)|target|tgt|trg|to)[ _-]?(lang(uage)?|locale)([ _-]?code)?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex LanguageColumn();
}
