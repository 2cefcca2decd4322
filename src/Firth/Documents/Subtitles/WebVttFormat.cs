using System.Net;
using System.Text.RegularExpressions;

namespace Firth.Documents;

/// <summary>WebVTT. Its header, notes, styles, regions, identifiers and cue settings stay.</summary>
internal sealed partial class WebVttFormat() : SubtitleFormat(DocumentFormat.WebVtt, "vtt", ".vtt")
{
    protected override Regex Codes => Code();

    public override bool Recognises(ReadOnlySpan<char> head) =>
        head.StartsWith("WEBVTT") && (head.Length == "WEBVTT".Length || char.IsWhiteSpace(head["WEBVTT".Length]));

    protected override IEnumerable<(int? Timing, int First, int Last)> FindCues(TextDocument document)
    {
        if (!Recognises(document.Text.AsSpan().TrimStart()))
            throw InputException.In(document.File.Name, "its first line is not WEBVTT. Add that line, or check the file's name.");

        // As in a browser, a line with an arrow starts a cue wherever it stands, and only an empty line ends one.
        TextLines lines = document.Lines;
        for (int timing = 1; timing < lines.Count; timing++)
        {
            if (!HasArrow(timing))
                continue;
            (int first, int last) = (timing + 1, timing);
            while (last + 1 < lines.Count && !lines[last + 1].IsEmpty && !HasArrow(last + 1))
                last++;
            while (first <= last && lines[first].IsWhiteSpace())
                first++;
            while (first <= last && lines[last].IsWhiteSpace())
                last--;

            // A track of metadata holds JSON.
            if (first <= last && lines[first].TrimStart() is not (['{'] or ['{', '"', ..]))
                yield return (timing, first, last);
        }

        bool HasArrow(int line) => lines[line].Contains("-->", StringComparison.Ordinal);
    }

    protected override string Unescape(string text) => WebUtility.HtmlDecode(text);

    protected override string Escape(string text) => text.Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;");

    // A reading aid belongs to the source's word, and travels as one code.
    [GeneratedRegex(@"<rt[^<>]*>[^<]*</rt>|</?(?<name>[a-z]+)([.\s][^<>]*)?>|<[0-9:.]+>")]
    private static partial Regex Code();
}
