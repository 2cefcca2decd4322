using System.Text.Json;

namespace Firth.Methods.Published.RuleSimilarity;

/// <summary>Which sense features to compute, and how.</summary>
internal sealed record SenseSettings
{
    /// <summary>By default, Alg2 with the cosine.</summary>
    public IReadOnlyList<SimilarityMeasure> Features { get; init; } =
        [SimilarityMeasure.Source, SimilarityMeasure.Target, SimilarityMeasure.Cosine, SimilarityMeasure.NoContext];

    /// <summary>How many words on either side of a phrase are its context, in a table of phrase pairs.</summary>
    public int Window { get; init; } = 3;

    /// <summary>
    /// The R of <see cref="ContextSpace"/>. By default the table's number of rules; set it when the table is a part of a larger one.
    /// </summary>
    public int? RuleCount { get; init; }

    /// <summary>The feature's name in a table, such as <c>sense-no-context</c>.</summary>
    public static string NameOf(SimilarityMeasure feature) => $"sense-{JsonNamingPolicy.KebabCaseLower.ConvertName(feature.ToString())}";
}
