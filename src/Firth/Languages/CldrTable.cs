using System.Text;

namespace Firth.Languages;

/// <summary>
/// One of the tables that tools/cldr generates: sorted lines of a key and its fields, parted by tabs. It is read when first asked and
/// searched as it lies, so nothing is parsed at start-up. The system's own data is not used, because it differs between machines.
/// </summary>
internal sealed class CldrTable(string name)
{
    private byte[] Lines => field ??= Read();

    /// <summary>The fields of a key, or null.</summary>
    public string[]? Find(string key)
    {
        ReadOnlySpan<byte> lines = Lines, wanted = Encoding.UTF8.GetBytes(key);
        while (!lines.IsEmpty)
        {
            int start = lines[..(lines.Length / 2)].LastIndexOf((byte)'\n') + 1;
            ReadOnlySpan<byte> line = lines.Slice(start, lines[start..].IndexOf((byte)'\n'));
            int tab = line.IndexOf((byte)'\t');
            int order = wanted.SequenceCompareTo(line[..tab]);
            if (order == 0)
                return Encoding.UTF8.GetString(line[(tab + 1)..]).Split('\t');
            lines = order < 0 ? lines[..start] : lines[(start + line.Length + 1)..];
        }

        return null;
    }

    /// <summary>The fields of the nearest locale that the table has, or null.</summary>
    public string[]? Find(string language, string script, string region) =>
        Find($"{language}-{script}-{region}") ?? Find($"{language}-{region}") ?? Find($"{language}-{script}") ?? Find(language);

    private byte[] Read()
    {
        using Stream stream = typeof(CldrTable).Assembly.GetManifestResourceStream($"Cldr.{name}.tsv")!;
        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }
}
