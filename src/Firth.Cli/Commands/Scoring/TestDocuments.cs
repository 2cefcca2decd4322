using Firth.Documents;

namespace Firth.Cli.Commands.Scoring;

/// <summary>Reads documents as test files: a line for each approved translation in the first, and the same unit's in the others.</summary>
internal static class TestDocuments
{
    public static TestFile[] Read(Invocation run, string[] paths)
    {
        (string Key, string Text, UnitState State)[][] documents =
            [.. paths.Select(path => DocumentLines.Read(run.OpenInput(path), run.InputOptions).ToArray())];
        string[] keys = [.. documents[0].Where(line => line.State == UnitState.Approved && line.Text.Trim() != "").Select(line => line.Key)
            .Distinct()];
        return [.. paths.Zip(documents, (path, lines) =>
        {
            string name = Invocation.NameOf(path);
            if (lines.Length != documents[0].Length && keys.Any(key => key[0] == '#'))
                throw new InputException(
                    $"{name} has {lines.Length} paragraphs, but {paths[0]} has {documents[0].Length}. They must match one for one.");
            Dictionary<string, string> texts = lines.DistinctBy(line => line.Key).ToDictionary(line => line.Key, line => line.Text);
            int missing = keys.Count(key => string.IsNullOrEmpty(texts.GetValueOrDefault(key)));
            if (missing > 0 && missing == keys.Length)
                throw new InputException($"{name} translates none of the messages in {paths[0]}. Give two translations of one file.");
            if (missing > 0)
                run.Job.Warn($"{name} has no translation for {missing} of the {keys.Length} texts in {paths[0]}. Each counts as empty.");
            return new TestFile(name, [.. keys.Select(key => texts.GetValueOrDefault(key, ""))]);
        })];
    }
}
