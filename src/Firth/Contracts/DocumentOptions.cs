namespace Firth.Engine;

/// <summary>How a document is read for translation.</summary>
public sealed record DocumentOptions
{
    /// <summary>The kind of document. By default its name decides, or else its content.</summary>
    public Documents.DocumentFormat? Format { get; init; }

    /// <summary>The name of its encoding, when that should not be detected.</summary>
    public string? Encoding { get; init; }

    /// <summary>Whether translations that nobody has approved, such as gettext's fuzzy ones, are drafted again.</summary>
    public bool Redraft { get; init; }
}
