using System.Text.RegularExpressions;
using Firth.Languages;
using Firth.Messages;
using Firth.Text.Scanning;

namespace Firth.Documents;

/// <summary>What subtitle formats share. Numbers, times and styling stay, and each subtitle keeps its number of lines.</summary>
internal abstract partial class SubtitleFormat(DocumentFormat kind, string name, string extension) : Format(kind, name, extension)
{
    /// <summary>
    /// Finds a cue's codes. The group <c>name</c> pairs them, and <c>break</c> and <c>space</c> mark those that are white space.
    /// </summary>
    protected abstract Regex Codes { get; }

    public override Document Open(DocumentFile file)
    {
        var document = new TextDocument(file);
        TextLines lines = document.Lines;
        bool isRightToLeft = LanguageTag.Parse(file.To).IsRightToLeft;
        foreach (CueSentence sentence in CueSentence.Among([.. FindCues(document).Select(cue => Read(document, cue))]))
        {
            var unit = new Unit(sentence.ToPassage()) { Line = document.LineOf(sentence.Cues[0].Start) };
            document.Add(unit, sentence.Cues[0].Start, (translation, edits) =>
            {
                foreach ((Cue cue, Segment text) in sentence.Cues.Zip(sentence.Share(translation.Forms[0])))
                {
                    // Each line gets the mark that set its direction, if that still holds. A blank line would end the subtitle early.
                    string mark = isRightToLeft && document.Text[cue.Start] is ('\u200F' or '\u202B') and var opening ? $"{opening}" : "";
                    edits.Replace(cue.Start, cue.End, mark + LineEnds().Replace(text.Write(Escape), lines.NewLine + mark));
                }
            });
        }

        return document;
    }

    /// <summary>For each subtitle, the line with its times if it has one, and the first and last of its text.</summary>
    protected abstract IEnumerable<(int? Timing, int First, int Last)> FindCues(TextDocument document);

    protected virtual string Unescape(string text) => text;

    protected virtual string Escape(string text) => text;

    /// <summary>The cue without its marks of direction, unless they are all that it has.</summary>
    private static string Undirected(string cue) =>
        WritingDirection.WithoutMarks(cue) is var bare && bare != cue && !string.IsNullOrWhiteSpace(bare) ? bare.Trim() : cue;

    private Cue Read(TextDocument document, (int? Timing, int First, int Last) place)
    {
        (int start, int end) = (document.Lines.Start(place.First), document.Lines.End(place.Last));
        (string cue, var passage, int copied) = (Undirected(document.Text[start..end]), new PassageBuilder(LineBreaks.Subtitle), 0);
        foreach (Match code in Codes.Matches(cue))
        {
            passage.Text(Unescape(cue[copied..code.Index]));
            copied = code.Index + code.Length;
            string tag = code.Groups["name"].Value.ToLowerInvariant();
            if (code.Groups["break"].Success || code.Groups["space"].Success)
                passage.Single(new Code(CodeRole.Break, code.Value) { Order = EndsText(code, cue) ? CodeOrder.Fixed : CodeOrder.Free });
            else if (tag == "")
                passage.Single(code.Value);
            else if (code.ValueSpan[1] == '/')
                passage.Close(tag, code.Value);
            else
                passage.Open(tag, code.Value);
        }

        (double from, double until) = Cue.TimesOf(place.Timing is int line ? document.Lines[line] : "");
        return new(passage.Text(Unescape(cue[copied..])).Build().Segment, start, end, from, until);
    }

    /// <summary>A line break in code ends the text before it, unless that goes on in lower case.</summary>
    private static bool EndsText(Match code, string cue) =>
        code.Groups["break"].Success && !char.IsLower(cue.AsSpan().At(code.Index + code.Length));

    [GeneratedRegex(@"[\r\n](\s*[\r\n])?")]
    private static partial Regex LineEnds();
}
