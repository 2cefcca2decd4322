namespace Firth.Engine;

/// <summary>An approved pair whose source is the same as a text, or like it.</summary>
public sealed record MemoryMatch
{
    /// <summary>The text that the memory has.</summary>
    public required string Source { get; init; }

    /// <summary>Its translation.</summary>
    public required string Target { get; init; }

    /// <summary>The share of words that need no edit. Only the very same text gets 100.</summary>
    public int Percent { get; init; }

    /// <summary>Where the two sources differ, in order.</summary>
    public IReadOnlyList<MatchDifference> Differences { get; init; } = [];

    /// <summary>The name of its file, if it is a correction's or the model learned from several.</summary>
    public string? File { get; init; }

    /// <summary>What tells its message from others with the same text.</summary>
    public string? Context { get; init; }

    /// <summary>When it was last changed, if that is known.</summary>
    public DateTimeOffset? Date { get; init; }

    /// <summary>The id of the correction that it is, if it is one.</summary>
    public long? CorrectionId { get; init; }

    /// <summary>How often the memory has this translation of its source.</summary>
    public int Seen { get; init; }

    /// <summary>How often it has another.</summary>
    public int Disputed { get; init; }
}

/// <summary>Words of a text in whose place a <see cref="MemoryMatch"/> has others. Either side may be empty.</summary>
public sealed record MatchDifference
{
    /// <summary>The words of <see cref="Translation.Source"/>.</summary>
    public required string Text { get; init; }

    /// <summary>Their offset there.</summary>
    public int Start { get; init; }

    /// <summary>The words of <see cref="MemoryMatch.Source"/>.</summary>
    public required string MatchText { get; init; }

    /// <summary>Their offset there.</summary>
    public int MatchStart { get; init; }
}
