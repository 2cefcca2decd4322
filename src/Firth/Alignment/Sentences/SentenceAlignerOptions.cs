namespace Firth.Alignment;

/// <summary>How <see cref="SentenceAligner"/> works.</summary>
public sealed record SentenceAlignerOptions
{
    /// <summary>An aligner for the same languages, whose lexicon is added to what the text itself teaches.</summary>
    public WordAligner? Lexicon { get; init; }

    /// <summary>Threads to use. Results do not depend on it.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;
}
