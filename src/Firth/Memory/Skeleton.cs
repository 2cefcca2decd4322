using System.Text;
using Firth.Infrastructure;
using Firth.Messages;
using Firth.Text.Rendering;
using Firth.Text.Scanning;

namespace Firth.Memory;

/// <summary>
/// What two texts have in common if one's approved translation can serve the other: all but their formatting, the names of their
/// variables and the marks of their shortcuts. Models store its hashes, so a change here costs them matches.
/// </summary>
internal static class Skeleton
{
    private const char Variable = '\uFFFC';

    /// <summary>For a text as a memory holds it.</summary>
    public static ulong HashOf(string text) => HashOf(Dialect.Plain.Read(new(text)));

    public static ulong HashOf(Segment segment) => Hash.Of(Of(segment).AsSpan());

    /// <summary>Whether two texts with the same skeleton mark the same shortcut, or none.</summary>
    public static bool HaveOneShortcut(Segment first, Segment second) => Tidy(WithoutCodes(first)) == Tidy(WithoutCodes(second));

    public static string Of(Segment segment)
    {
        string text = segment.Codes is [] ? segment.Text : WithoutCodes(segment);
        if (text.AsSpan().IndexOfAny('_', '&') is >= 0 and int mark && char.IsLetterOrDigit(text.AsSpan().At(mark + 1)))
        {
            bool isInBrackets = mark > 0 && text.AsSpan(mark - 1) is ['(' or '（', _, _, ')' or '）', ..];
            text = isInBrackets ? text.Remove(mark - 1, 4) : text.Remove(mark, 1);
        }
        return Tidy(text);
    }

    private static string Tidy(string text) =>
        PairReader.KeyOfText(string.Join(' ', text.Split(' ', StringSplitOptions.RemoveEmptyEntries)));

    private static string WithoutCodes(Segment segment)
    {
        var text = new StringBuilder();
        bool afterLoneCode = false;
        foreach ((int index, (int start, int end)) in segment.Runs().Index())
        {
            // A lone code is often a break, and the readers of memories keep the words around it apart.
            if (afterLoneCode && end > start && text.Length > 0 && Characters.WouldRunTogether(text[^1], segment.Text[start]))
                text.Append(' ');
            text.Append(segment.Text, start, end - start);
            afterLoneCode &= end == start;

            if (segment.Codes.ElementAtOrDefault(index) is not { } code)
                break;
            if (TagTransfer.IsFormatting(code))
                afterLoneCode |= code.Partner < 0;
            else if (code is { Role: CodeRole.Variable, Choice: null })
                text.Append(Variable);
            else
                text.Append(code.Role == CodeRole.Escape ? code.Meaning : code.Spelling);
        }
        return text.ToString();
    }
}
