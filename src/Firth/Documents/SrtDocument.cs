using System.Text.RegularExpressions;
using Firth.Languages;
using Firth.Text.Scanning;

namespace Firth.Documents;

/// <summary>Translates SubRip subtitles one by one. Numbers and times stay, and each subtitle keeps its number of lines.</summary>
internal static partial class SrtDocument
{
    public static string Translate(string text, Drafter drafter)
    {
        var lines = new TextLines(text);
        if (!text.AsSpan().IsWhiteSpace() && !Enumerable.Range(0, lines.Count).Any(line => Timing().IsMatch(lines[line])))
            throw InputException.In(drafter.Name, "no line gives times, as '00:00:01,000 --> 00:00:02,500' does. Is this SubRip?");

        (int First, int Last)[] cues = [.. lines.Blocks().SelectMany(block => Cues(lines, block.First, block.Last))];
        Passage[] passages = [.. cues.Select(cue => ToPassage(Undirected(text[lines.Start(cue.First)..lines.End(cue.Last)])))];
        bool isRightToLeft = LanguageTag.Parse(drafter.To).IsRightToLeft;
        var edits = new Edits(text);
        foreach (((int first, int last), string? draft) in cues.Zip(drafter.Draft(passages, plain => plain)))
        {
            if (!drafter.Count(draft is not null, () => first + 1))
                continue;

            // Each line gets the mark that set its direction, if that still holds. A blank line would end the subtitle early.
            string mark = isRightToLeft && lines[first] is [('\u200F' or '\u202B') and var opening, ..] ? $"{opening}" : "";
            edits.Replace(lines.Start(first), lines.End(last), mark + LineEnds().Replace(draft!, lines.NewLine + mark));
        }

        return edits.Apply();
    }

    /// <summary>The runs of text in a block, which holds several subtitles if the blank lines between them were lost.</summary>
    private static IEnumerable<(int First, int Last)> Cues(TextLines lines, int first, int last)
    {
        for (int line = first; line <= last + 1; line++)
        {
            bool isNumber = line < last && Timing().IsMatch(lines[line + 1]) && !lines[line].Trim().ContainsAnyExceptInRange('0', '9');
            if (line <= last && !isNumber && !Timing().IsMatch(lines[line]))
                continue;
            if (first < line)
                yield return (first, line - 1);
            first = line + 1;
        }
    }

    /// <summary>The cue without its marks of direction, unless they are all that it has.</summary>
    private static string Undirected(string cue) =>
        WritingDirection.WithoutMarks(cue) is var bare && bare != cue && !string.IsNullOrWhiteSpace(bare) ? bare.Trim() : cue;

    private static Passage ToPassage(string cue)
    {
        var passage = new PassageBuilder(LineBreaks.Subtitle);
        int copied = 0;
        foreach (Match code in Code().Matches(cue))
        {
            passage.Text(cue[copied..code.Index]);
            copied = code.Index + code.Length;
            string name = code.Groups["name"].Value.ToLowerInvariant();
            if (name == "")
                passage.Single(code.Value);
            else if (code.ValueSpan[1] == '/')
                passage.Close(name, code.Value);
            else
                passage.Open(name, code.Value);
        }

        return passage.Text(cue[copied..]).Build();
    }

    [GeneratedRegex(@"\A\s*-?[0-9]+:[0-9:,.]+\s*-+>")]
    private static partial Regex Timing();

    [GeneratedRegex(
        @"</?(?<name>[ibus]|font)(\s[^<>]*)?>|\{/?(?<name>[ibu])\}|\{\\[^{}]*\}",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Code();

    [GeneratedRegex(@"[\r\n](\s*[\r\n])?")]
    private static partial Regex LineEnds();
}
