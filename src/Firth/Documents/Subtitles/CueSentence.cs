using System.Text.RegularExpressions;
using Firth.Messages;
using Firth.Text.Scanning;

namespace Firth.Documents;

/// <summary>Subtitles over which one sentence runs. They are translated as one text, which is then shared out among them.</summary>
internal sealed partial class CueSentence(Cue[] cues)
{
    private const int MostCues = 6, MostCharacters = 300;

    /// <summary>In seconds. After a longer silence, another thought begins.</summary>
    private const double LongestPause = 2;

    /// <summary>As a share of the whole text, how far from its proportional place a cut may move to follow a comma.</summary>
    private const double PullOfPunctuation = 0.12;

    /// <summary>The words of each cue, without the codes that place or style the whole of it.</summary>
    private readonly Range[] _words = Array.ConvertAll(cues, cue => WordsOf(cue.Text));

    public Cue[] Cues => cues;

    public static IEnumerable<CueSentence> Among(Cue[] all)
    {
        bool marksEnds = all.Length > MostCues
            && 2 * all.Count(cue => ShownText(cue) is [.., var last] && Characters.IsStop(last)) > all.Length;
        List<Cue> open = [];
        foreach (Cue cue in all)
        {
            bool isFull = open.Count == MostCues || open.Sum(each => each.Text.Length) > MostCharacters;
            if (isFull || open.Count > 0 && !RunsOn(open[^1], cue, marksEnds))
            {
                yield return new([.. open]);
                open.Clear();
            }
            open.Add(cue);
        }

        if (open.Count > 0)
            yield return new([.. open]);
    }

    public Passage ToPassage()
    {
        if (cues is [var only])
            return new(only.Text, LineBreaks.Subtitle);
        var joined = new SegmentBuilder();
        foreach ((int index, Cue cue) in cues.Index())
            joined.Append(index == 0 ? "" : "\n").Append(cue.Text, _words[index]);
        return new(Layout.Flatten(joined.Build()), LineBreaks.Spaces);
    }

    /// <summary>The new text of each cue, in proportion to the length of its old one.</summary>
    public Segment[] Share(Segment translation)
    {
        if (cues.Length == 1)
            return [translation];

        Segment[] sources = [.. cues.Zip(_words, (cue, words) => cue.Text[words])];
        (List<(Match Gap, int Column)> places, int width) = Layout.BreakPlaces(translation);
        var shares = new Segment[cues.Length];
        (int start, int next, double total) = (0, 0, sources.Sum(source => source.Length));
        for (int index = 0; index < cues.Length; index++)
        {
            // With fewer words than cues, the last words stay on the screen.
            int last = Math.Max(next, places.Count - (cues.Length - 1 - index));
            if (index == cues.Length - 1 || next >= places.Count)
            {
                shares[index] = Closed(translation, start, translation.Length);
                continue;
            }

            double ideal = sources[..(index + 1)].Sum(source => source.Length) / total;
            next = Enumerable.Range(next, last - next + 1).MinBy(place => Math.Abs((double)places[place].Column / width - ideal)
                - (char.IsPunctuation(translation.Text[places[place].Gap.Index - 1]) ? PullOfPunctuation : 0));
            Match gap = places[next++].Gap;
            (shares[index], start) = (Closed(translation, start, gap.Index), gap.Index + gap.Length);
        }

        return [.. cues.Select((cue, index) => new SegmentBuilder().Append(cue.Text, .._words[index].Start)
            .Append(Layout.Wrap(shares[index], sources[index])).Append(cue.Text, _words[index].End..).Build())];
    }

    /// <summary>A stretch of a text, in which the pairs of codes that it cuts are opened and closed.</summary>
    private static Segment Closed(Segment text, int start, int end)
    {
        var closed = new SegmentBuilder();
        foreach (Code code in OpenAt(start))
            closed.Append(code);
        closed.Append(text, start..end);
        foreach (Code code in OpenAt(end).Reverse())
            closed.Append(text.Codes[code.Partner]);
        return closed.Build();

        IEnumerable<Code> OpenAt(int offset) =>
            text.Codes.Where(code => code is { IsNative: true, Role: CodeRole.Opening } && code.End <= offset
                && text.Codes[code.Partner].Start >= offset);
    }

    private static Range WordsOf(Segment text)
    {
        (int start, int end) = text.Core();
        while (text.CodeAt(start) is { } code && (code.Role == CodeRole.Markup || code.Partner >= 0 && text.Codes[code.Partner].End == end))
        {
            end = code.Partner >= 0 ? text.Codes[code.Partner].Start : end;
            start = end - text.Text.AsSpan(code.End, end - code.End).TrimStart().Length;
        }
        return start..end;
    }

    private static string ShownText(Cue cue) => cue.Text.WithMarkup(_ => "").Text.Trim();

    private static bool RunsOn(Cue first, Cue second, bool marksEnds)
    {
        (string before, string after) = (ShownText(first), ShownText(second));
        if (!(second.ShownFrom - first.ShownUntil <= LongestPause && second.ShownFrom > first.ShownFrom) || before == "" || after == ""
            || NotOneVoice().IsMatch(before) || NotOneVoice().IsMatch(after) || VoiceOf(first) != VoiceOf(second)
            || HasBoundary(first) || HasBoundary(second))
            return false;

        // A missing stop tells by itself only in a file that ends most of its subtitles with one. Titles are often in capitals.
        bool isOpen = char.IsLetterOrDigit(before[^1]);
        return before[^1] is ',' or '،' or '、' or '，' || (isOpen || before[^1] is ';' or ':') && char.IsLower(after[0])
            || isOpen && marksEnds && !char.IsUpper(before[^1]);

        static bool HasBoundary(Cue cue) => cue.Text.Codes.Any(code => code.Role == CodeRole.Break);

        static string? VoiceOf(Cue cue) =>
            Array.Find(cue.Text.Codes, code => code.Spelling.StartsWith("<v", StringComparison.Ordinal))?.Spelling;
    }

    // Songs, sounds, and the dashes or names of speakers.
    [GeneratedRegex(@"[♪♫♬♩\[\]]|^\s*([-‐–—―－#(]|>>|\p{Lu}{2,}:)", RegexOptions.Multiline)]
    private static partial Regex NotOneVoice();
}
