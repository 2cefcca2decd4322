namespace Firth.Alignment;

/// <summary>Sentences that translate each other. A sentence without a translation is a group of its own, with one side empty.</summary>
public sealed record SentenceGroup
{
    /// <summary>The confidence from which a group is learned from.</summary>
    internal const float Likely = 0.5f;

    /// <summary>The places of its source sentences, from 0. They are neighbours.</summary>
    public required IReadOnlyList<int> Source { get; init; }

    /// <summary>The places of its target sentences.</summary>
    public required IReadOnlyList<int> Target { get; init; }

    /// <summary>From 0 to 1: the estimated chance that exactly these sentences belong together.</summary>
    public float Confidence { get; init; }
}
