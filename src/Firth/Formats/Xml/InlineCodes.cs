using System.Text.RegularExpressions;
using Firth.Messages;
using Firth.Text.Scanning;

namespace Firth.Formats;

/// <summary>
/// Tells what a lone inline code of XLIFF or TMX stands for. Memories and documents both ask here, so that a sentence reads the
/// same in either.
/// </summary>
internal static partial class InlineCodes
{
    public static bool IsProtected(MarkupNode code) => code["mtype"] == "protected" || code["translate"] == "no";

    /// <summary>The code, without its spelling. Where the file does not tell, it is a guess at a variable.</summary>
    public static Code Describe(MarkupNode code)
    {
        var markup = new Code(CodeRole.Markup, "");
        if (IsProtected(code))
            return string.IsNullOrWhiteSpace(InlineText.Of(code)) ? markup : new(CodeRole.Variable, "");
        if (code.Name is not ("x" or "ph") || code["ctype"] is "lb" or "pb" || code["type"] is "fmt" or "lb" or "pb" or "cb")
            return markup;

        var word = new Code(CodeRole.Variable, "") { Order = CanMove(code) ? CodeOrder.Free : CodeOrder.Fixed };
        if (AngularVariable().IsMatch(NameOf(code)))
            return word;
        if (HalfOf(code) is not null)
            return markup;
        if (OriginalOf(code)?.Trim() is not { } original)
            return word with { Order = CanMove(code) ? CodeOrder.Doubtful : CodeOrder.Fixed, IsGuess = code["subType"] != "xlf:var" };
        if (original is ['<', ..] || Dialect.Plain.Read(new(original)).Codes is not [{ Role: CodeRole.Variable } held]
            || held.Spelling != original)
            return code["subType"] == "xlf:var" ? word : markup;
        return held.Order == CodeOrder.Fixed ? word with { Order = CodeOrder.Fixed } : word;
    }

    /// <summary>
    /// For a lone code that really opens or closes a pair, by Angular's name for it or by the tag that it holds, its key.
    /// </summary>
    public static (string Key, bool Opens)? HalfOf(MarkupNode code) =>
        code.Name is not ("x" or "ph") ? null
        : AngularHalf().Match(NameOf(code)) is { Success: true } named ? (named.Groups["key"].Value, named.Groups["opens"].Success)
        : HeldTag().Match(OriginalOf(code) ?? "") is { Success: true } tag ? ($"<{tag.Groups["key"]}", !tag.Groups["closes"].Success)
        : null;

    /// <summary>Whether a code between these two texts is spaced like a word within a sentence.</summary>
    public static bool IsSpacedLikeWord(ReadOnlySpan<char> before, ReadOnlySpan<char> after) =>
        before.TrimEnd() is [.., var last] && char.IsWhiteSpace(before[^1]) && !Characters.IsStop(last) && SentenceGoesOn().IsMatch(after);

    /// <summary>What the code held in the file that it was taken from, if that is recorded.</summary>
    public static string? OriginalOf(MarkupNode code)
    {
        string?[] hints = [InlineText.Of(code), OriginalData(code), code["equiv-text"], code["equiv"], code["disp"]];
        return Array.Find(hints, hint => !string.IsNullOrEmpty(hint));
    }

    private static string NameOf(MarkupNode code) => code["equiv"] ?? code["id"] ?? "";

    private static bool CanMove(MarkupNode code) => code["canReorder"] is null or "yes";

    private static string? OriginalData(MarkupNode code)
    {
        if (code["dataRef"] is not { } id)
            return null;
        MarkupNode? unit = code;
        while (unit is { Name: not "unit" })
            unit = unit.Parent;
        return unit?.Child("originalData")?.Children.FirstOrDefault(data => data["id"] == id) is { } found ? InlineText.Of(found) : null;
    }

    [GeneratedRegex(@"\A(INTERPOLATION|PH)(_[0-9]+)?\z")]
    private static partial Regex AngularVariable();

    [GeneratedRegex(@"\A((?<opens>START)|CLOSE)_(?<key>\w+?)(_[0-9]+)?\z")]
    private static partial Regex AngularHalf();

    [GeneratedRegex(@"\A<(?<closes>/)?(?!(br|hr|img|input|wbr)\b)(?<key>[A-Za-z][\w:-]*)(\s[^<>]*)?(?<!/)>\z")]
    private static partial Regex HeldTag();

    [GeneratedRegex(@"\A(\s+[\p{Ll}\p{Lo}]|[.,:;!?])")]
    private static partial Regex SentenceGoesOn();
}
