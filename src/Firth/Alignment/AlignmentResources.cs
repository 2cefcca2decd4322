using Firth.Lexicons;

namespace Firth.Alignment;

/// <summary>What Wang and Zhou's aligners draw on besides the parallel text.</summary>
internal sealed record AlignmentResources(SeedDictionary? Dictionary, LanguageResources Source, LanguageResources Target)
{
    /// <inheritdoc cref="AlignerOptions.SimilarityWeight"/>
    public float? Weight { get; init; }

    /// <inheritdoc cref="AlignerOptions.SimilarityThreshold"/>
    public float? Threshold { get; init; }
}
