using Firth.Messages;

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

/// <summary>A unit of a document as its reader gives it: a segment with the file's own codes, and how to read the rest.</summary>
internal sealed record Passage(Segment Segment, LineBreaks Breaks)
{
    /// <summary>The syntaxes that the file says its text is in.</summary>
    public Dialect Dialect { get; init; } = Dialect.Plain;
}
