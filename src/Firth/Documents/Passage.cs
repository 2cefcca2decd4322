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
    private const int LongestPlaceholderName = 30;

    public string Tagged => tagged;

    public LineBreaks Breaks => breaks;

    public static Passage Of(string text, LineBreaks breaks) => new PassageBuilder(breaks).Text(text).Build();

    [GeneratedRegex("""<g id="([0-9]{1,9})">|</g>|<x id="([0-9]{1,9})"/>""")]
    public static partial Regex Tag();

    public static bool HasWords(string tagged) => Tag().Replace(tagged, "").EnumerateRunes().Any(Rune.IsLetter);

    public bool HasWordCodes { get; } = codes.Any(code => code.IsWord);

    /// <summary>
    /// Translates a part of <see cref="Tagged"/> with placeholders for the codes that stand for words. A translator sets tags
    /// aside, and would read "the value of is invalid"; a placeholder gets a word's place and spaces.
    /// </summary>
    public string WithPlaceholders(string sentence, Func<string, string> translate)
    {
        string name = "code";
        while (sentence.Contains(name, StringComparison.Ordinal) && name.Length < LongestPlaceholderName)
            name += 'x';

        Dictionary<string, string> tags = [];
        string translation = translate(Tag().Replace(sentence, Placeholder));
        return Braces().Replace(translation, placeholder => tags.GetValueOrDefault(placeholder.Value, placeholder.Value));

        // Like Python's {:3}, a placeholder that starts with a colon takes the next argument, so it is kept in its order.
        string Placeholder(Match tag)
        {
            Group id = tag.Groups[2];
            if (!id.Success || codes.ElementAtOrDefault(int.Parse(id.ValueSpan, provider: null) - 1) is not { IsWord: true } code)
                return tag.Value;
            string placeholder = "{" + (code.Role == CodeRole.Argument ? ":" : "") + name + id.Value + "}";
            tags[placeholder] = tag.Value;
            return placeholder;
        }
    }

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
            if (isPair != (code.End is not null) || code.Role == CodeRole.Half && index < lastHalf)
                return null;

            seen[index] = true;
            lastHalf = code.Role == CodeRole.Half ? index : lastHalf;
            restored.Append(code.IsText ? escape(code.Start) : code.Start);
            if (isPair)
                open.Push(code);
        }

        return open.Count == 0 && !seen.Contains(false) ? restored.Append(escape(translation[copied..])).ToString() : null;
    }

    [GeneratedRegex(@"\{:?[a-z]+[0-9]+\}")]
    private static partial Regex Braces();
}

/// <summary>What a code is to its sentence.</summary>
internal enum CodeRole
{
    /// <summary>Formatting, a break or an anchor: the sentence reads well without it.</summary>
    Markup,

    /// <summary>It opens or closes something, but has no partner that it nests with.</summary>
    Half,

    /// <summary>It stands for a word, as a variable or a command's name does.</summary>
    Word,

    /// <summary>A word that may be filled in by position, as <c>%s</c> is, and so keeps its order among its like.</summary>
    Argument,
}

/// <summary>The markup behind one tag of a <see cref="Passage"/>.</summary>
/// <param name="Start">The single code, or the first of a pair.</param>
/// <param name="End">The second of a pair.</param>
/// <param name="Role">What it is to its sentence.</param>
/// <param name="IsText">Whether it is the user's text, which only looks like one of our tags.</param>
internal readonly record struct InlineCode(string Start, string? End = null, CodeRole Role = CodeRole.Markup, bool IsText = false)
{
    public bool IsWord => Role is CodeRole.Word or CodeRole.Argument;
}
