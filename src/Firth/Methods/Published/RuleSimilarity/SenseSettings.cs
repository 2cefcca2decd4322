using System.Text.Json;

namespace Firth.Methods.Published.RuleSimilarity;

/// <summary>Which sense features to compute, and how.</summary>
internal sealed record SenseSettings
{
    private const string Alg2 = "sense-similarity";

    /// <summary>The method that gives the default features, and one for each feature, which has the feature's name.</summary>
    public static IEnumerable<string> MethodNames =>
        Enum.GetValues<SimilarityMeasure>().Where(feature => feature != SimilarityMeasure.NoContext).Select(NameOf).Prepend(Alg2);

    /// <summary>By default, Alg2 with the cosine.</summary>
    public IReadOnlyList<SimilarityMeasure> Features { get; init; } =
        [SimilarityMeasure.Source, SimilarityMeasure.Target, SimilarityMeasure.Cosine, SimilarityMeasure.NoContext];

    /// <summary>How many words on either side of a phrase are its context, in a table of phrase pairs.</summary>
    public int Window { get; init; } = 3;

    /// <summary>
    /// The R of <see cref="ContextSpace"/>. By default the table's number of rules; set it when the table is a part of a larger one.
    /// </summary>
    public int? RuleCount { get; init; }

    /// <summary>The features that some methods ask for, or null if none. As in the paper, the null-context feature joins any.</summary>
    public static SenseSettings? For(IReadOnlyCollection<string> methods)
    {
        IEnumerable<SimilarityMeasure> named = Enum.GetValues<SimilarityMeasure>().Where(feature => methods.Contains(NameOf(feature)));
        return named.Union(methods.Contains(Alg2) ? new SenseSettings().Features : []).ToArray() is [_, ..] features
            ? new() { Features = [.. features.Union([SimilarityMeasure.NoContext]).Order()] }
            : null;
    }

    /// <summary>The feature's name in a table, such as <c>sense-no-context</c>.</summary>
    public static string NameOf(SimilarityMeasure feature) => $"sense-{JsonNamingPolicy.KebabCaseLower.ConvertName(feature.ToString())}";
}
