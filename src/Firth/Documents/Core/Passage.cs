using Firth.Messages;

namespace Firth.Documents;

/// <summary>What the line breaks of a passage mean.</summary>
internal enum LineBreaks
{
    /// <summary>Nothing: they are white space like any other, as in HTML.</summary>
    Spaces,

    /// <summary>Nothing to a reader, but the author wrapped the text for editing, and its translation is wrapped alike.</summary>
    Wrapping,

    /// <summary>They are shown, and may end a text or merely wrap it. Columns are kept too.</summary>
    Layout,

    /// <summary>They wrap a subtitle, unless a dash starts another speaker's line.</summary>
    Subtitle,
}

/// <summary>A text as a file's reader gives it: a segment with the file's own codes, and how to read the rest.</summary>
internal sealed record Passage(Segment Segment, LineBreaks Breaks)
{
    /// <summary>The syntaxes that the file says its text is in.</summary>
    public Dialect Dialect { get; init; } = Dialect.Plain;

    /// <summary>A program's message, in which the file has no codes of its own.</summary>
    public static Passage OfMessage(string text) => new(new(text), LineBreaks.Layout);

    public bool HasWords() => Dialect.Read(Segment).HasWords();

    public Passage WithContext(string? context) => this with { Segment = Segment.WithContext(context) };

    public Passage WithCount(decimal? count) => this with { Segment = Segment.WithCount(count) };
}
