using System.Text.RegularExpressions;

namespace Firth.Messages.Syntaxes;

/// <summary>Markdown within a paragraph: code spans, emphasis, links, and the marks that start a heading or a quotation.</summary>
/// <param name="isNamed">Whether a flag names it. If not, what is as often something else stays text.</param>
internal sealed partial class Markdown(bool isNamed) : MessageSyntax
{
    public override string Symbols => isNamed ? "`*_~[#>\\" : "`*_~[#>";

    public override bool IsMarkup => true;

    public override bool TryRead(ref CodeReader reader) => reader.Symbol switch
    {
        '`' => TryReadCodeSpan(ref reader),
        '[' => TryReadLink(ref reader),
        '#' or '>' => Words.StartsLine(reader.Text, reader.Position) && reader.Previous != '#'
            && (isNamed || reader.Rest is not ['#', ' ', (>= 'a' and <= 'z') or (>= '0' and <= '9'), ..])
            && reader.Add(Length(LineMark, reader.Rest), CodeRole.Markup),
        '\\' => reader.Rest is [_, char escaped, ..] && "\\`*_{}[]()#+-.!|<>~".Contains(escaped) && reader.Add(2, CodeRole.Entity),
        _ => TryReadEmphasis(ref reader),
    };

    private static int RunAt(ReadOnlySpan<char> text, int index) =>
        text[index..].IndexOfAnyExcept(text[index]) is >= 0 and int length ? length : text.Length - index;

    // Chinese and Korean run straight on.
    private static bool IsInWord(char character) => char.IsLetterOrDigit(character) && character < '\u0E00';

    /// <summary>The length of the code span that starts the text, or 0.</summary>
    private static int LengthOfCodeSpan(ReadOnlySpan<char> text)
    {
        int fence = RunAt(text, 0);
        for (int index = fence; text[index..].IndexOf('`') is >= 0 and int distance;)
        {
            int run = RunAt(text, index + distance);
            index += distance + run;
            if (run == fence)
                return index;
        }
        return 0;
    }

    /// <summary>Where a run of so many marks closes the emphasis that starts the text, or -1.</summary>
    private static int IndexOfEnd(ReadOnlySpan<char> text, int run, int width)
    {
        for (int index = run, inner = run - width; text[index..].IndexOfAny(text[0], '`', '\\') is >= 0 and int distance;)
        {
            index += distance;
            if (text[index] != text[0])
            {
                // Marks in a code span or after a backslash are text.
                int code = text[index] == '`' ? LengthOfCodeSpan(text[index..Math.Min(text.Length, index + 200)]) : 2;
                index = Math.Min(text.Length, index + Math.Max(1, code));
                continue;
            }
            int length = RunAt(text, index);
            char before = text[index - 1], after = index + length < text.Length ? text[index + length] : ' ';
            bool runsOn = text[0] == '_' ? char.IsLetterOrDigit(after) : IsInWord(after) && (width == 1 || !IsInWord(before));
            if (!char.IsWhiteSpace(before) && !runsOn)
            {
                if (length - inner >= width)
                    return length - inner == width ? index + inner : -1;
                inner = Math.Max(0, inner - length);
            }
            else if (!char.IsWhiteSpace(after) && !IsInWord(before))
            {
                inner += length;
            }
            index += length;
        }
        return -1;
    }

    private bool TryReadCodeSpan(ref CodeReader reader)
    {
        if (reader.Behind is [.., '`'] || (!isNamed && IsInWord(reader.Previous)))
            return false;
        ReadOnlySpan<char> ahead = reader.Ahead, span = ahead[..LengthOfCodeSpan(ahead)];
        if (span.IsEmpty || span.Length > reader.Rest.Length || (!isNamed && IsQuotation(span, ahead[span.Length..])))
            return reader.Miss();
        return reader.Add(new(CodeRole.Variable, span.ToString()) { Order = Placeholders.OrderOfHolder(span) });

        // The backticks of `this' and `that', or of ``this'' and ``that''.
        static bool IsQuotation(ReadOnlySpan<char> span, ReadOnlySpan<char> after) =>
            span.Trim('`') is [' ', .., not ' '] or [not ' ', .., ' '] || (after is [char next, ..] && IsInWord(next) && next != 's')
            || span.Count('\'') % 2 == 1 || span.Contains("''", StringComparison.Ordinal) || span.ContainsAny('´', '’');
    }

    private bool TryReadEmphasis(ref CodeReader reader)
    {
        char mark = reader.Symbol;
        if (IsInWord(reader.Previous) || (reader.Behind is [.., char last] && (last == mark || last is '\\' or '/' or '.'))
            || reader.Touching is { IsWord: true, IsNative: false }
            || (mark == '_' && (char.IsLetter(reader.Previous) || reader.Touching is { IsTag: true })))
        {
            return false;
        }
        ReadOnlySpan<char> ahead = reader.Ahead;
        int run = RunAt(ahead, 0);
        if (run > 3 || (mark == '~' && run != 2) || run == ahead.Length || !MayStartEmphasis(ahead[run]))
            return false;
        foreach (int width in run == 3 ? [3, 1, 2] : (ReadOnlySpan<int>)[run])
        {
            if (IndexOfEnd(ahead, run, width) is > 0 and int end && (isNamed || mark != '_' || !IsIdentifier(ahead[run..end], run)))
                return reader.AddPair(width, end..(end + width));
        }
        return reader.Miss();

        // __init__ and _NET_WM_.
        static bool IsIdentifier(ReadOnlySpan<char> inside, int run) => inside.Contains('_') || (run > 1 && !inside.Contains(' '));
    }

    private bool MayStartEmphasis(char first) => isNamed
        ? !char.IsWhiteSpace(first)
        : char.IsLetterOrDigit(first) || first == CodeReader.Hidden || "[`*_\"“„«¿¡%{$@#:<".Contains(first);

    private bool TryReadLink(ref CodeReader reader)
    {
        ReadOnlySpan<char> ahead = reader.Ahead;
        if (ahead is [_, '^', ..])
            return reader.Add(Length(Footnote, reader.Rest), CodeRole.Markup);
        int end = IndexOfClosing(ahead, ']');
        if (end < 0 || Length(isNamed ? Target : SureTarget, ahead[end..]) is not (> 0 and int length))
            return end is < 0 or > 200 && reader.Miss();
        int behind = reader.Behind is [.., '!'] && !(reader.Behind is [.., char before, _] && char.IsLetter(before)) ? 1 : 0;
        return end == 1
            ? reader.Add(behind + end + length, CodeRole.Variable, behind)
            : reader.AddPair(behind + 1, end..(end + length), behind, Placeholders.OrderOfHolder(ahead.Slice(end, length)));
    }

    [GeneratedRegex(@"^(\#{1,6} | >{1,6}) (?=[ ]\S)", Options)]
    private static partial Regex LineMark { get; }

    [GeneratedRegex(@"^\[\^[\w-]{1,40}\]", Options)]
    private static partial Regex Footnote { get; }

    [GeneratedRegex(@"^\]( \( (?>([^()\n] | \([^()\n]{0,200}\)){0,2000}) \) | \[[^\[\]\n]{0,99}\] )", Options)]
    private static partial Regex Target { get; }

    // An address or a placeholder, unlike the ending in [file](s).
    [GeneratedRegex("""
        ^\]\( (?=\[X | (?!\[)[^()\s]{0,200}[/.\#:%{$])
        (?>([^()\s] | \([^()\s]{0,200}\) | (?<=\{)[ ] | [ ](?=\})){1,2000}) ([ ]"[^"\n]{0,200}")? \)
        """, Options)]
    private static partial Regex SureTarget { get; }
}
