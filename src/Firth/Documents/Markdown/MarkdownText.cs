using System.Text.RegularExpressions;
using Firth.Messages;
using Markdig;
using Markdig.Extensions.Tables;
using Markdig.Extensions.TaskLists;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Firth.Documents;

/// <summary>
/// The text of a paragraph, heading or cell. Markdig tells where its inline constructs stand, and what lies between them is taken
/// from the file as it is typed.
/// </summary>
internal sealed partial class MarkdownText(TextDocument document, LeafBlock block)
{
    private readonly HtmlEntities _entities = new() { NeedsSemicolon = true };
    private readonly HashSet<char> _escaped = [];
    private PassageBuilder _passage = new(LineBreaks.Wrapping);
    private string _lineEnd = " ";
    private int _at;

    public static MarkdownPipeline Pipeline { get; } = new MarkdownPipelineBuilder().UsePreciseSourceLocation().UseYamlFrontMatter()
        .UsePipeTables().UseTaskLists().UseFootnotes().UseMathematics()
        .UseEmphasisExtras(Markdig.Extensions.EmphasisExtras.EmphasisExtraOptions.Strikethrough).Build();

    private string Text => document.Text;

    public void Add()
    {
        Inline[] inlines = [.. Flatten(block.Inline!)
            .Where(inline => inline is not TaskList && !inline.Span.IsEmpty && inline.Span.Start >= block.Span.Start)];
        if (inlines.Length == 0)
            return;
        (int start, int end) = (inlines[0].Span.Start, Math.Min(inlines.Max(inline => inline.Span.End) + 1, Text.Length));
        AddUnit(inlines, start + Directive().Match(Text, start, end - start).Length, end);
    }

    /// <summary>Delimiters that found no partner are mere text, and so is what they would have held.</summary>
    private static IEnumerable<Inline> Flatten(ContainerInline container) =>
        container.SelectMany(inline => inline is DelimiterInline delimiter ? Flatten(delimiter).Prepend(inline) : [inline]);

    /// <summary>The constructs that a text has, whatever their words.</summary>
    private static string Shape(string markdown) =>
        string.Join(' ', Markdig.Markdown.Parse($"a {LineEnd().Replace(markdown, " ")}", Pipeline).Descendants()
        .Where(node => node is not (LiteralInline or LineBreakInline or HtmlEntityInline)).Select(node => node.GetType().Name).Order());

    private void AddUnit(IEnumerable<Inline> inlines, int start, int end)
    {
        (PassageBuilder outer, int resume) = (_passage, _at);
        (_passage, _at) = (new(LineBreaks.Wrapping), start);
        AddInlines(inlines, end);
        Passage passage = _passage.Build();
        document.AddProse(passage, start, end, draft => Spell(draft, Text[start..end]));
        (_passage, _at) = (outer, resume);
    }

    private void AddInlines(IEnumerable<Inline> inlines, int limit)
    {
        foreach (Inline inline in inlines.Where(
            inline => inline is not (LiteralInline or LineBreakInline or DelimiterInline or HtmlEntityInline)))
        {
            (int start, int end) = (inline.Span.Start, inline.Span.End + 1);
            if (start < _at || end > limit || end <= start)
                continue;
            AddText(start);
            if (inline is EmphasisInline emphasis)
                AddPair(emphasis, start + emphasis.DelimiterCount, end - emphasis.DelimiterCount, end);
            else if (inline is LinkInline { FirstChild: not null, IsAutoLink: false } link)
                AddLink(link, end);
            else if (inline is HtmlInline)
                AddTag(end, limit);
            else
                _passage.Single(Take(end), Text[start] == '[' ? CodeRole.Markup : CodeRole.Variable);
        }

        AddText(limit);
    }

    private void AddPair(ContainerInline container, int innerStart, int innerEnd, int end, string? closing = null)
    {
        _passage.Open(null, Take(innerStart));
        AddInlines(Flatten(container), innerEnd);
        string typed = Take(end);
        _passage.Close(null, closing ?? typed);
    }

    private void AddLink(LinkInline link, int end)
    {
        int innerStart = _at + (link.IsImage ? 2 : 1), last = Math.Max(innerStart, Flatten(link).Max(inline => inline.Span.End + 1));
        int innerEnd = last < end ? Text.IndexOf(']', last, end - last) : -1;
        if (innerEnd < 0)
        {
            _passage.Single(Take(end), CodeRole.Variable);
            return;
        }

        if (link is { Reference: null, Title: [_, ..] title } && link.TitleSpan.Start > innerEnd && link.TitleSpan.End < end)
            document.AddProse(new(new(title), LineBreaks.Spaces), link.TitleSpan.Start, link.TitleSpan.End + 1, QuoteTitle);

        // A link whose text is also its label must go on naming that label. An image's description is a text of its own.
        string? named = Text[innerEnd..end] is "]" or "][]" ? $"][{Text[innerStart..innerEnd]}]" : null;
        if (link.IsImage && named is null)
            AddUnit(Flatten(link), innerStart, innerEnd);
        if (link.IsImage)
            _passage.Single(new Code(CodeRole.Variable, Take(end)) { IsGuess = true });
        else
            AddPair(link, innerStart, innerEnd, end, named);

        string QuoteTitle(Segment draft) =>
            $"\"{draft.Text.Replace(@"\", @"\\").Replace("\"", "\\\"").Replace("|", @"\|").ReplaceLineEndings(" ")}\"";
    }

    private void AddTag(int end, int limit)
    {
        HtmlToken tag = HtmlScanner.Scan(Text, _at, end)[0];
        int closing = tag is { Kind: HtmlTokenKind.StartTag, Name: "code" or "kbd" or "samp" or "tt" or "var" } || tag["translate"] == "no"
            ? Text.IndexOf($"</{tag.Name}>", end, limit - end, StringComparison.OrdinalIgnoreCase)
            : -1;
        if (closing >= 0)
            _passage.Single(Take(closing + $"</{tag.Name}>".Length), CodeRole.Variable);
        else if (tag.Name == "br")
            _passage.Boundary(Take(end));
        else if (tag.Kind == HtmlTokenKind.EndTag)
            _passage.Close(tag.Name, Take(end));
        else if (tag is { Kind: HtmlTokenKind.StartTag, IsVoid: false, ClosesItself: false })
            _passage.Open(tag.Name, Take(end));
        else
            _passage.Single(Take(end));
    }

    private void AddText(int end)
    {
        string typed = Take(end);
        int copied = 0;
        foreach (Match mark in Mark().Matches(typed))
        {
            _entities.AddText(typed[copied..mark.Index], _passage);
            copied = mark.Index + mark.Length;
            if (mark.Groups["hard"].Success)
            {
                _passage.Boundary(mark.Value);
            }
            else if (mark.Groups["soft"].Success)
            {
                _lineEnd = mark.Groups["soft"].Value;
                _passage.Text("\n");
            }
            else if (mark.Value[0] == '\\')
            {
                _escaped.Add(mark.Value[1]);
                _passage.Text(mark.Value[1..]);
            }
            else
            {
                _passage.Single(mark.Value, mark.Groups["word"].Success ? CodeRole.Variable : CodeRole.Markup);
            }
        }

        _entities.AddText(typed[copied..], _passage);
    }

    private string Take(int end)
    {
        (int start, _at) = (_at, Math.Max(_at, end));
        return Text[start.._at];
    }

    /// <summary>Escapes what the source did, and every sign only if the draft would otherwise gain a construct.</summary>
    private string Spell(Segment draft, string typed)
    {
        string sparing = Write(draft, _escaped.Contains);
        string written = Shape(sparing) == Shape(typed) ? sparing : Write(draft, @"\`*_[]<~$!".Contains);
        return written.Replace("\0", _lineEnd);
    }

    /// <summary>Writes a zero for each line end that is not part of a code.</summary>
    private string Write(Segment text, Func<char, bool> needsEscape)
    {
        bool inCell = block.Parent is TableCell;
        string written = text.Write(plain => string.Concat(plain.Select((character, index) => character switch
        {
            '\n' => "\0",
            '&' when Entity().IsMatch(plain.AsSpan(index)) => "&amp;",
            '\t' => "&#9;",
            '#' when block is HeadingBlock && plain.AsSpan(index).TrimStart('#').IsEmpty => @"\#",
            '.' or ')' or '-' or '+' or '#' => $"{character}",
            _ when needsEscape(character) || character == '|' && inCell => $"\\{character}",
            > '\u009F' => _entities.Escape($"{character}"),
            _ => $"{character}",
        })));

        // A line must not come to start as a block does.
        return BlockStart().Replace(written, start => block is ParagraphBlock && !inCell ? start.Result(@"${lead}\${sign}") : start.Value);
    }

    // Line breaks with the next line's quotation marks, escapes, the tags of site generators, headings' ids and emoji.
    [GeneratedRegex(
        """
        (?<hard>([ ]{2,}|\\)\r?\n[ \t>]*) | [ \t]*(?<soft>\r?\n[ \t>]*) | \\[!-/:-@\[-`{-~]
        | (?<word>\{\{[^{}]{0,300}\}\} | \[\[[^\[\]]{0,300}\]\]) | \{%[^{}]{0,300}%\} | \{[:\#.][^{}]{0,300}\} | \[\^[^\[\]\s]+\]
        | (?<!\w):[a-z_][a-z0-9_+-]+:(?!\w)
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Mark();

    // What opens an alert or admonition, and MDX's imports.
    [GeneratedRegex(@"\A(\[!\w+\][ \t]*(\r?\n[ \t>]*)?|(:{3,}|!!!|\?\?\?)[ \t]*\w*\s*|(import|export) [^\n]*(from ['""]|=)[\s\S]*|\s+)")]
    private static partial Regex Directive();

    [GeneratedRegex(@"(?<=\A|\x00)((?<lead>[0-9]{1,9})(?<sign>[.)])(?=[ \x00]|\z)|(?<lead>)(?<sign>[-+*=](?=[- =\x00]|\z)|>|#(?=#*[ ])))")]
    private static partial Regex BlockStart();

    [GeneratedRegex(@"\x00|\r?\n[ \t>]*")]
    private static partial Regex LineEnd();

    [GeneratedRegex(@"\A&#?\w{1,32};")]
    private static partial Regex Entity();
}
