using System.Runtime.Intrinsics;

namespace Firth.Evaluation;

/// <summary><see cref="Bleu"/> over text.</summary>
internal sealed class BleuMetric(string[][] references, ScoreTokenizer tokenizer) : AdditiveMetric
{
    private readonly ReferenceWords _references = new(references, text => tokenizer.Split(text));

    public override string Name => "BLEU";

    public override string Settings => $"eff:no|tok:{tokenizer.Name()}|smooth:exp";

    public override double[] Measure(int sentence, string translation)
    {
        (Vector128<int> matches, Vector128<int> totals, int referenceLength) =
            new Bleu(_references.Sentences[sentence]).Measure(_references.Encode(translation));
        return [matches[0], matches[1], matches[2], matches[3], totals[0], totals[1], totals[2], totals[3], referenceLength];
    }

    public override double Score(double[] sum) => 100 * Unpack(sum).Score;

    public override double SentenceScore(double[] statistics) => 100 * Unpack(statistics).SentenceScore;

    public override OrderedDictionary<string, double> Details(double[] sum)
    {
        BleuStatistics bleu = Unpack(sum);
        return new()
        {
            ["precision1"] = Precision(0),
            ["precision2"] = Precision(1),
            ["precision3"] = Precision(2),
            ["precision4"] = Precision(3),
            ["brevityPenalty"] = bleu.BrevityPenalty,
            ["length"] = bleu.Length,
            ["referenceLength"] = bleu.ReferenceLength,
        };

        double Precision(int n) => 100.0 * bleu.Matches[n] / Math.Max(1, bleu.Totals[n]);
    }

    private static BleuStatistics Unpack(double[] sum)
    {
        int[] counts = Array.ConvertAll(sum, count => (int)count);
        return new(Vector128.Create(counts, 0), Vector128.Create(counts, Bleu.Order), counts[^1]);
    }
}
