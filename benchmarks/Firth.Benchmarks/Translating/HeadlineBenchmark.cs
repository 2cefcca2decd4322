namespace Firth.Benchmarks.Translating;

/// <summary>A benchmark on the corpora on which Moses was measured.</summary>
internal abstract class HeadlineBenchmark(string name, string description) : Benchmark(name, description)
{
    protected PublicCorpus[] Sets => [DataSet("multi30k"), News];

    /// <summary>Where the translation benchmark leaves a set's model.</summary>
    protected string ModelPath(PublicCorpus set, string? without = null) =>
        Work(without is null ? $"{set.Name}.firth" : $"{set.Name}.without.firth");

    protected Measurement Train(PublicCorpus set, string model, params string[] flags) =>
        set.RunTraining(Work("train.source"), Work("train.target"), ["-o", model, "--threads", $"{Job.Threads}", .. flags]);
}
