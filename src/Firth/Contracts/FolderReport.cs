namespace Firth.Documents;

/// <summary>What became of a folder's files.</summary>
public sealed record FolderReport
{
    /// <summary>The files that were to be translated, in order of name.</summary>
    public IReadOnlyList<FileReport> Files { get; init; } = [];

    /// <summary>The files that are of no known format, or are translations themselves.</summary>
    public IReadOnlyList<string> PassedOver { get; init; } = [];
}

/// <summary>What became of one file of a folder.</summary>
public sealed record FileReport
{
    /// <summary>Its path.</summary>
    public required string Source { get; init; }

    /// <summary>The path of its translation.</summary>
    public required string Target { get; init; }

    /// <summary>What became of its units, unless it has a <see cref="Fault"/>.</summary>
    public DocumentReport? Units { get; init; }

    /// <summary>Why it could not be translated.</summary>
    public string? Fault { get; init; }
}
