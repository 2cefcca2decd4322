using Firth.Alignment;
using Firth.Evaluation;

namespace Firth.Benchmarks.Alignment;

internal sealed class AlignmentBenchmark() : Benchmark("alignment", "Alignment error rate with default settings, on six gold sets.")
{
    protected override void Run()
    {
        var table = new Table("set", "pairs", "precision", "recall", "AER", "AER, held-out half", "AER, grow-diag-final-and");
        List<double[]> rows = [];
        foreach (string name in (string[])[.. GoldSet.XlWa, "tsinghua", "hansards"])
        {
            var set = new GoldSet(Data($"align/{name}"));
            using WordAligner aligner = set.Train(new(), Job);
            AlignmentScore[] lines = set.Score(aligner);
            AlignmentScore all = GoldSet.Sum(lines), heldOut = GoldSet.Sum(lines.Where((_, index) => index % 2 == 1));
            AlignmentScore grown = GoldSet.Sum(set.Score(aligner, new() { Symmetrization = Symmetrization.GrowDiagFinalAnd }));
            rows.Add([all.Precision, all.Recall, all.ErrorRate, heldOut.ErrorRate, grown.ErrorRate]);
            table.Row([name, $"{set.Count:N0}", .. rows[^1].Select(figure => $"{figure:F1}")]);
            if (name == GoldSet.XlWa[^1])
                table.Row(["XL-WA, mean", "", .. rows[0].Select((_, column) => $"{rows.Average(row => row[column]):F1}")]);
        }
    }
}
