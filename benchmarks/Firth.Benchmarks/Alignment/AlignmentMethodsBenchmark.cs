using Firth.Alignment;

namespace Firth.Benchmarks.Alignment;

internal sealed class AlignmentMethodsBenchmark() : Benchmark("alignment-methods", "Alignment error rate of each method.")
{
    protected override void Run()
    {
        string[] names = [.. GoldSet.XlWa, "tsinghua"];
        GoldSet[] sets = [.. names.Select(name => new GoldSet(Data($"align/{name}")))];
        var table = new Table(["method", .. names]);
        AlignmentMethod[] methods =
            [AlignmentMethod.Ibm1, AlignmentMethod.Ibm2, AlignmentMethod.Diagonal, AlignmentMethod.Hmm, AlignmentMethod.Joint];
        foreach (AlignmentMethod method in methods)
            table.Row([$"{method}".ToLowerInvariant(), .. sets.Select(set => ErrorRate(set, method))]);
    }

    private string ErrorRate(GoldSet set, AlignmentMethod method)
    {
        using WordAligner aligner = set.Train(new() { Method = method }, Job);
        return $"{GoldSet.Sum(set.Score(aligner)).ErrorRate:F1}";
    }
}
