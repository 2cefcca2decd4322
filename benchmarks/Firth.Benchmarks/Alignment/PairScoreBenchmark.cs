using Firth.Alignment;
using Firth.Infrastructure;
using Firth.Text;

namespace Firth.Benchmarks.Alignment;

internal sealed class PairScoreBenchmark()
    : Benchmark("alignment-filter", "How well pair scores find a tenth of the news pairs that were mismatched before training.")
{
    protected override void Run()
    {
        SentencePair[] pairs = [.. News.TrainingPairs];
        int[] order = [.. Enumerable.Range(0, pairs.Length)];

        // The aligner draws its sample from stream 0, which would make that sample exactly the mismatched pairs.
        new SeededRandom(Job.Seed, stream: 1).Shuffle(order.AsSpan());
        int[] spoilt = order[..(pairs.Length / 10)];
        string[] targets = [.. spoilt.Select(pair => pairs[pair].Target)];
        for (int index = 0; index < spoilt.Length; index++)
            pairs[spoilt[index]] = pairs[spoilt[index]] with { Target = targets[(index + 1) % targets.Length] };

        using WordAligner aligner = WordAligner.Train(pairs, new() { Tokenized = true }, Job).Aligner;
        float[] scores = [.. aligner.AlignAll(pairs, null, Job).Select(pair => pair.Score)];
        int found = order.OrderBy(pair => scores[pair]).Take(spoilt.Length).Intersect(spoilt).Count();
        new Table("mismatched pairs", "among the lowest tenth", "their median score", "median score of the rest").Row(
            $"{spoilt.Length:N0}", $"{100.0 * found / spoilt.Length:F1}%", Median(spoilt), Median(order[spoilt.Length..]));

        string Median(int[] some) => $"{some.Select(pair => scores[pair]).Order().ElementAt(some.Length / 2):F2}";
    }
}
