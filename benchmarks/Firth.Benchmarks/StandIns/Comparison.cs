using Firth.Engine;
using Firth.Evaluation;
using Firth.Infrastructure;
using Firth.Methods.StandIns;
using Firth.Pipeline.Core;
using Firth.Text;

namespace Firth.Benchmarks.StandIns;

/// <summary>
/// Scores variants of stand-ins against the same tuned models without. Only sentences with an unknown word are decoded again.
/// </summary>
internal sealed class Comparison
{
    private readonly ModelContents[] _models;
    private readonly SentencePair[] _pairs;
    private readonly Job _job;
    private readonly Scorer _scorer;
    private readonly int[] _affected;
    private readonly string[][] _baselines;
    private readonly Score[] _baselineBleu;
    private readonly Table _table;

    /// <param name="models">One model for each tuning seed.</param>
    /// <param name="set">The corpus whose test set is translated.</param>
    /// <param name="job">The threads.</param>
    public Comparison(ModelContents[] models, PublicCorpus set, Job job)
    {
        SentencePair[] pairs = [.. set.Pairs("test")];
        (_models, _pairs, _job, _scorer) = (models, pairs, job, set.ScorerFor(pairs));

        bool[][] unknown = Array.ConvertAll(pairs, pair => FindUnknown(models[0], pair.Source));
        _affected = [.. Enumerable.Range(0, pairs.Length).Where(pair => unknown[pair].Contains(true))];
        bool[] all = [.. unknown.SelectMany(words => words)];
        Console.WriteLine(
            $"{all.Count(true):N0} of {all.Length:N0} words are unknown, in {_affected.Length:N0} of {pairs.Length:N0} sentences.");

        _baselines = Array.ConvertAll(models, model => Translate(model, Enumerable.Range(0, pairs.Length)));
        _baselineBleu = Array.ConvertAll(_baselines, output => _scorer.Score(Metric.Bleu, output));
        _table = new("system", "BLEU", "gain", "highest p", "NIST", "chrF");
        _table.Row(
            "without stand-ins", $"{_baselineBleu.Average(score => score.Value):F2}", "", "",
            $"{Mean(Metric.Nist, _baselines):F3}", $"{Mean(Metric.Chrf, _baselines):F2}");
    }

    /// <summary>Prints the means over the seeds, and the highest of their p-values by the paired bootstrap.</summary>
    public void Add(string name, StandInPart part)
    {
        string[][] outputs = [.. _models.Select((model, seed) => Revise(_baselines[seed], model.With(StandInMethods.Name, part)))];
        Score[] bleu = Array.ConvertAll(outputs, output => _scorer.Score(Metric.Bleu, output));
        double mean = bleu.Average(score => score.Value);
        _table.Row(
            name, $"{mean:F2}", $"{mean - _baselineBleu.Average(score => score.Value):+0.00;-0.00;0.00}",
            $"{_baselineBleu.Zip(bleu, (baseline, system) => new Bootstrap().PValue(baseline, system)).Max():F3}",
            $"{Mean(Metric.Nist, outputs):F3}", $"{Mean(Metric.Chrf, outputs):F2}");
    }

    private static bool[] FindUnknown(ModelContents model, string text) =>
    [
        .. Draft.Split(model, model.Text.Prepare(text, model.SourceVocabulary), 1)
            .SelectMany(draft => Enumerable.Range(0, draft.Tokens.Length).Select(draft.IsUnknown)),
    ];

    private double Mean(Metric metric, string[][] outputs) => outputs.Average(output => _scorer.Score(metric, output).Value);

    private string[] Revise(string[] baseline, ModelContents model)
    {
        string[] output = [.. baseline];
        foreach ((int pair, string text) in _affected.Zip(Translate(model, _affected)))
            output[pair] = text;
        return output;
    }

    private string[] Translate(ModelContents contents, IEnumerable<int> pairs)
    {
        using var model = new Model(contents);
        var translator = new Translator(model, new() { Explain = false, Threads = _job.Threads });
        return [.. translator.TranslateAll(pairs.Select(pair => _pairs[pair].Source)).Select(translation => translation.Text)];
    }
}
