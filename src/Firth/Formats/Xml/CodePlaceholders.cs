using System.Text.RegularExpressions;
using static System.FormattableString;

namespace Firth.Formats;

/// <summary>
/// Spells the placeholders of codes that stand for words. A memory numbers them from 1 in its source's order, whatever the file's
/// own ids were, so that a pair of plain strings can hold them.
/// </summary>
internal static partial class CodePlaceholders
{
    public const string UsualName = "code";

    private const int LongestName = 30;

    /// <summary>A name that none of the text's own placeholders has.</summary>
    public static string NameFor(string text)
    {
        HashSet<string> taken = [.. Pattern().Matches(text).Select(placeholder => placeholder.Groups["name"].Value)];
        string name = UsualName;
        while (taken.Contains(name) && name.Length < LongestName)
            name += 'x';
        return name;
    }

    public static string Spell(string name, int number) => Invariant($"{{{name}{number}}}");

    [GeneratedRegex(@"\{(?<name>codex*)(?<number>[0-9]+)\}")]
    public static partial Regex Pattern();
}
