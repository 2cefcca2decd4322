using System.Text.Json;

namespace Firth.Rules.Similarity;

/// <summary>
/// Which sense features to compute, and how. The numbers are the paper's, but for the window, which it leaves open.
/// </summary>
internal sealed record SenseSettings
{
    /// <summary>By default, Alg2 with the cosine.</summary>
    public IReadOnlyList<SenseFeature> Features { get; init; } =
        [SenseFeature.Source, SenseFeature.Target, SenseFeature.Cosine, SenseFeature.NoContext];

    /// <summary>How many words on either side of a phrase are its context, in a table of phrase pairs.</summary>
    public int Window { get; init; } = 3;

    /// <summary>The k in w(r, c) = (F(r, c) + k) / (F(c) + kR).</summary>
    public float Smoothing { get; init; } = 0.5f;

    /// <summary>The R there. By default the table's number of rules; set it when the table is a part of a larger one.</summary>
    public int? RuleCount { get; init; }

    /// <summary>How many of its heaviest words a full context keeps in Alg2.</summary>
    public int FullWords { get; init; } = 1000;

    /// <summary>How many a shared context keeps.</summary>
    public int SharedWords { get; init; } = 100;

    /// <summary>How many a full context keeps in Alg1.</summary>
    public int FullWordsAcrossLanguages { get; init; } = 500;

    /// <summary>The feature's name in a table, such as <c>sense-no-context</c>.</summary>
    public static string NameOf(SenseFeature feature) => $"sense-{JsonNamingPolicy.KebabCaseLower.ConvertName(feature.ToString())}";
}
