using Firth.Formats;

namespace Firth.Alignment;

/// <summary>How a <see cref="WordAligner"/> is trained.</summary>
public sealed record AlignerOptions
{
    /// <summary>The model to learn.</summary>
    public AlignmentMethod Method { get; init; }

    /// <summary>Whether the text is prepared, and so is split on spaces and tabs only.</summary>
    public bool Tokenized { get; init; }

    /// <summary>Known translations, which make their links likelier.</summary>
    public IEnumerable<DictionaryEntry>? Dictionary { get; init; }

    /// <summary>The source language's tag, which is only stored.</summary>
    public string? SourceLanguage { get; init; }

    /// <summary>The target language's tag, which is only stored.</summary>
    public string? TargetLanguage { get; init; }

    /// <summary>The threads to use. The result does not depend on them.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>Chooses the pairs that the early passes read.</summary>
    public int Seed { get; init; } = 1;
}

/// <summary>Which links a <see cref="WordAligner"/> gives.</summary>
public sealed record LinkOptions
{
    /// <summary>By default <see cref="Symmetrization.Posterior"/>, and for a classic method grow-diag-final-and.</summary>
    public Symmetrization? Symmetrization { get; init; }

    /// <summary>The least confidence of a link, above 0 and up to 1. Giving it selects <see cref="Symmetrization.Posterior"/>.</summary>
    public float? Threshold { get; init; }

    internal void Check()
    {
        if (Threshold is not (null or > 0 and <= 1))
            throw new InputException(FormattableString.Invariant($"The threshold must be above 0 and at most 1, not {Threshold}."));
        if (Threshold is not null && Symmetrization is not (null or Alignment.Symmetrization.Posterior))
            throw new InputException("A threshold applies only to the posterior symmetrisation. Give one or the other.");
    }

    internal AlignmentSettings For(AlignmentMethod method)
    {
        Check();
        bool byConfidence = Threshold is not null || method == AlignmentMethod.Joint;
        return new()
        {
            Symmetrization = Symmetrization ?? (byConfidence ? Alignment.Symmetrization.Posterior : Alignment.Symmetrization.GrowDiagFinalAnd),
            Threshold = Threshold ?? AlignmentSettings.DefaultThreshold,
        };
    }
}
