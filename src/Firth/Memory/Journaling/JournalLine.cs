using System.Globalization;
using System.IO.Hashing;
using System.Text;
using Firth.Formats;
using Firth.Learning;
using Firth.Text;

namespace Firth.Memory.Journaling;

/// <summary>
/// A line of a journal: UTF-8 fields between tabs, of which the last is the CRC-32 of all before its tab. It is text, so that a
/// user can read it, and can mend a damaged journal by deleting a line.
/// </summary>
internal static class JournalLine
{
    private const int ChecksumDigits = 8;
    private const string TimeFormat = "yyyy-MM-dd'T'HH:mm:ss'Z'";

    private static CultureInfo Invariant => CultureInfo.InvariantCulture;

    /// <summary>The line's bytes, with its line end.</summary>
    public static byte[] Seal(params string[] fields)
    {
        byte[] body = Encoding.UTF8.GetBytes(string.Join('\t', fields.Select(Escape)));
        return [.. body, .. Encoding.UTF8.GetBytes($"\t{Crc32.HashToUInt32(body):x8}\n")];
    }

    /// <summary>The fields of a line without its line end, or null if its checksum is wrong.</summary>
    public static string[]? Open(ReadOnlySpan<byte> line)
    {
        int tab = line.Length - ChecksumDigits - 1;
        bool isSound = tab > 0 && line[tab] == '\t'
            && uint.TryParse(line[(tab + 1)..], NumberStyles.AllowHexSpecifier, Invariant, out uint checksum)
            && checksum == Crc32.HashToUInt32(line[..tab]);
        return isSound ? Array.ConvertAll(Encoding.UTF8.GetString(line[..tab]).Split('\t'), Unescape) : null;
    }

    public static string[] FieldsOf(JournalRecord record) => record switch
    {
        Learned(var correction, uint hash, var links) learned =>
        [
            "learn", record.Id.ToString(Invariant), Format(correction.Time), correction.Source, correction.Target,
            hash.ToString("x8", Invariant), string.Join(' ', links), .. DetailsOf(learned),
        ],
        _ => ["withdraw", record.Id.ToString(Invariant), Format(((Withdrawn)record).Time)],
    };

    /// <summary>The record, or null if the fields make none. Fields that a later release may add are ignored.</summary>
    public static JournalRecord? Parse(string[] fields)
    {
        try
        {
            return fields switch
            {
                ["learn", var id, var time, var source, var target, var hash, var links, .. var details] => details.Aggregate(
                    new Learned(
                        new(long.Parse(id, Invariant), source, target, ParseTime(time)),
                        uint.Parse(hash, NumberStyles.AllowHexSpecifier, Invariant),
                        ParseLinks(links)),
                    WithDetail),
                ["withdraw", var id, var time, ..] => new Withdrawn(long.Parse(id, Invariant), ParseTime(time)),
                _ => null,
            };
        }
        catch (Exception error) when (error is FormatException or OverflowException)
        {
            return null;
        }
    }

    public static string Format(DateTimeOffset time) => time.UtcDateTime.ToString(TimeFormat, Invariant);

    /// <summary>Writes tabs, line ends and backslashes with a backslash, so that any text is one field.</summary>
    public static string Escape(string text) =>
        text.Replace(@"\", @"\\").Replace("\t", @"\t").Replace("\n", @"\n").Replace("\r", @"\r");

    /// <summary>The fields that release 1 lacked, as <c>name=value</c>, where they have a value.</summary>
    private static IEnumerable<string> DetailsOf(Learned record)
    {
        Correction correction = record.Correction;
        (string Name, string? Value)[] details =
        [
            ("context", correction.Context), ("file", correction.File), ("project", correction.Scope?.Project),
            ("scope", correction.Scope is { IsMessageOnly: true } ? "message" : null),
            ("batch", record.Batch > 1 ? record.Batch.ToString(Invariant) : null),
        ];
        return details.Where(detail => detail.Value is not null).Select(detail => $"{detail.Name}={detail.Value}");
    }

    private static Learned WithDetail(Learned record, string detail)
    {
        (Correction correction, CorrectionScope scope) = (record.Correction, record.Correction.Scope ?? new());
        return detail.Split('=', 2) switch
        {
            ["context", var context] => record with { Correction = correction with { Context = context } },
            ["file", var file] => record with { Correction = correction with { File = file } },
            ["project", var project] => record with { Correction = correction with { Scope = scope with { Project = project } } },
            ["scope", "message"] => record with { Correction = correction with { Scope = scope with { IsMessageOnly = true } } },
            ["batch", var size] => record with { Batch = Math.Max(1, int.Parse(size, Invariant)) },
            _ => record,
        };
    }

    private static string Unescape(string field) => !field.Contains('\\') ? field
        : string.Join('\\', field.Split(@"\\").Select(part => part.Replace(@"\t", "\t").Replace(@"\n", "\n").Replace(@"\r", "\r")));

    private static DateTimeOffset ParseTime(string time) =>
        DateTimeOffset.ParseExact(time, TimeFormat, Invariant, DateTimeStyles.AssumeUniversal);

    private static Link[] ParseLinks(ReadOnlySpan<char> field)
    {
        List<Link> links = new(field.Count('-'));
        foreach (Range item in field.Split(' '))
        {
            if (!field[item].IsEmpty)
                links.Add(Pharaoh.TryParse(field[item], out Link link, out _) ? link : throw new FormatException());
        }

        return [.. links];
    }
}
