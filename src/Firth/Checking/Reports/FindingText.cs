using System.Text.Json;
using static System.FormattableString;

namespace Firth.Checking;

/// <summary>What every report says of a finding in the same way.</summary>
internal static class FindingText
{
    public static string NameOf<T>(T value)
        where T : Enum => JsonNamingPolicy.CamelCase.ConvertName($"{value}");

    public static string Place(this Finding finding) =>
        finding is { File: { } file, Line: { } line }
            ? Invariant($"{file}:{line}")
            : Invariant($"{finding.File} pair {finding.Pair}").TrimStart();

    /// <summary>A user's text on one line, with no character that a terminal would obey.</summary>
    public static string Printable(string text) => string.Concat(text.Select(character => char.IsControl(character) ? ' ' : character));

    public static void Write(TextWriter output, Finding finding)
    {
        output.WriteLine(Printable(
            Invariant($"{finding.Place()}: {NameOf(finding.Severity)}: {NameOf(finding.Kind)} ({finding.Score:F2}): {finding.Message}")));
        foreach (string line in finding.Evidence.Prepend(Side(finding.Target, finding.TargetWords))
            .Prepend(Side(finding.Source, finding.SourceWords)))
            output.WriteLine($"    {Printable(line)}");

        static string Side(string text, IReadOnlyList<string> words) => words is [] ? text : $"{text}    [{string.Join(", ", words)}]";
    }
}
