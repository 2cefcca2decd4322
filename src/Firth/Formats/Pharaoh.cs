using System.Globalization;
using Firth.Input;
using Firth.Text;

namespace Firth.Formats;

/// <summary>One pair's links as a file gives them, without repeats.</summary>
/// <param name="Sure">The links written <c>i-j</c>.</param>
/// <param name="Possible">The links marked as merely possible. None of them is also in <paramref name="Sure"/>.</param>
internal sealed record MarkedLinks(Link[] Sure, Link[] Possible);

/// <summary>
/// Word links in Pharaoh notation: one line for each pair, holding 0-based <c>i-j</c> links. Gold files mark a merely
/// possible link as <c>i?j</c>, <c>ipj</c> or <c>i-j-P</c>.
/// </summary>
internal static class Pharaoh
{
    public static void WriteLine(TextWriter writer, ReadOnlySpan<Link> links)
    {
        Span<char> text = stackalloc char[24];
        for (int index = 0; index < links.Length; index++)
        {
            text.TryWrite(CultureInfo.InvariantCulture, $" {links[index].Source}-{links[index].Target}", out int length);
            writer.Write(text[(index == 0 ? 1 : 0)..length]);
        }

        writer.WriteLine();
    }

    public static IEnumerable<MarkedLinks> Read(string path, InputOptions? options = null) =>
        Read(TextFile.ReadLines(path, options), path);

    /// <param name="lines">The file's lines.</param>
    /// <param name="name">What messages call the file.</param>
    public static IEnumerable<MarkedLinks> Read(IEnumerable<string> lines, string name) =>
        lines.Select((line, index) => Parse(line, name, index + 1));

    public static bool TryParse(ReadOnlySpan<char> item, out Link link, out bool isSure)
    {
        (link, isSure) = (default, true);
        if (item is [.., '-', 'S' or 's' or 'P' or 'p'])
        {
            isSure = item[^1] is 'S' or 's';
            item = item[..^2];
        }

        int mark = item.IndexOfAny("-?pP");
        if (mark < 0
            || !int.TryParse(item[..mark], NumberStyles.None, CultureInfo.InvariantCulture, out int source)
            || !int.TryParse(item[(mark + 1)..], NumberStyles.None, CultureInfo.InvariantCulture, out int target))
        {
            return false;
        }

        (link, isSure) = (new(source, target), isSure && item[mark] == '-');
        return true;
    }

    private static MarkedLinks Parse(string line, string name, int number)
    {
        List<Link> sure = [], possible = [];
        foreach (string item in line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
        {
            if (!TryParse(item, out Link link, out bool isSure))
            {
                throw InputException.At(name, number,
                    $"'{item}' is not a link. Write a sure link as 3-4 and a possible one as 3?4, counting words from 0.");
            }

            (isSure ? sure : possible).Add(link);
        }

        return new([.. sure.Distinct()], [.. possible.Except(sure)]);
    }
}
