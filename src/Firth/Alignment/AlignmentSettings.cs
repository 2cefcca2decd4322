namespace Firth.Alignment;

/// <summary>Two words that are known to translate each other.</summary>
/// <param name="Source">The source word's id.</param>
/// <param name="Target">The target word's id.</param>
/// <param name="Weight">1 for a dictionary's entry, or a probability for a guess.</param>
internal readonly record struct PriorPair(int Source, int Target, float Weight);

internal sealed record AlignmentSettings
{
    public const float DefaultThreshold = 0.5f;

    public static AlignmentSettings Default { get; } = new();

    public AlignmentMethod Method { get; init; }

    public Symmetrization Symmetrization { get; init; }

    /// <summary>The least confidence of a link under <see cref="Symmetrization.Posterior"/>.</summary>
    public float Threshold { get; init; } = DefaultThreshold;

    public IReadOnlyList<PriorPair> Priors { get; init; } = [];

    /// <summary>For Wang and Zhou's methods, which take no <see cref="Priors"/>.</summary>
    public AlignmentResources Resources { get; init; } = new(null, new(), new());
}
