using System.Text;
using Firth.Input;

namespace Firth.Documents;

/// <summary>
/// Translates plain text line for line. Only a paragraph that was clearly wrapped to a width is joined, and wrapped again.
/// </summary>
internal sealed class PlainFormat() : Format(DocumentFormat.PlainText, "text", ".txt")
{
    private const int WidestWrappedLine = 100;
    private const int MostWrappedLines = 60;

    public override Document Open(DocumentFile file)
    {
        var document = new TextDocument(file) { Encode = Encoding.UTF8.GetBytes };
        TextLines lines = document.Lines;
        (int First, int Last)[] units =
        [
            .. lines.Blocks().SelectMany(block => IsWrapped(lines, block.First, block.Last)
                ? [block]
                : Enumerable.Range(block.First, block.Last - block.First + 1).Select(line => (line, line))),
        ];
        foreach ((int first, int last) in units)
        {
            if (lines[first].Length > InputLimits.RecordLength)
                throw InputLimits.TooLong(file.Name, first + 1, "line");
            (int start, int end) = (lines.Start(first), lines.End(last));
            var unit = new Unit(Passage.OfMessage(document.Text[start..end])) { Line = first + 1 };
            document.Add(unit, start, end, translation => WithLineCount(translation.Text, last - first + 1, lines.NewLine));
        }

        return document;
    }

    /// <summary>
    /// A list of sentences must not pass for a paragraph: this starts and ends as prose does, and has a sentence that runs on.
    /// </summary>
    private static bool IsWrapped(TextLines lines, int first, int last) =>
        last - first is > 0 and < MostWrappedLines
        && !char.IsLower(lines[first].TrimStart()[0])
        && char.IsPunctuation(lines[last].TrimEnd()[^1])
        && Enumerable.Range(first, last - first + 1).All(line => lines[line].Length <= WidestWrappedLine)
        && Enumerable.Range(first + 1, last - first).Any(line => char.IsLower(lines[line].TrimStart()[0]));

    private static string WithLineCount(string draft, int count, string newLine)
    {
        string[] lines = draft.Split(newLine[^1]);
        return lines.Length <= count
            ? draft + string.Concat(Enumerable.Repeat(newLine, count - lines.Length))
            : string.Join(newLine[^1], lines[..count]).TrimEnd('\r') + ' ' + Layout.Flatten(new(string.Join(' ', lines[count..]))).Text;
    }
}
