using System.Text;
using Firth.Languages;
using Firth.Storage;

namespace Firth.Memory.Journaling;

/// <summary>
/// The append-only file of a model's corrections: a header line, then a line for each record. A writer holds the file's lock
/// while it reads what others have added, appends and flushes. So a crash can leave only the last line unfinished: readers pass
/// over such a <see cref="DamagedTail"/>, and the next writer moves it aside. Any other fault stops the reading.
/// Only <see cref="HasChanged"/> may be used by several threads at once.
/// </summary>
internal sealed class Journal(string modelPath, (string Source, string Target) languages)
{
    private const string Signature = "firth-corrections";
    private const string Version = "1";

    private Bookmark _read = Bookmark.Start;
    private long _lastSoundId;
    private volatile Stamp? _seen;

    public string Path { get; } = System.IO.Path.GetFullPath($"{modelPath}.corrections");

    /// <summary>The highest id that the file has ever given out, as of the last reading.</summary>
    public long LastId => Tail?.IdAfter(_lastSoundId) ?? _lastSoundId;

    /// <summary>What the last reading passed over.</summary>
    public DamagedTail? Tail { get; private set; }

    /// <summary>Whether the file may have changed since it was last read or written here.</summary>
    public bool HasChanged => Stamp.Of(Path) != _seen;

    /// <summary>Reads on from where the last call ended. Unless told to wait, it finds nothing while another process writes.</summary>
    public JournalNews ReadNews(bool wait)
    {
        if (!File.Exists(Path))
        {
            (_read, _seen, Tail) = (Bookmark.Start, null, null);
            return new([], StartsAfresh: true);
        }

        using FileStream? file = wait ? LockedFile.Open(Path, LockedFile.ForReading) : LockedFile.TryOpen(Path, LockedFile.ForReading);
        return file is null ? new([]) : Read(file);
    }

    /// <summary>
    /// Gives the news to <paramref name="decide"/>, and has the records that it returns on the disk before returning them. If that
    /// fails, none of them is stored.
    /// </summary>
    public JournalRecord[] Append(Func<JournalNews, JournalRecord[]> decide)
    {
        using FileStream file = LockedFile.Open(Path, LockedFile.ForWriting(like: modelPath));
        JournalRecord[] records = decide(Read(file));
        if (records.Length == 0)
            return records;

        // Withdrawing a damaged record's id keeps it from being given out again.
        JournalRecord[] written = Tail is null ? records : [new Withdrawn(LastId, DateTimeOffset.UtcNow), .. records];
        List<byte[]> lines = [.. written.Select(record => JournalLine.Seal(JournalLine.FieldsOf(record)))];
        if (_read.Offset == 0)
            lines.Insert(0, JournalLine.Seal(Signature, Version, languages.Source, languages.Target));
        else if (_read.LastLine[^1] != '\n')
            lines.Insert(0, [(byte)'\n']);

        Tail?.KeepAside(Path);
        try
        {
            if (file.Length > _read.Offset)
                file.SetLength(_read.Offset);
            RandomAccess.Write(file.SafeFileHandle, lines.ConvertAll(line => (ReadOnlyMemory<byte>)line), _read.Offset);
            file.Flush(flushToDisk: true);
        }
        catch (Exception error) when (error is IOException or ArgumentOutOfRangeException)
        {
            file.SetLength(_read.Offset);
            throw new IOException($"{NamedOutput.Explain(error, Path).Message} Nothing of this change was stored.", error);
        }

        (_lastSoundId, Tail) = (Math.Max(_lastSoundId, written.Max(record => record.Id)), null);
        _read = lines.Aggregate(_read, (bookmark, line) => bookmark.After(line));
        _seen = Stamp.Of(Path);
        return records;
    }

    private JournalNews Read(FileStream file)
    {
        _seen = Stamp.Of(Path);
        byte[] bytes = ReadFrom(file, _read.Offset - _read.LastLine.Length);
        bool startsAfresh = !bytes.AsSpan().StartsWith(_read.LastLine);
        Bookmark read = startsAfresh ? Bookmark.Start : _read;
        ReadOnlySpan<byte> rest = startsAfresh ? ReadFrom(file, 0) : bytes.AsSpan(read.LastLine.Length);

        List<JournalRecord> records = [];
        DamagedTail? tail = null;
        while (!rest.IsEmpty)
        {
            int end = rest.IndexOf((byte)'\n');
            ReadOnlySpan<byte> line = end < 0 ? rest : rest[..(end + 1)];
            ReadOnlySpan<byte> content = line.TrimEnd(" \t\r\n"u8);
            string[]? fields = JournalLine.Open(read.Offset == 0 ? content.TrimStart(Encoding.UTF8.Preamble) : content);
            if (fields is null && content.Contains((byte)'\r'))
                throw InputException.At(Path, read.Line, "lines end in a carriage return alone. Save the file with LF or CRLF.");
            if (fields is null && end < 0 && (read.Offset > 0 || CouldStartHeader(content)))
            {
                tail = read.Offset > 0 && content.ContainsAnyExcept((byte)0) ? new(read.Line, line.ToArray()) : null;
                break;
            }


            if (read.Offset == 0)
                CheckHeader(fields);
            else if (!content.IsEmpty)
                records.Add((fields is null ? null : JournalLine.Parse(fields)) ?? throw Damaged(read.Line));
            read = read.After(line.ToArray());
            rest = rest[line.Length..];
        }

        (_read, Tail) = (read, tail);
        _lastSoundId = records.Select(record => record.Id).Append(_lastSoundId).Max();
        return new(records, startsAfresh);
    }

    private static byte[] ReadFrom(FileStream file, long offset)
    {
        byte[] bytes = new byte[Math.Max(0, file.Length - offset)];
        file.Position = offset;
        file.ReadExactly(bytes);
        return bytes;
    }

    // Someone else's file of this name must not be taken for a torn header, and cut off.
    private static bool CouldStartHeader(ReadOnlySpan<byte> content)
    {
        content = content.TrimEnd((byte)0);
        int length = Math.Min(content.Length, Signature.Length);
        return Ascii.Equals(content[..length], Signature.AsSpan(0, length));
    }

    private void CheckHeader(string[]? fields)
    {
        if (fields is [Signature, not Version, ..])
            throw InputException.In(Path, "a newer Firth wrote this journal of corrections. Upgrade Firth to open it.");
        if (fields is not [Signature, _, var source, var target, ..])
        {
            throw InputException.At(Path, 1, "this is not the header of a journal of corrections in UTF-8. Restore the file from a "
                + "backup, or move it away to use the model without it.");
        }

        if (!LanguageTag.AreOneLanguage(source, languages.Source) || !LanguageTag.AreOneLanguage(target, languages.Target))
        {
            throw InputException.In(Path, $"these corrections are from {source} to {target}, but the model translates from "
                + $"{languages.Source} to {languages.Target}. Move the file away, or rename the model.");
        }
    }

    private InputException Damaged(long line) => InputException.At(
        Path, line, "this record is damaged. Delete the line to keep the other corrections, or restore the file from a backup.");

    /// <summary>
    /// How far the file has been read. Finding <paramref name="LastLine"/> in its place shows that it is still the same file.
    /// </summary>
    private readonly record struct Bookmark(long Offset, long Line, byte[] LastLine)
    {
        public static Bookmark Start => new(0, 1, []);

        public Bookmark After(byte[] line) => new(Offset + line.Length, Line + (line[^1] == '\n' ? 1 : 0), line);
    }

    private sealed record Stamp(long Length, DateTime Written)
    {
        public static Stamp? Of(string path) =>
            new FileInfo(path) is { Exists: true } file ? new(file.Length, file.LastWriteTimeUtc) : null;
    }
}
