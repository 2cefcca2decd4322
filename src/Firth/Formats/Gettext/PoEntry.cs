using System.Text.RegularExpressions;

namespace Firth.Formats;

/// <summary>A message of a gettext catalogue. Line numbers count from 1, and are 0 in a compiled catalogue.</summary>
internal sealed partial class PoEntry
{
    public string? Context { get; set; }

    public string? Id { get; set; }

    public string? PluralId { get; set; }

    /// <summary>One translation, or one for each plural form.</summary>
    public List<string> Translations { get; } = [];

    public List<string> Flags { get; } = [];

    public bool IsObsolete { get; set; }

    /// <summary>Why the entry could not be read, if it could not.</summary>
    public (long Line, string Cause)? Fault { get; set; }

    /// <summary>What the programmer tells the translator, in <c>#.</c> lines.</summary>
    public string? Comment { get; set; }

    /// <summary>Its first line, comments included.</summary>
    public long FirstLine { get; set; }

    /// <summary>Its last <c>#,</c> line, or 0.</summary>
    public long FlagsLine { get; set; }

    /// <summary>Its first line after the comments that precede flags.</summary>
    public long Line { get; set; }

    public long FirstTranslationLine { get; set; }

    public long LastLine { get; set; }

    public bool IsHeader => Id == "" && Context is null && !IsObsolete && Fault is null;

    public bool IsFuzzy => Flags.Contains("fuzzy");

    /// <summary>The languages whose format string it is said to be: <c>c</c> for <c>c-format</c> and <c>possible-c-format</c>.</summary>
    public string[] Formats =>
    [
        .. Flags.Where(flag => flag.Split('-') is [not ("no" or "impossible"), .., "format"])
            .Select(flag => flag[..^"-format".Length].Replace("possible-", "")),
    ];

    /// <summary>Some messages ask the translator for a name or a setting, and are not text to translate.</summary>
    public static bool IsSetting(string id, string? context) =>
        context is "NAME OF TRANSLATORS" or "EMAIL OF TRANSLATORS" || Setting().IsMatch(id);

    [GeneratedRegex(
        @"\A(translator[-_]credits|(_: \w+ OF TRANSLATORS\n)?Your (names|emails)|(default|calendar):\S+|QT_LAYOUT_DIRECTION)\z")]
    private static partial Regex Setting();
}
