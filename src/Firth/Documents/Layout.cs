using System.Text;
using System.Text.RegularExpressions;
using Firth.Text.Scanning;

namespace Firth.Documents;

/// <summary>
/// Tells the white space that separates texts from that which only wraps one, and wraps a translation as its source was.
/// </summary>
internal static partial class Layout
{
    /// <summary>A shorter line was not broken for want of room.</summary>
    private const int ShortestWrappedLine = 40;

    /// <summary>From this length on, a line that stops after a word goes on even if the next starts with a capital.</summary>
    private const int FullLine = 60;

    private const string Dashes = @"\-‐–—―－";
    private const string Tags = """(?:<[gx][ ]id="[0-9]+"/?>)*""";
    private const string Han = @"\u3005\u3400-\u9FFF", Hiragana = @"\u3041-\u309F", Katakana = @"\u30A1-\u30FA\u30FC-\u30FF";
    private const string Kana = Hiragana + Katakana, Opening = "（「『【《〈";

    /// <summary>Small kana, and the marks that lengthen, voice or repeat what is before them.</summary>
    private const string NeverFirst = @"[ぁぃぅぇぉっゃゅょゎゕゖァィゥェォッャュョヮヵヶーヽヾ々\u3099-\u309E]";

    /// <summary>The white space that separates texts, outside pairs of tags.</summary>
    public static IEnumerable<Match> Separators(string text, LineBreaks breaks)
    {
        int depth = 0;
        foreach (Match match in breaks == LineBreaks.Spaces ? [] : (IEnumerable<Match>)GapOrPair().Matches(text))
        {
            if (match.ValueSpan[0] == '<')
                depth += match.ValueSpan[1] == '/' ? -1 : 1;
            else if (depth == 0 && Separates(text, match, breaks))
                yield return match;
        }
    }

    /// <summary>The bullet or speaker's dash that a sentence starts with, after any tags, and the space that follows it.</summary>
    public static Group Marker(string sentence, LineBreaks breaks) =>
        (breaks == LineBreaks.Subtitle ? SubtitleMarker() : ListMarker()).Match(sentence).Groups["marker"];

    /// <summary>The length of the lone tags that a text starts with. In a subtitle they place or style the whole of it.</summary>
    public static int LeadingCodes(string text) => LoneTags().Match(text).Length;

    /// <summary>Makes one line of a text. Chinese and Japanese wrap where there is no space, and are joined without one.</summary>
    public static string Flatten(string text) => Gap().Replace(text, gap =>
        gap.ValueSpan.ContainsAny('\r', '\n') && IsChineseOrJapanese(text.AsSpan().At(gap.Index - 1))
            && IsChineseOrJapanese(text.AsSpan().At(gap.Index + gap.Length)) ? "" : " ");

    public static bool IsChineseOrJapanese(char character) =>
        character is (>= '\u3001' and <= '\u30FF') or (>= '\u3400' and <= '\u9FFF') or (>= '\uFF01' and <= '\uFF9F');

    /// <summary>
    /// Breaks a translation into lines of even length, with the breaks and indents of its source, as far as it has words.
    /// </summary>
    public static string Wrap(string translation, string source)
    {
        string[] breaks = [.. Gap().Matches(source).Select(gap => gap.Value).Where(gap => gap.AsSpan().ContainsAny('\r', '\n'))];
        if (breaks.Length == 0)
            return translation;

        (List<(Match Gap, int Column)> places, int width) = BreakPlaces(translation);
        int count = Math.Min(breaks.Length, places.Count);
        var wrapped = new StringBuilder();
        (int copied, int column) = (0, 0);
        for (int line = 0, place = 0; line < count; line++, place++)
        {
            int ideal = column + (width - column) / (count + 1 - line);
            while (place < places.Count - (count - line) && places[place + 1].Column - ideal < ideal - places[place].Column)
                place++;
            (Match gap, column) = places[place];
            wrapped.Append(translation, copied, gap.Index - copied).Append(breaks[line]);
            copied = gap.Index + gap.Length;
        }

        return wrapped.Append(translation.AsSpan(copied)).ToString();
    }

    /// <summary>Where a text may be broken, and its whole width. Tags take up no columns.</summary>
    private static (List<(Match Gap, int Column)> Places, int Width) BreakPlaces(string text)
    {
        List<(Match, int)> places = [];
        int hidden = 0;
        bool isJapanese = text.AsSpan().ContainsAnyInRange('ぁ', 'ヺ');
        foreach (Match match in BreakOrTag().Matches(text))
        {
            if (match.ValueSpan is ['<', ..])
                hidden += match.Length;
            else if (!isJapanese || !match.Groups["han"].Success)
                places.Add((match, match.Index - hidden));
        }

        return (places, text.Length - hidden);
    }

    private static bool Separates(string text, Match gap, LineBreaks breaks)
    {
        ReadOnlySpan<char> before = text.AsSpan(Math.Max(0, gap.Index - 200)..gap.Index);
        ReadOnlySpan<char> after = text.AsSpan(gap.Index + gap.Length);
        before = before[(before.LastIndexOfAny('\r', '\n') + 1)..];
        int lineEnds = Math.Max(gap.ValueSpan.Count('\n'), gap.ValueSpan.Count('\r'));
        if (breaks == LineBreaks.Subtitle)
            return lineEnds > 0 && Speaker().IsMatch(after);

        // Two spaces between words are a slip, except in a list of options.
        bool isOptionList = before.TrimStart() is ['-', ..] or [.., ':'] || after is ['%', ..];
        if (lineEnds == 0)
            return gap.Length > 2 || gap.ValueSpan.Contains('\t') || isOptionList;

        after = after.IndexOfAny('\r', '\n') is >= 0 and var end ? after[..end] : after;
        return lineEnds > 1 || !RunsOn(before, after);
    }

    private static bool RunsOn(ReadOnlySpan<char> line, ReadOnlySpan<char> next)
    {
        if (line.Length < ShortestWrappedLine || line[^1] is '.' or ':' or '!' or '?' || next.IsEmpty)
            return false;
        bool isUnfinished = line.Length >= FullLine && (char.IsLower(line[^1]) || line[^1] == ',');
        return (char.IsLower(next[0]) || isUnfinished) && !Column().IsMatch(next) && !Bullet().IsMatch(next);
    }

    [GeneratedRegex(@"[ \t\r\n]+")]
    private static partial Regex Gap();

    [GeneratedRegex("""[ \t\r\n]{2,}|[\t\r\n]|<g id="[0-9]+">|</g>""")]
    private static partial Regex GapOrPair();

    // A space within {{ name }}, before a French colon or after a leading dash is not a place. Chinese breaks between any two
    // characters. A Japanese word starts with kanji or katakana, and the hiragana after it are its endings and particles.
    [GeneratedRegex(
        $$"""
        <[^<>]{1,200}>
        | (?<![{%«] | \A{{Tags}}[{{Dashes}}•*]) [ \u200B] (?!%?\}|[:;!?»])
        | (?<=[、。，！？：；）」』】》〉・]) (?=[{{Han}}{{Kana}}{{Opening}}]) (?!{{NeverFirst}})
        | (?<=[{{Han}}{{Kana}}]) (?=[{{Opening}}])
        | (?<=[{{Han}}{{Hiragana}}]) (?=[{{Katakana}}]) (?!{{NeverFirst}})
        | (?<=[{{Kana}}]) (?<![おごヵヶ]) (?=[{{Han}}]) (?!{{NeverFirst}})
        | (?<han>(?<=[{{Han}}]) (?=[{{Han}}]) (?!{{NeverFirst}}))
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex BreakOrTag();

    [GeneratedRegex($@"\A(<[^<>]*>)*[{Dashes}]")]
    private static partial Regex Speaker();

    [GeneratedRegex($@"\A{Tags}(?<marker>([{Dashes}•‣◦▪*]\s+)+)")]
    private static partial Regex ListMarker();

    // Many subtitles put no space after the dash. Before a digit it may be a minus sign.
    [GeneratedRegex($@"\A{Tags}(?<marker>([{Dashes}]+(?![-0-9])\s*)+)")]
    private static partial Regex SubtitleMarker();

    [GeneratedRegex("""\A(<x id="[0-9]+"/> *)+""")]
    private static partial Regex LoneTags();

    [GeneratedRegex(@"[^.!? ](\t|  )")]
    private static partial Regex Column();

    [GeneratedRegex(@"\A([-*•+#>\[]|\w[.)] |[0-9]+[.)] |\w+: |or: )")]
    private static partial Regex Bullet();
}
