using Firth.Evaluation;
using Firth.Text;

namespace Firth.Benchmarks.Papers;

/// <summary>A table of systems, each with its gain over one baseline.</summary>
internal sealed class Comparison
{
    private readonly Testbed _bed;
    private readonly Contender _baseline;
    private readonly bool _choosesDefault;
    private readonly Table _table;

    /// <param name="bed">Tunes and tests.</param>
    /// <param name="baseline">The first row.</param>
    /// <param name="choosesDefault">Whether to give the gains on the development set too, by which a default is chosen.</param>
    public Comparison(Testbed bed, Contender baseline, bool choosesDefault = false)
    {
        (_bed, _baseline, _choosesDefault) = (bed, baseline, choosesDefault);
        string[] development = choosesDefault ? ["gain in development"] : [];
        _table = new([bed.Set.Corpus.Name, "BLEU", "gain", "by seed", "chrF", "length ratio", .. development]);
        Add(baseline);
    }

    public void Add(Contender system)
    {
        PaperSet set = _bed.Set;
        Score[] before = Bleu(_baseline, "test", set.Test), after = Bleu(system, "test", set.Test);
        string[] development = _choosesDefault
            ? [Lead(Bleu(_baseline, "development", set.Development), Bleu(system, "development", set.Development))]
            : [];
        _table.Row(
        [
            system.Name, $"{after.Average(run => run.Value):F2}", Lead(before, after),
            string.Join(", ", after.Select(run => $"{run.Value:F2}")),
            $"{_bed.Score(Metric.Chrf, _bed.Translate(system), set.Test).Average(run => run.Value):F2}",
            $"{after.Average(run => run.Details["length"] / run.Details["referenceLength"]):F3}", .. development,
        ]);

        string Lead(Score[] baseline, Score[] other) => system == _baseline ? "" : $"{Gain.Of(baseline, other)}";
    }

    private Score[] Bleu(Contender system, string part, SentencePair[] pairs) =>
        _bed.Score(Metric.Bleu, _bed.Translate(system, part, pairs), pairs);
}
