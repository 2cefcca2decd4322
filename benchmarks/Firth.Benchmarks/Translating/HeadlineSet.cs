using Firth.Evaluation;
using Firth.Formats;

namespace Firth.Benchmarks.Translating;

/// <summary>A prepared corpus on which Moses was measured, with the file of Moses's translations of its test set.</summary>
internal sealed record HeadlineSet(string Name, string From, string To, int Pairs, string MosesOutput)
{
    public static HeadlineSet News { get; } = new("news", "es", "en", 100_000, "peers/moses.news-test.tuned.en");

    public static HeadlineSet[] All { get; } = [new("multi30k", "en", "fr", 29_000, "peers/moses.multi30k-test.tuned.fr"), News];

    public string Source(string part) => $"{Name}/{part}.{From}.gz";

    public string Target(string part) => $"{Name}/{part}.{To}.gz";

    /// <summary>The name in the work folder of the model that the translation benchmark trains.</summary>
    public string ModelFile(string? without = null) => without is null ? $"{Name}.firth" : $"{Name}.without.firth";

    /// <summary>Scores translations of the test set in lower case, with no further tokenisation.</summary>
    public Scorer CreateScorer(Func<string, string> data)
    {
        var corpus = PublicCorpus.In(data(Name));
        return corpus.ScorerFor(corpus.Pairs("test"));
    }

    /// <summary>Runs firth train on the set's first <see cref="Pairs"/> pairs, tuning on its development set.</summary>
    public Measurement Train(Func<string, string> data, Func<string, string> work, string model, params string[] flags)
    {
        File.WriteAllLines(work("train.source"), TextFile.ReadLines(data(Source("train"))).Take(Pairs));
        File.WriteAllLines(work("train.target"), TextFile.ReadLines(data(Target("train"))).Take(Pairs));
        return ChildProcess.Firth(
        [
            "train", "--source", work("train.source"), "--target", work("train.target"), "--from", From, "--to", To, "--tokenized",
            "--dev-source", data(Source("dev")), "--dev-target", data(Target("dev")), "-o", model, .. flags,
        ]);
    }
}
