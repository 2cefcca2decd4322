namespace Firth.Benchmarks.Translating;

/// <summary>A prepared corpus on which Moses was measured, with the file of Moses's translations of its test set.</summary>
internal sealed record HeadlineSet(string Name, string From, string To, int Pairs, string MosesOutput)
{
    public static HeadlineSet[] All { get; } =
    [
        new("multi30k", "en", "fr", 29_000, "peers/moses.multi30k-test.tuned.fr"),
        new("news", "es", "en", 100_000, "peers/moses.news-test.tuned.en"),
    ];

    public string Source(string part) => $"{Name}/{part}.{From}.gz";

    public string Target(string part) => $"{Name}/{part}.{To}.gz";

    /// <summary>The name in the work folder of the model that the translation benchmark trains.</summary>
    public string ModelFile(string? without = null) => without is null ? $"{Name}.firth" : $"{Name}.without.firth";
}
