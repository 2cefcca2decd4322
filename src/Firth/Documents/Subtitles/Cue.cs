using System.Text.RegularExpressions;
using Firth.Messages;

namespace Firth.Documents;

/// <summary>The text of one subtitle, where it stands in its file, and when it is shown.</summary>
internal sealed partial record Cue(Segment Text, int Start, int End, double ShownFrom, double ShownUntil)
{
    /// <summary>The times of a line such as <c>00:00:01,000 --> 00:00:02,500</c>, in seconds.</summary>
    public static (double From, double Until) TimesOf(ReadOnlySpan<char> line)
    {
        double[] times = [.. Time().Matches(new string(line)).Take(2).Select(time => Seconds(time.Value))];
        return times is [var from, var until] ? (from, until) : (double.NaN, double.NaN);

        static double Seconds(string time) => time.Replace(',', '.').Split(':')
            .Aggregate(0.0, (sum, part) => sum * 60 + double.Parse(part, System.Globalization.CultureInfo.InvariantCulture));
    }

    [GeneratedRegex("([0-9]{1,6}:){1,2}[0-9]{1,2}([,.][0-9]{1,6})?")]
    private static partial Regex Time();
}
