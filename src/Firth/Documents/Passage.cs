using System.Text;
using System.Text.RegularExpressions;

namespace Firth.Documents;

/// <summary>What the line breaks of a passage mean.</summary>
internal enum LineBreaks
{
    /// <summary>Nothing: they are white space like any other, as in HTML.</summary>
    Spaces,

    /// <summary>They are shown, and may end a text or merely wrap it. Columns are kept too.</summary>
    Layout,

    /// <summary>They wrap a subtitle, unless a dash starts another speaker's line.</summary>
    Subtitle,
}

/// <summary>
/// A unit of a document as a translator sees it: text in which <c>&lt;g id="1"&gt;…&lt;/g&gt;</c> stands for a pair of the
/// document's own codes and <c>&lt;x id="2"/&gt;</c> for a single one.
/// </summary>
internal sealed partial class Passage(string tagged, LineBreaks breaks, IReadOnlyList<InlineCode> codes)
{
    public string Tagged => tagged;

    public LineBreaks Breaks => breaks;

    public static Passage Of(string text, LineBreaks breaks) => new PassageBuilder(breaks).Text(text).Build();

    [GeneratedRegex("""<g id="([0-9]{1,9})">|</g>|<x id="([0-9]{1,9})"/>""")]
    public static partial Regex Tag();

    public static bool HasWords(string tagged) => Tag().Replace(tagged, "").EnumerateRunes().Any(Rune.IsLetter);

    /// <summary>
    /// The translation in the document's own markup. Returns null unless each code is there exactly once, pairs are well nested,
    /// and halves of broken pairs have kept their order.
    /// </summary>
    public string? Restore(string translation, Func<string, string> escape)
    {
        var restored = new StringBuilder();
        var open = new Stack<InlineCode>();
        var seen = new bool[codes.Count];
        (int copied, int lastHalf) = (0, -1);
        foreach (Match tag in Tag().Matches(translation))
        {
            restored.Append(escape(translation[copied..tag.Index]));
            copied = tag.Index + tag.Length;
            if (tag.ValueSpan is "</g>")
            {
                if (!open.TryPop(out InlineCode closed))
                    return null;
                restored.Append(closed.End);
                continue;
            }

            bool isPair = tag.Groups[1].Success;
            int index = int.Parse(tag.Groups[isPair ? 1 : 2].ValueSpan, provider: null) - 1;
            if ((uint)index >= codes.Count || seen[index])
                return null;
            InlineCode code = codes[index];
            if (isPair != (code.End is not null) || code.IsHalf && index < lastHalf)
                return null;

            seen[index] = true;
            lastHalf = code.IsHalf ? index : lastHalf;
            restored.Append(code.IsText ? escape(code.Start) : code.Start);
            if (isPair)
                open.Push(code);
        }

        return open.Count == 0 && !seen.Contains(false) ? restored.Append(escape(translation[copied..])).ToString() : null;
    }
}

/// <summary>The markup behind one tag of a <see cref="Passage"/>.</summary>
/// <param name="Start">The single code, or the first of a pair.</param>
/// <param name="End">The second of a pair.</param>
/// <param name="IsHalf">Whether it opens or closes something, but has no partner that it nests with.</param>
/// <param name="IsText">Whether it is the user's text, which only looks like one of our tags.</param>
internal readonly record struct InlineCode(string Start, string? End = null, bool IsHalf = false, bool IsText = false);
