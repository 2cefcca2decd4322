using System.Text.RegularExpressions;
using Firth.Messages;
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
    private const string Notes = "♪♫♬♩";
    private const char Masked = '\uFFFC';
    private const string Tags = @"\uFFFC*";
    private const string Han = @"\u3005\u3400-\u9FFF", Hiragana = @"\u3041-\u309F", Katakana = @"\u30A1-\u30FA\u30FC-\u30FF";
    private const string Kana = Hiragana + Katakana, Opening = "（「『【《〈";

    /// <summary>Small kana, and the marks that lengthen, voice or repeat what is before them.</summary>
    private const string NeverFirst = @"[ぁぃぅぇぉっゃゅょゎゕゖァィゥェォッャュョヮヵヶーヽヾ々\u3099-\u309E]";

    /// <summary>The white space that separates texts, outside the file's own pairs of codes.</summary>
    public static IEnumerable<Match> Separators(Segment segment, LineBreaks breaks)
    {
        string text = Mask(segment);
        (int passed, int depth) = (0, 0);
        foreach (Match gap in breaks is LineBreaks.Spaces or LineBreaks.Wrapping ? [] : (IEnumerable<Match>)WideGap().Matches(text))
        {
            for (; passed < segment.Codes.Length && segment.Codes[passed].Start < gap.Index; passed++)
                depth += segment.Codes[passed] is { IsNative: true, Partner: >= 0 } code ? Math.Sign(code.Partner - passed) : 0;
            if (depth == 0 && Separates(text, gap, breaks))
                yield return gap;
        }
    }

    /// <summary>The file's codes that end a text, outside its pairs.</summary>
    public static IEnumerable<Code> Boundaries(Segment segment)
    {
        int depth = 0;
        foreach ((int index, Code code) in segment.Codes.Index().Where(code => code.Item.IsNative))
        {
            depth += code.Partner < 0 ? 0 : Math.Sign(code.Partner - index);
            if (depth == 0 && code is { Role: CodeRole.Break, Order: CodeOrder.Fixed })
                yield return code;
        }
    }

    /// <summary>In a subtitle, the words of a song between its notes, or of a sound between its brackets.</summary>
    public static Group Framed(Segment line) => Frame().Match(Mask(line)).Groups["words"];

    /// <summary>The space between a sound and the speech that follows it, as in "[laughing] Come here."</summary>
    public static Group GapAfterSound(Segment line) => LeadingSound().Match(Mask(line)).Groups["gap"];

    /// <summary>The bullet or speaker's dash that a sentence starts with, after any tags, and the space that follows it.</summary>
    public static Group Marker(Segment sentence, LineBreaks breaks) =>
        (breaks == LineBreaks.Subtitle ? SubtitleMarker() : ListMarker()).Match(Mask(sentence)).Groups["marker"];

    /// <summary>The length of the lone codes that a text starts with. In a subtitle they place or style the whole of it.</summary>
    public static int LeadingCodes(Segment text)
    {
        int length = 0;
        while (text.CodeAt(length) is { IsNative: true, Role: CodeRole.Markup } code)
            length = text.Length - text.Text.AsSpan(code.End).TrimStart(' ').Length;
        return length;
    }

    /// <summary>Makes one line of a text. Chinese and Japanese wrap where there is no space, and are joined without one.</summary>
    public static Segment Flatten(Segment segment)
    {
        (var flat, string text) = (new Revision(segment), Mask(segment));
        foreach (Match gap in WideGap().Matches(text))
        {
            bool isJoined = gap.ValueSpan.ContainsAny('\r', '\n') && IsChineseOrJapanese(text.AsSpan().At(gap.Index - 1))
                && IsChineseOrJapanese(text.AsSpan().At(gap.Index + gap.Length));
            flat.Replace(gap.Index, gap.Index + gap.Length, isJoined ? "" : " ");
        }
        return flat.Result;
    }

    public static bool IsChineseOrJapanese(char character) =>
        character is (>= '\u3001' and <= '\u30FF') or (>= '\u3400' and <= '\u9FFF') or (>= '\uFF01' and <= '\uFF9F');

    /// <summary>
    /// Breaks a translation into lines of even length, with the breaks and indents of its source, as far as it has words.
    /// </summary>
    public static Segment Wrap(Segment translation, Segment source)
    {
        string[] breaks = [.. WideGap().Matches(Mask(source)).Select(gap => gap.Value).Where(gap => gap.AsSpan().ContainsAny('\r', '\n'))];
        if (breaks.Length == 0)
            return translation;

        (List<(Match Gap, int Column)> places, int width) = BreakPlaces(translation);
        int count = Math.Min(breaks.Length, places.Count);
        var wrapped = new Revision(translation);
        int column = 0;
        for (int line = 0, place = 0; line < count; line++, place++)
        {
            int ideal = column + (width - column) / (count + 1 - line);
            while (place < places.Count - (count - line) && places[place + 1].Column - ideal < ideal - places[place].Column)
                place++;
            (Match gap, column) = places[place];
            wrapped.Replace(gap.Index, gap.Index + gap.Length, breaks[line]);
        }
        return wrapped.Result;
    }

    /// <summary>Where a text may be broken, and its whole width. Formatting takes up no columns.</summary>
    public static (List<(Match Gap, int Column)> Places, int Width) BreakPlaces(Segment segment)
    {
        List<(Match, int)> places = [];
        (string text, int passed, int hidden) = (Mask(segment), 0, 0);
        bool isJapanese = text.AsSpan().ContainsAnyInRange('ぁ', 'ヺ');
        foreach (Match match in BreakPlace().Matches(text))
        {
            for (; passed < segment.Codes.Length && segment.Codes[passed].Start < match.Index; passed++)
                hidden += Hidden(segment.Codes[passed]);
            if (!isJapanese || !match.Groups["han"].Success)
                places.Add((match, match.Index - hidden));
        }
        return (places, text.Length - segment.Codes.Sum(Hidden));

        static int Hidden(Code code) => code.IsNative || !code.IsWord ? code.Spelling.Length : 0;
    }

    /// <summary>The text with the same offsets, in which no pattern here can match inside a code.</summary>
    private static string Mask(Segment segment) => segment.Codes is [] ? segment.Text : string.Create(segment.Length, segment, (text, _) =>
    {
        segment.Text.CopyTo(text);
        foreach (Code code in segment.Codes)
        {
            foreach (ref char character in text[code.Start..code.End])
                character = code.IsNative || char.IsWhiteSpace(character) || character >= '\u2E80' ? Masked : character;
        }
    });

    private static bool Separates(string text, Match gap, LineBreaks breaks)
    {
        ReadOnlySpan<char> before = text.AsSpan(Math.Max(0, gap.Index - 200)..gap.Index);
        ReadOnlySpan<char> after = text.AsSpan(gap.Index + gap.Length);
        before = before[(before.LastIndexOfAny('\r', '\n') + 1)..];
        int lineEnds = Math.Max(gap.ValueSpan.Count('\n'), gap.ValueSpan.Count('\r'));
        if (breaks == LineBreaks.Subtitle)
            return lineEnds > 0 && (Speaker().IsMatch(after) || FrameEnd().IsMatch(before));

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

    [GeneratedRegex(@"[ \t\r\n]{2,}|[\t\r\n]")]
    private static partial Regex WideGap();

    // A space before a French colon or after a leading dash is not a place. Chinese breaks between any two
    // characters. A Japanese word starts with kanji or katakana, and the hiragana after it are its endings and particles.
    [GeneratedRegex(
        $$"""
        (?<![«] | \A{{Tags}}[{{Dashes}}•*]) [ \u200B] (?![:;!?»])
        | (?<=[、。，！？：；）」』】》〉・]) (?=[{{Han}}{{Kana}}{{Opening}}]) (?!{{NeverFirst}})
        | (?<=[{{Han}}{{Kana}}]) (?=[{{Opening}}])
        | (?<=[{{Han}}{{Hiragana}}]) (?=[{{Katakana}}]) (?!{{NeverFirst}})
        | (?<=[{{Kana}}]) (?<![おごヵヶ]) (?=[{{Han}}]) (?!{{NeverFirst}})
        | (?<han>(?<=[{{Han}}]) (?=[{{Han}}]) (?!{{NeverFirst}}))
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex BreakPlace();

    [GeneratedRegex($@"\A(\uFFFC|<[^<>]*>)*([{Dashes}\[]|[{Notes}]+\s*\w)")]
    private static partial Regex Speaker();

    [GeneratedRegex($@"(\w\W*[{Notes}]|\]){Tags}\z")]
    private static partial Regex FrameEnd();

    [GeneratedRegex(@"\A(\[[^\[\]\uFFFC]*\]|\([^()\uFFFC\p{Ll}]*\))(?<gap>\s+)")]
    private static partial Regex LeadingSound();

    [GeneratedRegex(
        $"""
        \A( ([{Notes}]+\s*|\#\s+) (?<words>[^{Notes}]*?) \s*[{Notes}\#]* | (?<words>[^{Notes}]*?) \s*[{Notes}]+
          | \[\s* (?<words>[^\[\]]*?) \s*\] | \(\s* (?<words>[^()]*?) \s*\) )\z
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Frame();

    [GeneratedRegex($@"\A{Tags}(?<marker>([{Dashes}•‣◦▪*]\s+)+)")]
    private static partial Regex ListMarker();

    // Many subtitles put no space after the dash. Before a digit it may be a minus sign.
    [GeneratedRegex($@"\A{Tags}(?<marker>([{Dashes}]+(?![-0-9])\s*)+)")]
    private static partial Regex SubtitleMarker();

    [GeneratedRegex(@"[^.!? ](\t|  )")]
    private static partial Regex Column();

    [GeneratedRegex(@"\A([-*•+#>\[]|\w[.)] |[0-9]+[.)] |\w+: |or: )")]
    private static partial Regex Bullet();
}
