namespace Firth.Learning;

/// <summary>A translation that a user has approved, and that the model has learned from.</summary>
/// <param name="Id">Its number, from 1. No other correction of the model ever gets the same.</param>
/// <param name="Source">The text.</param>
/// <param name="Target">Its translation.</param>
/// <param name="Time">When it was learned, in UTC and to the second.</param>
public sealed record Correction(long Id, string Source, string Target, DateTimeOffset Time)
{
    /// <summary>What tells its message from others with the same text, such as gettext's <c>msgctxt</c>.</summary>
    public string? Context { get; init; }

    /// <summary>The name of the file that it was read from.</summary>
    public string? File { get; init; }

    /// <summary>Where it applies. Null for everywhere.</summary>
    public CorrectionScope? Scope { get; init; }
}

/// <summary>Limits where a correction applies.</summary>
public sealed record CorrectionScope
{
    /// <summary>The one project whose translations it affects, or null for all.</summary>
    public string? Project { get; init; }

    /// <summary>Whether it serves only its own message, and teaches nothing about others.</summary>
    public bool IsMessageOnly { get; init; }
}
