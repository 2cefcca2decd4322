using Firth.Storage;
using Microsoft.Win32.SafeHandles;

namespace Firth.Input;

/// <summary>Bytes that are gathered and then read any number of times. Many of them lie in a nameless file, not in memory.</summary>
internal sealed class Spool : IDisposable
{
    private const int MostInMemory = 4_000_000;

    private readonly MemoryStream _memory = new();
    private SafeFileHandle? _file;

    public long Length { get; private set; }

    /// <summary>All that remains of an input, up to the limit for files that are held whole.</summary>
    public static Spool Of(ByteInput input)
    {
        var spool = new Spool();
        try
        {
            for (; !input.Peek(1).IsEmpty; input.Consume(input.Window.Length))
            {
                if (spool.Length + input.Window.Length > InputLimits.WholeFileBytes)
                    throw InputLimits.TooLarge(input.Name);
                spool.Append(input.Window);
            }
            return spool;
        }
        catch
        {
            spool.Dispose();
            throw;
        }
    }

    public void Append(ReadOnlySpan<byte> bytes)
    {
        if (_file is null && Length + bytes.Length > MostInMemory)
        {
            _file = ScratchFile.Create(Path.GetTempPath());
            RandomAccess.Write(_file, _memory.GetBuffer().AsSpan(0, (int)Length), 0);
            _memory.SetLength(0);
            _memory.Capacity = 0;
        }

        if (_file is null)
            _memory.Write(bytes);
        else
            RandomAccess.Write(_file, bytes, Length);
        Length += bytes.Length;
    }

    /// <summary>A stream from the start, independent of any other.</summary>
    public Stream OpenRead() => _file is null ? new MemoryStream(_memory.GetBuffer(), 0, (int)Length, writable: false) : new Reader(_file);

    public void CopyTo(Stream output)
    {
        using Stream bytes = OpenRead();
        bytes.CopyTo(output);
    }

    public byte[] ToArray()
    {
        byte[] all = new byte[Length];
        using Stream bytes = OpenRead();
        bytes.ReadExactly(all);
        return all;
    }

    public void Dispose()
    {
        _file?.Dispose();
        _memory.Dispose();
    }

    private sealed class Reader(SafeFileHandle file) : ForwardStream
    {
        private long _offset;

        public override int Read(Span<byte> buffer)
        {
            int count = RandomAccess.Read(file, buffer, _offset);
            _offset += count;
            return count;
        }
    }
}
