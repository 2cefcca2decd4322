using System.Text.Json.Nodes;
using Firth.Evaluation;

namespace Firth.Cli.Commands.Scoring;

/// <summary>Another report, followed by how well each system translates each part of speech and its neighbours.</summary>
internal sealed class WordReport(IReport metrics, (string Name, TagScores[] Rows)[] systems) : IReport
{
    public void WriteSummary(TextWriter output)
    {
        metrics.WriteSummary(output);
        output.WriteLine();
        IEnumerable<string[]> rows =
            from tag in Enumerable.Range(0, systems[0].Rows.Length)
            from system in systems
            let row = system.Rows[tag]
            let judged = FormattableString.Invariant($"{row.Own.Words}")
            select (string[])[row.Tag, judged, Text(row.Own), .. row.Neighbours.Select(Text), system.Name];
        Layout.WriteTable(output, [["tag", "words", "correct", .. LexicalEvaluation.Offsets.Select(Heading), "system"], .. rows]);
    }

    public void WriteSentences(TextWriter output) => metrics.WriteSentences(output);

    public JsonObject ToJson(bool withSentences)
    {
        JsonObject report = metrics.ToJson(withSentences);
        foreach ((JsonNode? entry, (_, TagScores[] rows)) in report["systems"]!.AsArray().Zip(systems))
            entry!["words"] = new JsonArray([.. rows.Select(ToJson)]);
        return report;
    }

    private static JsonObject ToJson(TagScores row) => new()
    {
        ["tag"] = row.Tag,
        ["count"] = row.Count,
        ["disambiguated"] = row.Disambiguated,
        ["judged"] = row.Own.Words,
        ["correct"] = Number(row.Own),
        ["neighbours"] = new JsonObject(
            LexicalEvaluation.Offsets.Zip(row.Neighbours, (offset, score) => KeyValuePair.Create(Heading(offset), Number(score)))),
    };

    private static string Heading(int offset) => FormattableString.Invariant($"w{offset:+0;-0}");

    private static string Text(LexicalScore score) => score.Accuracy is { } accuracy ? Layout.Text(accuracy) : "-";

    private static JsonNode? Number(LexicalScore score) => score.Accuracy is { } accuracy ? Layout.Number(accuracy) : null;
}
