using System.Text.Json.Nodes;
using Firth.Evaluation;
using Firth.Infrastructure;

namespace Firth.Cli.Commands.Scoring;

/// <summary>Each system's score by each metric, and how it compares with the first system's.</summary>
internal sealed class TranslationReport : IReport
{
    private readonly TestFile[] _systems;
    private readonly Score[][] _scores;
    private readonly Bootstrap? _bootstrap;
    private readonly CancellationToken _cancellation;

    public TranslationReport(Scorer scorer, Metric[] metrics, TestFile[] systems, Bootstrap? bootstrap, Job job)
    {
        (_systems, _bootstrap, _cancellation) = (systems, bootstrap, job.Cancellation);
        _scores = [.. systems.Select(ScoresOf)];

        Score[] ScoresOf(TestFile file) => [.. metrics.Select(metric => scorer.Score(metric, file.Lines, job.Progress, job.Cancellation))];
    }

    public void WriteSummary(TextWriter output)
    {
        if (_bootstrap is null)
        {
            Layout.WriteTable(output, [.. _scores[0].Select(score => new[] { score.Name, Layout.Text(score.Value), score.Signature })]);
            return;
        }

        IEnumerable<string[]> rows =
            from metric in Enumerable.Range(0, _scores[0].Length)
            from system in Enumerable.Range(0, _systems.Length)
            select Row(system, metric, _bootstrap);
        Layout.WriteTable(output, [["metric", "score", "95% interval", "p", "system"], .. rows]);
        output.WriteLine();
        Layout.WriteTable(output, [.. _scores[0].Select(score => new[] { score.Name, Signature(score) })]);
    }

    public void WriteSentences(TextWriter output)
    {
        Score[] columns = [.. _scores.SelectMany(scores => scores)];
        for (int line = 0; line < _systems[0].Lines.Length; line++)
            output.WriteLine(string.Join('\t', columns.Select(score => Layout.Text(score.Sentences[line]))));
    }

    public JsonObject ToJson(bool withSentences)
    {
        var systems = new JsonArray();
        foreach ((int system, TestFile file) in _systems.Index())
        {
            var entry = new JsonObject { ["file"] = file.Name };
            foreach ((int metric, Score score) in _scores[system].Index())
                entry[score.Name.ToLowerInvariant()] = ToJson(system, metric, withSentences);
            systems.Add(entry);
        }

        return new() { ["lines"] = _systems[0].Lines.Length, ["systems"] = systems };
    }

    private JsonObject ToJson(int system, int metric, bool withSentences)
    {
        Score score = _scores[system][metric];
        var entry = new JsonObject { ["score"] = Layout.Number(score.Value), ["signature"] = Signature(score) };
        foreach ((string name, double value) in score.Details)
            entry[name] = Layout.Number(value);
        if (_bootstrap?.Interval(score, _cancellation) is var (low, high))
            entry["interval"] = new JsonArray(Layout.Number(low), Layout.Number(high));
        if (PValue(system, metric) is { } p)
            entry["p"] = p;
        if (withSentences)
            entry["sentences"] = new JsonArray([.. score.Sentences.Select(Layout.Number)]);
        return entry;
    }

    private string[] Row(int system, int metric, Bootstrap bootstrap)
    {
        Score score = _scores[system][metric];
        (double low, double high) = bootstrap.Interval(score, _cancellation);
        string p = FormattableString.Invariant($"{PValue(system, metric):F4}");
        return [score.Name, Layout.Text(score.Value), $"{Layout.Text(low)} to {Layout.Text(high)}", p, _systems[system].Name];
    }

    private double? PValue(int system, int metric) =>
        system == 0 ? null : _bootstrap?.PValue(_scores[0][metric], _scores[system][metric], _cancellation);

    private string Signature(Score score) => _bootstrap is null
        ? score.Signature
        : FormattableString.Invariant($"{score.Signature}|bs:{_bootstrap.Samples}|seed:{_bootstrap.Seed}");
}
