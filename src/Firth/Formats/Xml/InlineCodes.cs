using System.Text.RegularExpressions;
using Firth.Text;
using Firth.Text.Scanning;

namespace Firth.Formats;

/// <summary>What a code is to its sentence.</summary>
internal enum CodeRole
{
    /// <summary>Formatting, a break or an anchor: the sentence reads well without it.</summary>
    Markup,

    /// <summary>It opens or closes something, but has no partner that it nests with.</summary>
    Half,

    /// <summary>It stands for a word, as a variable or a command's name does.</summary>
    Word,

    /// <summary>A word that is filled in by position, as <c>%s</c> is, and so keeps its order among its like.</summary>
    Argument,

    /// <summary>A word that may be an argument, for all the file says. Only an approved translation changes its order.</summary>
    Unnamed,
}

/// <summary>
/// Tells what a lone inline code of XLIFF or TMX stands for. Memories and documents both ask here, so that a sentence reads the
/// same in either.
/// </summary>
internal static partial class InlineCodes
{
    public static bool IsProtected(MarkupNode code) => code["mtype"] == "protected" || code["translate"] == "no";

    /// <summary>The code's role, or null if the file does not tell.</summary>
    public static CodeRole? RoleOf(MarkupNode code)
    {
        if (IsProtected(code))
            return string.IsNullOrWhiteSpace(InlineText.Of(code)) ? CodeRole.Markup : CodeRole.Word;
        if (code.Name is not ("x" or "ph") || code["ctype"] is "lb" or "pb" || code["type"] is "fmt" or "lb" or "pb" or "cb")
            return CodeRole.Markup;

        CodeRole word = CanMove(code) ? CodeRole.Word : CodeRole.Argument;
        if (AngularVariable().IsMatch(code["equiv"] ?? code["id"] ?? ""))
            return word;
        if (OriginalOf(code) is not { } original)
            return code["subType"] == "xlf:var" ? RoleIfWord(code) : null;
        if (Tokenizer.Standard.Tokenize(original) is not [{ Kind: TokenKind.Variable } variable])
            return code["subType"] == "xlf:var" ? word : CodeRole.Markup;
        return Patterns.TakesNextArgument(original.Trim(), variable.Kind) ? CodeRole.Argument : word;
    }

    /// <summary>The role of a code that is taken for a word, though the file does not show what it holds.</summary>
    public static CodeRole RoleIfWord(MarkupNode code) => CanMove(code) ? CodeRole.Unnamed : CodeRole.Argument;

    /// <summary>Whether a code between these two texts is spaced like a word within a sentence.</summary>
    public static bool IsSpacedLikeWord(ReadOnlySpan<char> before, ReadOnlySpan<char> after) =>
        before.TrimEnd() is [.., var last] && char.IsWhiteSpace(before[^1]) && !Characters.IsStop(last) && SentenceGoesOn().IsMatch(after);

    /// <summary>What the code held in the file that it was taken from, if that is recorded.</summary>
    public static string? OriginalOf(MarkupNode code)
    {
        string?[] hints = [InlineText.Of(code), OriginalData(code), code["equiv-text"], code["equiv"], code["disp"]];
        return Array.Find(hints, hint => !string.IsNullOrEmpty(hint));
    }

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

    [GeneratedRegex(@"\A(\s+[\p{Ll}\p{Lo}]|[.,:;!?])")]
    private static partial Regex SentenceGoesOn();
}
