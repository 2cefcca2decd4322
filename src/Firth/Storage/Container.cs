using System.IO.Hashing;
using System.IO.MemoryMappedFiles;
using System.Runtime.InteropServices;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Firth.Infrastructure;
using Microsoft.Win32.SafeHandles;

namespace Firth.Storage;

/// <summary>
/// An open model, aligner or parser file: named sections, checked when the file is opened and then mapped into memory.
/// The arrays that it hands out are valid until it is disposed.
/// </summary>
internal sealed unsafe class Container : IDisposable
{
    private const int BytesPerRead = 1 << 18;

    private readonly Dictionary<string, Section> _byName;
    private readonly SafeFileHandle _file;
    private readonly MemoryMappedViewAccessor _view;
    private readonly byte* _start;
    private int _disposed;

    private Container(string path, SafeFileHandle file, ReadOnlySpan<ContainerKind> accepted)
    {
        (Path, _file) = (path, file);
        ContainerHeader header = ReadHeader(file, accepted);
        (Kind, Version, Fingerprint) = (header.Kind, header.Version, header.TableChecksum);
        Sections = ReadTable(file, header);
        _byName = Sections.ToDictionary(section => section.Name);
        Job.Default.For(Sections.Count, () => new byte[BytesPerRead], (index, buffer) => Verify(Sections[index], buffer));

        using var map = MemoryMappedFile.CreateFromFile(file, null, 0, MemoryMappedFileAccess.Read, HandleInheritability.None, true);
        _view = map.CreateViewAccessor(0, 0, MemoryMappedFileAccess.Read);
        _view.SafeMemoryMappedViewHandle.AcquirePointer(ref _start);
    }

    public string Path { get; }

    public ContainerKind Kind { get; }

    public int Version { get; }

    /// <summary>A checksum of the whole content.</summary>
    public ulong Fingerprint { get; }

    public IReadOnlyList<Section> Sections { get; }

    /// <summary>Opens a file of one of the <paramref name="accepted"/> kinds. Messages name the first as the one wanted.</summary>
    public static Container Open(string path, params ReadOnlySpan<ContainerKind> accepted) =>
        Over(OpenFile(path, accepted[0]), path, accepted);

    /// <summary>
    /// As <see cref="Open"/>, but maps a private copy. A mapped file that is overwritten in place changes under its reader, and
    /// one that is cut short kills the process. Null if there is no room for a copy.
    /// </summary>
    public static Container? TryOpenCopy(string path, ContainerKind kind)
    {
        using SafeFileHandle original = OpenFile(path, kind);
        return ScratchFile.TryCopy(original, path) is { } copy ? Over(copy, path, [kind]) : null;
    }

    /// <summary>Whether the file starts as a container does. A pipe is left unread, since what is read from it is gone.</summary>
    public static bool Recognises(string path)
    {
        if (!File.Exists(path) || Paths.IsPipeOrDevice(path))
            return false;
        using var reader = new BinaryReader(File.OpenRead(path));
        return reader.BaseStream.Length >= sizeof(ulong) && reader.ReadUInt64() == ContainerHeader.ExpectedMagic;
    }

    public bool Has(string name) => _byName.ContainsKey(name);

    /// <summary>Whether any section lies under a name, as <c>rules/links</c> does under <c>rules</c>.</summary>
    public bool HasAny(string name) => Sections.Any(section => section.Name.StartsWith($"{name}/", StringComparison.Ordinal));

    public FlatArray<T> Get<T>(string name)
        where T : unmanaged
    {
        ObjectDisposedException.ThrowIf(_disposed != 0, this);
        if (!_byName.TryGetValue(name, out Section? section) || section.Length % sizeof(T) != 0)
            throw Damaged($"its section '{name}' is missing or has the wrong size");
        return new((T*)(_start + section.Offset), checked((int)(section.Length / sizeof(T))), new MappedSection(this, section));
    }

    public T GetJson<T>(string name, JsonTypeInfo<T> type) =>
        JsonSerializer.Deserialize(Get<byte>(name).Span, type) ?? throw Damaged($"its section '{name}' is empty");

    public void CopyTo(Stream stream, Section section) => Read(section, new byte[BytesPerRead], stream.Write);

    public void Dispose()
    {
        if (Interlocked.Exchange(ref _disposed, 1) != 0)
            return;
        _view.SafeMemoryMappedViewHandle.ReleasePointer();
        _view.Dispose();
        _file.Dispose();
    }

    private static SafeFileHandle OpenFile(string path, ContainerKind wanted)
    {
        if (!File.Exists(path))
        {
            throw InputException.In(path, Directory.Exists(path)
                ? $"this is a folder, not {Describe(wanted)}."
                : "there is no such file. Check its name and folder.");
        }

        return Paths.IsPipeOrDevice(path)
            ? throw InputException.In(path, $"this is a pipe or device, and {Describe(wanted)} must be a file. Save it as one first.")
            : File.OpenHandle(path, share: FileShare.Read | FileShare.Delete);
    }

    private static Container Over(SafeFileHandle file, string path, ReadOnlySpan<ContainerKind> accepted)
    {
        try
        {
            return new(path, file, accepted);
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    private static string Describe(ContainerKind kind) => kind switch
    {
        ContainerKind.Model => "a Firth translation model",
        ContainerKind.Aligner => "a saved Firth aligner",
        ContainerKind.Parser => "a Firth parser",
        ContainerKind.LanguageModel => "a Firth language model",
        _ => "a Firth work file",
    };

    private static string DescribeForeign(ReadOnlySpan<byte> start) => start switch
    {
        [] => "an empty file",
        [0x1F, 0x8B, ..] => "a gzip file (unpack it first)",
        [(byte)'P', (byte)'K', ..] => "a zip archive",
        _ when start.IndexOf("\\data\\"u8) >= 0 => "an ARPA language model",
        _ when !start.Contains((byte)0) => "a text file",
        _ => "some other kind of file",
    };

    private ContainerHeader ReadHeader(SafeFileHandle file, ReadOnlySpan<ContainerKind> accepted)
    {
        Span<byte> bytes = stackalloc byte[ContainerHeader.Alignment];
        bytes.Clear();
        int read = RandomAccess.Read(file, bytes, 0);
        ContainerHeader header = MemoryMarshal.Read<ContainerHeader>(bytes);
        if (header.Magic != ContainerHeader.ExpectedMagic)
            throw InputException.In(Path, $"this is {DescribeForeign(bytes[..read])}, not {Describe(accepted[0])}.");
        if (header.Version > ContainerHeader.CurrentVersion)
        {
            throw InputException.In(Path, $"a newer Firth wrote this file (format {header.Version}; this one reads up to "
                + $"{ContainerHeader.CurrentVersion}). Upgrade Firth to open it.");
        }

        if (read < bytes.Length || header.TableOffset > RandomAccess.GetLength(file) - header.TableLength)
            throw InputException.In(Path, "the file is truncated: its end is missing. Copy it again, or train it again.");
        if (header.Version < 1 || header.TableOffset < 0 || header.TableLength is < 0 or > int.MaxValue / 2 || !Enum.IsDefined(header.Kind))
            throw Damaged("its header is not valid");
        foreach (ContainerKind kind in accepted)
        {
            if (kind == header.Kind)
                return header;
        }

        throw InputException.In(Path, $"this is {Describe(header.Kind)}, not {Describe(accepted[0])}.");
    }

    private List<Section> ReadTable(SafeFileHandle file, ContainerHeader header)
    {
        byte[] bytes = new byte[header.TableLength];
        RandomAccess.Read(file, bytes, header.TableOffset);
        if (XxHash3.HashToUInt64(bytes, seed: (long)header.Kind) != header.TableChecksum)
            throw Damaged("its table of sections fails its checksum");

        List<Section> sections = [];
        using var table = new BinaryReader(new MemoryStream(bytes));
        while (table.BaseStream.Position < bytes.Length)
            sections.Add(new(table.ReadString(), table.ReadInt64(), table.ReadInt64(), table.ReadUInt64()));
        return sections;
    }

    private void Verify(Section section, byte[] buffer)
    {
        var checksum = new XxHash3();
        Read(section, buffer, checksum.Append);
        if (checksum.GetCurrentHashAsUInt64() != section.Checksum)
            throw Damaged($"its section '{section.Name}' fails its checksum");
    }

    // Reads instead of touching the mapping, so that only the sections which are really used become resident.
    private void Read(Section section, Span<byte> buffer, Action<ReadOnlySpan<byte>> take)
    {
        for (long done = 0; done < section.Length;)
        {
            int read = RandomAccess.Read(_file, buffer[..(int)Math.Min(buffer.Length, section.Length - done)], section.Offset + done);
            if (read == 0)
                throw Damaged($"its section '{section.Name}' runs past the end");
            take(buffer[..read]);
            done += read;
        }
    }

    private InputException Damaged(string cause) =>
        InputException.In(Path, $"the file is damaged: {cause}. Restore it from a copy, or train it again.");
}
