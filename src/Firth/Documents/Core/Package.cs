using System.IO.Compression;
using System.Xml;
using Firth.Input;
using static System.FormattableString;

namespace Firth.Documents;

/// <summary>The zip files that office programs save.</summary>
internal static class Package
{
    private const int MostEntries = 20_000;
    private const long MostBytes = 512_000_000, MostXmlBytes = 128_000_000;

    public static bool Starts(ByteInput input) => input.StartsWith("PK\x03\x04"u8);

    /// <summary>
    /// The names of the entries. The limits are checked on the zip's directory, and no entry unpacks to more than it says.
    /// </summary>
    public static string[] Check(DocumentFile file) => Read(file, zip =>
    {
        if (zip.Entries.Count > MostEntries)
            throw InputException.In(file.Name, Invariant($"it has more than the limit of {MostEntries:N0} parts. Split it."));
        if (zip.Entries.Sum(entry => (double)entry.Length) > MostBytes
            || zip.Entries.Where(IsXml).Sum(entry => entry.Length) > MostXmlBytes)
        {
            throw InputException.In(file.Name, Invariant($"it unpacks to over the limit of {MostBytes / 1_000_000} MB, or of ")
                + Invariant($"{MostXmlBytes / 1_000_000} MB of XML. Split it."));
        }

        return zip.Entries.Select(entry => entry.FullName).ToArray();
    });

    /// <summary>Refuses parts that are not well formed, or so deep that building their tree would exhaust the stack.</summary>
    public static void CheckXml(DocumentFile file) => Read(file, zip =>
    {
        foreach (ZipArchiveEntry entry in zip.Entries.Where(entry => IsXml(entry) && entry.Length > 0))
        {
            using Stream part = entry.Open();
            using var xml = XmlReader.Create(part, new() { DtdProcessing = DtdProcessing.Ignore, XmlResolver = null });
            while (xml.Read())
            {
                if (xml.Depth > InputLimits.Nesting)
                    throw InputLimits.TooDeep($"{file.Name}, {entry.FullName}", ((IXmlLineInfo)xml).LineNumber);
            }
        }

        return true;
    });

    public static T Read<T>(DocumentFile file, Func<ZipArchive, T> read)
    {
        try
        {
            using var zip = new ZipArchive(new MemoryStream(file.Bytes.ToArray()));
            return read(zip);
        }
        catch (Exception fault) when (fault is InvalidDataException or XmlException)
        {
            throw Damaged(file, fault);
        }
    }

    /// <summary>A zip with some entries replaced. All get one date, so that the same text gives the same bytes.</summary>
    public static byte[] Repack(Stream original, IReadOnlyDictionary<string, byte[]> replaced)
    {
        using var packed = new MemoryStream();
        using (ZipArchive from = new(original), to = new(packed, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (ZipArchiveEntry entry in from.Entries)
            {
                // What was stored stays so, as OpenDocument demands of its first entry.
                bool isStored = entry.CompressedLength == entry.Length;
                ZipArchiveEntry copy = to.CreateEntry(entry.FullName, isStored ? CompressionLevel.NoCompression : CompressionLevel.Optimal);
                copy.LastWriteTime = new(1980, 1, 1, 0, 0, 0, TimeSpan.Zero);
                using Stream content = replaced.TryGetValue(entry.FullName, out byte[]? bytes) ? new MemoryStream(bytes) : entry.Open();
                using Stream into = copy.Open();
                content.CopyTo(into);
            }
        }

        return packed.ToArray();
    }

    public static InputException Damaged(DocumentFile file, Exception fault) => InputException.In(
        file.Name, $"this document is damaged, locked with a password, or not what its name says. {fault.Message} Save it again.", fault);

    private static bool IsXml(ZipArchiveEntry entry) => Path.GetExtension(entry.Name).ToLowerInvariant() is ".xml" or ".rels";
}
