using System.Globalization;
using System.Text;
using Firth.Text.Scanning;

namespace Firth.Formats;

/// <summary>The words of a TMX, XLIFF or TBX segment, without its inline codes.</summary>
internal static class InlineText
{
    /// <summary>Whether the element holds another format's markup, and not the segment's text.</summary>
    public static bool IsNativeCode(MarkupNode element) => element.Name is "bpt" or "ept" or "it" or "ph" or "ut";

    /// <summary>Whether the element holds text that a reviser struck out.</summary>
    public static bool IsDeletion(MarkupNode element) =>
        element["mtype"] is "x-sdl-deleted" or "x-mq-tc" && element["mq:tctype"] is null or "del";

    /// <summary>The text, in which only the codes that have <paramref name="placeholders"/> leave a trace.</summary>
    public static string Of(MarkupNode segment, Dictionary<MarkupNode, string>? placeholders = null)
    {
        if (segment.Children is [{ Text: { } only }])
            return only;
        var text = new StringBuilder();
        bool afterCode = false;
        Append(segment, placeholders, text, ref afterCode);
        return text.ToString();
    }

    /// <summary>Turns the line breaks and indentation of a pretty-printed file into single spaces.</summary>
    public static string Unwrap(string text) => text.Contains('\n')
        ? string.Join(' ', text.Split('\n').Select(line => line.Trim(' ', '\t')).Where(line => line != ""))
        : text;

    private static void Append(MarkupNode element, Dictionary<MarkupNode, string>? placeholders, StringBuilder text, ref bool afterCode)
    {
        foreach (MarkupNode child in element.Children)
        {
            if (child.Text is [var first, ..])
            {
                // A code that stands alone is often a break or a tab, and the words around it must not run together.
                if (afterCode && text.Length > 0 && Characters.WouldRunTogether(text[^1], first))
                    text.Append(' ');
                text.Append(child.Text);
                afterCode = false;
            }
            else if (child.Name == "cp")
            {
                text.Append(XmlCharacters.ParseCode(child["hex"], NumberStyles.AllowHexSpecifier)?.ToString());
            }
            else if (child.Name is "ph" or "x")
            {
                string? placeholder = placeholders?.GetValueOrDefault(child);
                text.Append(placeholder);
                afterCode = placeholder is null;
            }
            else if (child.Name is "it" or "ut")
            {
                afterCode = true;
            }
            else if (!IsNativeCode(child) && !IsDeletion(child))
            {
                Append(child, placeholders, text, ref afterCode);
            }
        }
    }
}
