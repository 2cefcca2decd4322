using System.Runtime.Intrinsics;
using Firth.Evaluation;
using Firth.Infrastructure;
using Firth.Tuning;

namespace Firth.Benchmarks;

/// <summary>Times one optimisation on a random pool as large as those of tuning's last rounds.</summary>
internal sealed class OptimizerBenchmark() : Benchmark("optimizers", "Time of batch MIRA and MERT on one pool of candidates.")
{
    private const int Sentences = 1000;
    private const int Candidates = 500;
    private const int Features = 40;
    private const int ReferenceLength = 24;

    protected override void Run()
    {
        var random = new SeededRandom(Job.Seed);
        var pool = new CandidatePool([.. Enumerable.Repeat<int[][]>([], Sentences)], Features);
        foreach (CandidateList list in pool.Lists)
            list.Add([.. Enumerable.Range(0, Candidates).Select(_ => Draw(ref random))]);
        float[] start = [.. Enumerable.Repeat(1f, Features)];

        var table = new Table("optimiser", "CPU seconds");
        foreach (Optimizer optimizer in Enum.GetValues<Optimizer>())
        {
            TimeSpan before = Environment.CpuUsage.TotalTime;
            Tuner.Optimize(pool, start, new() { Optimizer = optimizer }, Job);
            table.Row($"{optimizer}", $"{(Environment.CpuUsage.TotalTime - before).TotalSeconds:F1}");
        }
    }

    // The first feature is the length, and each later one tells more about the errors than the one before.
    private static (float[] Features, BleuStatistics Statistics) Draw(ref SeededRandom random)
    {
        int length = ReferenceLength - 3 + random.Next(6), errors = 3 + random.Next(4);
        float[] features = new float[Features];
        features[0] = length;
        for (int feature = 1; feature < Features; feature++)
            features[feature] = random.NextSingle() - (0.001f * feature * errors);

        Vector128<int> totals = Vector128.CreateSequence(length, -1), wrong = Vector128.Create(3, 4, 5, 5) * errors / 2;
        return (features, new(totals - wrong, totals, ReferenceLength));
    }
}
