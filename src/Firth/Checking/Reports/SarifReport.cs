using System.Text.Json.Nodes;

namespace Firth.Checking;

/// <summary>Findings in SARIF 2.1.0, which code hosts show beside the lines of a change.</summary>
internal static class SarifReport
{
    public static void Write(TextWriter output, IReadOnlyList<Finding> findings)
    {
        var driver = new JsonObject
        {
            ["name"] = "Firth",
            ["version"] = typeof(SarifReport).Assembly.GetName().Version!.ToString(3),
            ["rules"] = new JsonArray(
                [.. Enum.GetValues<FindingKind>().Select(kind => new JsonObject { ["id"] = FindingText.NameOf(kind) })]),
        };
        var run = new JsonObject
        {
            ["tool"] = new JsonObject { ["driver"] = driver },
            ["results"] = new JsonArray([.. findings.Select(Result)])
        };
        var log = new JsonObject
        {
            ["$schema"] = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json",
            ["version"] = "2.1.0",
            ["runs"] = new JsonArray(run),
        };
        output.WriteLine(log.ToJsonString(new() { WriteIndented = true, NewLine = "\n" }));
    }

    private static JsonObject Result(Finding finding)
    {
        IEnumerable<string> lines = [finding.Message, $"Source: {finding.Source}", $"Target: {finding.Target}", .. finding.Evidence];
        return new()
        {
            ["ruleId"] = FindingText.NameOf(finding.Kind),
            ["level"] = FindingText.NameOf(finding.Severity),
            ["rank"] = Math.Round(100 * finding.Score, 2),
            ["message"] = new JsonObject { ["text"] = string.Join('\n', lines.Select(Escape)) },
            ["locations"] = finding.File is { } file ? new JsonArray(Location(file, finding.Line)) : [],
            ["partialFingerprints"] = new JsonObject { ["firthFinding/v1"] = finding.Id },
            ["properties"] = new JsonObject { ["pair"] = finding.Pair },
        };
    }

    // In a message, braces would be arguments and brackets links.
    private static string Escape(string text) =>
        text.Replace(@"\", @"\\").Replace("[", @"\[").Replace("]", @"\]").Replace("{", "{{").Replace("}", "}}");

    private static JsonObject Location(string file, long? line)
    {
        string relative = Path.GetRelativePath(".", file).Replace('\\', '/');
        string uri = Path.IsPathRooted(relative) || relative.StartsWith("../", StringComparison.Ordinal)
            ? new Uri(Path.GetFullPath(file)).AbsoluteUri
            : string.Join('/', relative.Split('/').Select(Uri.EscapeDataString));
        var physical = new JsonObject { ["artifactLocation"] = new JsonObject { ["uri"] = uri } };
        if (line is not null)
            physical["region"] = new JsonObject { ["startLine"] = line };
        return new() { ["physicalLocation"] = physical };
    }
}
