using System.Text.Json.Nodes;
using Firth.Evaluation;
using Firth.Formats;
using Firth.Text;

namespace Firth.Cli.Commands.Scoring;

/// <summary>Each aligner's links against gold links, which may cover only the first lines.</summary>
internal sealed class LinkReport : IReport
{
    private readonly MarkedLinks[] _gold;
    private readonly (string Name, AlignmentScore[] Lines)[] _systems;

    public LinkReport(Invocation run, string goldPath, string[] systems)
    {
        var gold = TestFile.Read(run, goldPath);
        _gold = [.. Pharaoh.Read(gold.Lines[..gold.UsedLines], gold.Name)];
        if (_gold.All(line => line.Sure is []))
            throw InputException.In(gold.Name, "there are no sure links to score against. Write a sure link as 3-4.");
        _systems = [.. systems.Select(path => (Invocation.NameOf(path), Score(run, path, gold.Name)))];
    }

    public void WriteSummary(TextWriter output)
    {
        IEnumerable<string[]> rows =
            from system in _systems
            let score = Sum(system.Lines)
            let figures = new[] { score.ErrorRate, score.Precision, score.Recall, score.FScore }
            select figures.Select(Layout.Text).Append(system.Name).ToArray();
        Layout.WriteTable(output, [["AER", "precision", "recall", "F", "system"], .. rows]);
    }

    public void WriteSentences(TextWriter output)
    {
        for (int line = 0; line < _gold.Length; line++)
            output.WriteLine(string.Join('\t', _systems.Select(system => Layout.Text(system.Lines[line].ErrorRate))));
    }

    public JsonObject ToJson(bool withSentences) => new()
    {
        ["lines"] = _gold.Length,
        ["systems"] = new JsonArray([.. _systems.Select(system => ToJson(system.Name, system.Lines, withSentences))]),
    };

    private static JsonObject ToJson(string name, AlignmentScore[] lines, bool withSentences)
    {
        AlignmentScore score = Sum(lines);
        var entry = new JsonObject
        {
            ["file"] = name,
            ["aer"] = Layout.Number(score.ErrorRate),
            ["precision"] = Layout.Number(score.Precision),
            ["recall"] = Layout.Number(score.Recall),
            ["f"] = Layout.Number(score.FScore),
            ["links"] = score.Links,
            ["sureLinks"] = score.Sure,
        };
        if (withSentences)
            entry["sentences"] = new JsonArray([.. lines.Select(line => Layout.Number(line.ErrorRate))]);
        return entry;
    }

    private static AlignmentScore Sum(AlignmentScore[] lines) => lines.Aggregate((sum, line) => sum + line);

    private AlignmentScore[] Score(Invocation run, string path, string goldName)
    {
        string name = Invocation.NameOf(path);
        Link[][] links = [.. Pharaoh.Read(run.ReadLines(path), name).Take(_gold.Length).Select(TestFile.AllLinks)];
        if (links.Length < _gold.Length)
            throw new InputException($"{name} has {links.Length} lines but {goldName} has {_gold.Length}. Align every gold pair.");

        // Gold files come in both directions and both numberings, and a mix-up gives a plausible, wrong score.
        AlignmentScore[] scores = Score(links, link => link);
        if (IsMuchBetter(link => new(link.Target, link.Source)))
            run.Job.Warn($"{name} fits {goldName} much better with source and target swapped. Check the direction.");
        else if (IsMuchBetter(link => new(link.Source + 1, link.Target + 1)))
            run.Job.Warn($"{goldName} seems to count words from 1. Links are read as counting from 0.");
        return scores;

        bool IsMuchBetter(Func<Link, Link> change) => Sum(Score(links, change)).ErrorRate < Sum(scores).ErrorRate - 10;
    }

    private AlignmentScore[] Score(Link[][] links, Func<Link, Link> change) =>
        [.. links.Zip(_gold, (line, gold) => AlignmentScore.Of(line.Select(change), gold.Sure, gold.Possible))];
}
