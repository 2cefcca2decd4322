using Firth.Alignment.Monolingual;

namespace Firth.Alignment;

/// <summary>Which links a <see cref="WordAligner"/> gives.</summary>
public sealed record LinkOptions
{
    /// <summary>By default <see cref="Symmetrization.Posterior"/>, and for a classic method grow-diag-final-and.</summary>
    public Symmetrization? Symmetrization { get; init; }

    /// <summary>
    /// The least confidence of a link, above 0 and up to 1. Giving it selects <see cref="Symmetrization.Posterior"/>.
    /// </summary>
    public float? Threshold { get; init; }

    internal void Check()
    {
        if (Symmetrization is { } heuristic && !Enum.IsDefined(heuristic))
            throw new ArgumentOutOfRangeException(nameof(Symmetrization), heuristic, "There is no such symmetrisation.");
        if (Threshold is not (null or > 0 and <= 1))
            throw new InputException(FormattableString.Invariant($"The threshold must be above 0 and at most 1, not {Threshold}."));
        if (Threshold is not null && Symmetrization is not (null or Alignment.Symmetrization.Posterior))
            throw new InputException("A threshold applies only to the posterior symmetrisation. Give one or the other.");
    }

    internal AlignmentSettings For(AlignmentMethod method)
    {
        Check();
        bool byConfidence = Threshold is not null || method == AlignmentMethod.Joint || HeuristicModel.Serves(method);
        return new()
        {
            Symmetrization = Symmetrization
                ?? (byConfidence ? Alignment.Symmetrization.Posterior : Alignment.Symmetrization.GrowDiagFinalAnd),
            Threshold = Threshold ?? AlignmentSettings.DefaultThreshold,
        };
    }
}
