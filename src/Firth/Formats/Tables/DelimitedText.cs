using System.Text;
using Firth.Input;

namespace Firth.Formats;

/// <summary>
/// How a file separates its cells, and whether it quotes them as RFC 4180 does. Cells are trimmed outside their quotes.
/// </summary>
internal sealed record DelimitedText(string Separator, bool IsQuoted)
{
    /// <summary>The separator of fast_align and cdec.</summary>
    public const string TripleBar = "|||";

    /// <summary>A quote that is still open after this many lines was never meant to be one.</summary>
    private const int MostLinesInRow = 200;

    public IEnumerable<TableRow> Parse(IEnumerable<string> lines)
    {
        using IEnumerator<string> unread = lines.GetEnumerator();
        List<string> ahead = [];
        for (long number = 1; Line(0) is { } line;)
        {
            (string[]? cells, int used) = IsQuoted && line.Contains('"') ? SplitQuoted(Line) : (Split(line), 1);

            // Between tabs, quotes that break the rules are simply text.
            yield return cells is not null || Separator == "\t" ? new(number, cells ?? Split(line))
                : new(number, Split(line), "a quoted cell is not closed, or text follows its closing quote");
            ahead.RemoveRange(0, used);
            number += used;
        }

        string? Line(int index)
        {
            if (index == ahead.Count && index < MostLinesInRow && unread.MoveNext())
                ahead.Add(unread.Current);
            return index < ahead.Count ? ahead[index] : null;
        }
    }

    private string[] Split(string line)
    {
        StringSplitOptions options = Separator == " " ? StringSplitOptions.RemoveEmptyEntries : StringSplitOptions.None;
        return Array.ConvertAll(line.Split(Separator, options), cell => cell.Trim(' ', '\t'));
    }

    private (string[]? Cells, int Lines) SplitQuoted(Func<int, string?> line)
    {
        List<string> cells = [];
        int used = 1;
        for (ReadOnlySpan<char> rest = line(0); ;)
        {
            rest = rest.TrimStart(' ');
            string? quoted = null;
            if (rest is ['"', ..] && (quoted = ReadQuoted(ref rest, line, ref used)) is null)
                return (null, 1);

            int end = rest.IndexOf(Separator);
            ReadOnlySpan<char> plain = (end < 0 ? rest : rest[..end]).Trim(" \t");
            if (quoted is not null && !plain.IsEmpty)
                return (null, 1);
            cells.Add(quoted ?? new(plain));
            if (end < 0)
                return ([.. cells], used);
            rest = rest[(end + Separator.Length)..];
        }
    }

    private static string? ReadQuoted(ref ReadOnlySpan<char> rest, Func<int, string?> line, ref int used)
    {
        var cell = new StringBuilder();
        for (rest = rest[1..]; cell.Length <= InputLimits.RecordLength;)
        {
            int quote = rest.IndexOf('"');
            if (quote < 0)
            {
                if (line(used++) is not { } next)
                    break;
                cell.Append(rest).Append('\n');
                rest = next;
                continue;
            }

            cell.Append(rest[..quote]);
            rest = rest[(quote + 1)..];
            if (rest is not ['"', ..])
                return cell.ToString();
            cell.Append('"');
            rest = rest[1..];
        }

        return null;
    }
}
