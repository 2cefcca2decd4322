using System.Security;

namespace Firth.Languages;

/// <summary>
/// A BCP 47 tag or POSIX locale, reduced to the parts that tell texts apart. Absent parts are empty; all are lower case.
/// </summary>
internal readonly record struct LanguageTag(string Language, string Script, string Region, string Variant)
{
    private static readonly CldrTable Scripts = new("scripts"), Directions = new("directions");

    /// <summary>Whether it is written from right to left: in the script that the tag names, or else in its usual one.</summary>
    public bool IsRightToLeft => Directions.Find(LikelyScript) is ["rtl"];

    /// <summary>In BCP 47's usual spelling, as <c>zh-Hant-TW</c>.</summary>
    public string Code => string.Join('-', ((string[])
        [Language, Script == "" ? "" : char.ToUpperInvariant(Script[0]) + Script[1..], Region.ToUpperInvariant(), Variant])
        .Where(part => part != ""));

    /// <summary>The same language in the same script, wherever it is spoken.</summary>
    public LanguageTag WithoutRegion => this with { Script = StatedScript, Region = "" };

    public string LikelyScript => Script != "" ? Script : Scripts.Find(Language, "", Region)?[0] ?? "latn";

    /// <summary>Chinese locales state their script by a region. Elsewhere that would be a guess: sr_RS is written in two.</summary>
    private string StatedScript => Language == "zh" && Region != "" ? LikelyScript : Script;

    /// <summary>Reads <c>zh_Hans</c>, <c>ZH-cn</c>, <c>sr_RS.UTF-8@latin</c>, <c>spa</c> or <c>Spanish</c>. Never fails.</summary>
    /// <summary>Whether a word that starts with ij takes two capitals. CLDR has this rule for Dutch alone.</summary>
    public bool CapitalisesIJ => Language == "nl";

    public static LanguageTag Parse(string text)
    {
        string[] parts = text.Trim().ToLowerInvariant().Split('@');
        string[] subtags = parts[0].Split('.')[0].Split('-', '_');
        (string script, string region, string variant) = ("", "", "");
        foreach (string subtag in subtags.Skip(1).Concat(parts.Skip(1)))
        {
            if (ScriptOf(subtag) is { } code)
                script = code.ToLowerInvariant();
            else if (variant == "" && subtag.Length == 4 && subtag.All(char.IsAsciiLetter))
                script = subtag;
            else if (variant == "" && (subtag.Length == 2 || subtag.Length == 3 && subtag.All(char.IsAsciiDigit)))
                region = subtag;
            else
                variant += subtag;
        }

        return new(LanguageNames.FindCode(subtags[0]) ?? subtags[0], script, region, variant);
    }

    /// <summary>A user's tag as an XML attribute's value, which must be BCP 47: <c>sr_RS.UTF-8@latin</c> is <c>sr-Latn-RS</c>.</summary>
    public static string ForXml(string text) => SecurityElement.Escape(ForBcp47(text));

    /// <summary>A user's tag, locale or name of a language as BCP 47 spells it.</summary>
    public static string ForBcp47(string text)
    {
        string[] parts = text.Split('@');
        List<string> subtags = [.. parts[0].Split('.')[0].Split('-', '_')];
        if (subtags[0].Length > 3 && LanguageNames.FindCode(subtags[0].ToLowerInvariant()) is { } code)
            subtags[0] = code;
        foreach (string modifier in parts.Skip(1))
        {
            string? script = ScriptOf(modifier.ToLowerInvariant());
            subtags.Insert(script is null ? subtags.Count : 1, script ?? modifier);
        }

        return string.Join('-', subtags);
    }

    /// <summary>The same as gettext spells it: <c>sr-Latn-RS</c> is <c>sr_RS@latin</c>.</summary>
    public static string ForPosix(string text)
    {
        string[] subtags = ForBcp47(text).Split('-');
        string? modifier = Array.Find(
            ["latin", "cyrillic", "devanagari"], name => subtags.Contains(ScriptOf(name), StringComparer.OrdinalIgnoreCase));
        return modifier is null ? string.Join('_', subtags) : $"{string.Join('_', subtags.Where(subtag => subtag.Length != 4))}@{modifier}";
    }

    public override string ToString() => Code;

    /// <summary>Whether two tags name the same language, whatever its scripts and regions.</summary>
    public static bool AreOneLanguage(string first, string second) => Parse(first).Language == Parse(second).Language;

    /// <summary>Whether the two name the same language, and neither states what the other contradicts.</summary>
    public bool Fits(LanguageTag other) =>
        Language == other.Language && Agree(StatedScript, other.StatedScript) && Agree(Region, other.Region)
            && Agree(Variant, other.Variant);

    /// <summary>What a table has for this locale or the nearest one, or null.</summary>
    public string[]? FindIn(CldrTable table) => table.Find(Language, LikelyScript, Region);

    private static string? ScriptOf(string modifier) =>
        modifier switch { "latin" => "Latn", "cyrillic" => "Cyrl", "devanagari" => "Deva", _ => null };

    private static bool Agree(string first, string second) => first == "" || second == "" || first == second;
}
