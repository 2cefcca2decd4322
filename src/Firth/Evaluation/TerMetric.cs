namespace Firth.Evaluation;

/// <summary>TER (Snover and others 2006): the edits to the nearest reference, over the references' mean length.</summary>
internal sealed class TerMetric(string[][] references) : AdditiveMetric
{
    private readonly ReferenceWords _references = new(references, text => ScoringText.SplitAtSpaces(ScoringText.Lower(text)));

    public override string Name => "TER";

    public override string Settings => "tok:tercom|norm:no|punct:yes|asian:no";

    public override double[] Measure(int sentence, string translation)
    {
        int[] words = _references.Encode(translation);
        int[][] targets = _references.Sentences[sentence];
        return [targets.Min(target => ShiftSearch.CountEdits(words, target)), targets.Average(target => target.Length)];
    }

    public override double Score(double[] sum) => 100 * (sum[1] > 0 ? sum[0] / sum[1] : Math.Sign(sum[0]));

    public override OrderedDictionary<string, double> Details(double[] sum) =>
        new() { ["edits"] = sum[0], ["referenceLength"] = sum[1] };
}
