using System.Text.RegularExpressions;

namespace Firth.Documents;

/// <summary>SubRip, with the codes of SubStation Alpha that players accept in it.</summary>
internal sealed partial class SrtFormat() : SubtitleFormat(DocumentFormat.Srt, "srt", ".srt")
{
    protected override Regex Codes => Code();

    public override bool Recognises(ReadOnlySpan<char> head) => Start().IsMatch(head);

    protected override IEnumerable<(int? Timing, int First, int Last)> FindCues(TextDocument document)
    {
        TextLines lines = document.Lines;
        if (!document.Text.AsSpan().IsWhiteSpace() && !Enumerable.Range(0, lines.Count).Any(line => Timing().IsMatch(lines[line])))
            throw InputException.In(document.File.Name, "no line gives times, as '00:00:01,000 --> 00:00:02,500' does. Is this SubRip?");
        return lines.Blocks().SelectMany(block => Cues(lines, block.First, block.Last));
    }

    /// <summary>The runs of text in a block, which holds several subtitles if the blank lines between them were lost.</summary>
    private static IEnumerable<(int? Timing, int First, int Last)> Cues(TextLines lines, int first, int last)
    {
        for (int line = first; line <= last + 1; line++)
        {
            bool isNumber = line < last && Timing().IsMatch(lines[line + 1]) && !lines[line].Trim().ContainsAnyExceptInRange('0', '9');
            if (line <= last && !isNumber && !Timing().IsMatch(lines[line]))
                continue;
            if (first < line)
                yield return (first > 0 && Timing().IsMatch(lines[first - 1]) ? first - 1 : null, first, line - 1);
            first = line + 1;
        }
    }

    [GeneratedRegex(@"\A[0-9]+\s+[0-9:,.]+ *-->")]
    private static partial Regex Start();

    [GeneratedRegex(@"\A\s*-?[0-9]+:[0-9:,.]+\s*-+>")]
    private static partial Regex Timing();

    [GeneratedRegex(
        @"</?(?<name>[ibus]|font)(\s[^<>]*)?>|\{/?(?<name>[ibu])\}|\{\\[^{}]*\}|(?-i:(?<break>\\[Nn])|(?<space>(\\h)+))",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Code();
}
