using System.Text;
using Firth.Messages;

namespace Firth.Tests.Messages;

/// <summary>Shows where the codes of a segment are.</summary>
internal static class Marked
{
    /// <summary>Words stand in ⟦⟧, the halves of pairs in ⟨⟩, escapes in ⌊⌋, and other markup in ⌈⌉.</summary>
    public static string Show(Segment segment)
    {
        var shown = new StringBuilder(segment.Text);
        foreach (Code code in Enumerable.Reverse(segment.Codes))
        {
            string marks = code.IsWord ? "⟦⟧" : code.Partner >= 0 ? "⟨⟩" : code.Role == CodeRole.Escape ? "⌊⌋" : "⌈⌉";
            shown.Insert(code.End, marks[1]).Insert(code.Start, marks[0]);
        }
        return shown.ToString();
    }

    public static string Strip(string marked) => string.Concat(marked.Where(character => !"⟦⟧⟨⟩⌊⌋⌈⌉".Contains(character)));

    public static Code Native(CodeRole role, string spelling) => new(role, spelling) { IsNative = true };
}
