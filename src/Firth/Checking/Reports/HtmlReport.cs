using System.Net;
using System.Text.RegularExpressions;
using static System.FormattableString;

namespace Firth.Checking;

/// <summary>Findings as one page that needs no other file and has no script. Its check boxes filter by style alone.</summary>
internal static class HtmlReport
{
    private const string Style = """
        :root { color-scheme: light dark; font: 15px/1.45 system-ui, sans-serif }
        body { max-width: 80rem; margin: 2rem auto; padding: 0 1rem }
        fieldset { border: 0; padding: 0; margin-bottom: 1rem } label { margin-right: 1rem; white-space: nowrap }
        table { border-collapse: collapse; width: 100%; table-layout: fixed }
        th, td { text-align: start; vertical-align: top; padding: .5rem; border-top: 1px solid #8886; overflow-wrap: anywhere }
        th:first-child { width: 12rem } td[dir] { white-space: pre-wrap } small { display: block; opacity: .8 }
        mark { background: #fd6; color: #000; border-radius: 2px }
        .error td:first-child { border-left: 4px solid #d33 } .warning td:first-child { border-left: 4px solid #d90 }
        """;

    public static void Write(TextWriter output, IReadOnlyList<Finding> findings, int pairs)
    {
        (string Name, int Count)[] kinds =
            [.. findings.CountBy(finding => finding.Kind).OrderBy(kind => kind.Key)
                .Select(kind => (FindingText.NameOf(kind.Key), kind.Value))];
        output.WriteLine($"""
            <!doctype html>
            <html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <title>Firth: findings</title><style>
            {Style}
            {string.Join('\n', kinds.Select(kind => $"body:has(#{kind.Name}:not(:checked)) .{kind.Name} {{ display: none }}"))}
            </style></head><body><main>
            {Invariant($"<h1>{findings.Count:N0} findings in {pairs:N0} pairs</h1>")}
            <fieldset><legend>Show</legend>
            {string.Join('\n', kinds.Select(CheckBox))}
            </fieldset>
            <table><thead><tr><th>Finding<th>Source<th>Target<th>Evidence</thead><tbody>
            """);
        foreach (Finding finding in findings)
        {
            string kind = FindingText.NameOf(finding.Kind), severity = FindingText.NameOf(finding.Severity);
            output.Write(Invariant($"""<tr class="{kind} {severity}"><td><b>{kind}</b> {finding.Score:F2}, {severity}"""));
            output.Write(Small(finding.Place(), finding.Context, finding.Id));
            output.Write($"""<td dir="auto">{Marked(finding.Source, finding.SourceWords)}""");
            output.Write($"""<td dir="auto">{Marked(finding.Target, finding.TargetWords)}""");
            output.WriteLine($"<td>{WebUtility.HtmlEncode(finding.Message)}{Small([.. finding.Evidence])}</tr>");
        }

        output.WriteLine("</tbody></table></main></body></html>");
    }

    private static string CheckBox((string Name, int Count) kind) =>
        Invariant($"""<label><input type="checkbox" id="{kind.Name}" checked> {kind.Name} ({kind.Count:N0})</label>""");

    private static string Small(params string?[] lines) =>
        string.Concat(lines.OfType<string>().Select(line => $"<small>{WebUtility.HtmlEncode(line)}</small>"));

    private static string Marked(string text, IReadOnlyList<string> words)
    {
        // A word of a spaced script must not be marked inside a longer one.
        string pattern = string.Join('|', words.Where(word => word != "").OrderByDescending(word => word.Length).Select(Regex.Escape));
        string[] parts = pattern == ""
            ? [text]
            : Regex.Split(text, $@"(?<![\p{{Ll}}\p{{Lu}}](?=\p{{L}}))({pattern})(?!(?<=\p{{L}})\p{{Ll}})");
        return string.Concat(parts.Select(WebUtility.HtmlEncode).Select((part, index) => index % 2 == 0 ? part : $"<mark>{part}</mark>"));
    }
}
