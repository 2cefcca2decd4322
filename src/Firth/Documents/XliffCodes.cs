using Firth.Formats;
using Firth.Text;
using Firth.Text.Scanning;

namespace Firth.Documents;

/// <summary>Tells what a lone inline code of XLIFF stands for, from whatever the file says about it.</summary>
internal static class XliffCodes
{
    public static bool IsProtected(MarkupNode code) => code["mtype"] == "protected" || code["translate"] == "no";

    /// <summary>The code's role, or null if the file does not tell.</summary>
    public static CodeRole? RoleOf(MarkupNode code, XliffSegment segment)
    {
        if (IsProtected(code))
            return string.IsNullOrWhiteSpace(InlineText.Of(code)) ? CodeRole.Markup : CodeRole.Word;
        if (code.Name is not ("x" or "ph") || code["ctype"] is "lb" or "pb" || code["type"] == "fmt")
            return CodeRole.Markup;

        CodeRole word = code["canReorder"] is null or "yes" ? CodeRole.Word : CodeRole.Argument;
        string?[] hints = [InlineText.Of(code), OriginalData(code, segment), code["equiv-text"], code["equiv"], code["disp"]];
        if (Array.Find(hints, hint => !string.IsNullOrEmpty(hint)) is not { } original)
            return code["subType"] == "xlf:var" ? CodeRole.Argument : null;
        if (Tokenizer.Standard.Tokenize(original) is not [{ Kind: TokenKind.Variable } variable])
            return code["subType"] == "xlf:var" ? word : CodeRole.Markup;
        return Patterns.TakesNextArgument(original.Trim(), variable.Kind) ? CodeRole.Argument : word;
    }

    private static string? OriginalData(MarkupNode code, XliffSegment segment) =>
        code["dataRef"] is { } id
        && segment.Owner.Parent?.Child("originalData")?.Children.FirstOrDefault(data => data["id"] == id) is { } found
            ? InlineText.Of(found)
            : null;
}
