namespace Firth.Input;

/// <summary>The bytes of a file or pipe, unpacked if they are gzipped, with a window in which to look ahead.</summary>
internal sealed class ByteInput : ForwardStream
{
    public const int WindowSize = 1 << 16;

    private readonly Stream _stream;
    private readonly bool _ownsStream;
    private readonly byte[] _window = new byte[WindowSize];
    private int _start;
    private int _end;

    private ByteInput(Stream stream, string name, bool ownsStream, bool isLive) =>
        (_stream, Name, _ownsStream, IsLive) = (stream, name, ownsStream, isLive);

    /// <summary>What to call the input in messages.</summary>
    public string Name { get; }

    /// <summary>Whether the sender may be waiting for an answer, so that we must not wait for more than we need.</summary>
    public bool IsLive { get; }

    /// <summary>Whether nothing remains beyond <see cref="Window"/>.</summary>
    public bool IsExhausted { get; private set; }

    /// <summary>The bytes that have arrived and have not been consumed.</summary>
    public ReadOnlySpan<byte> Window => _window.AsSpan(_start.._end);

    public static ByteInput Open(string path)
    {
        FileStream file = OpenFile(path);
        return new ByteInput(file, path, ownsStream: true, isLive: !file.CanSeek).Unpacked();
    }

    /// <summary>Opens a file as it is, or says why that cannot be done.</summary>
    public static FileStream OpenFile(string path)
    {
        if (string.IsNullOrWhiteSpace(path))
            throw new InputException("An input file's name is empty. Give a file name.");
        if (Directory.Exists(path))
            throw InputException.In(path, "this is a folder. Give a file.");
        try
        {
            return new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException)
        {
            throw InputException.In(path, "there is no such file. Check its name and folder.", error);
        }
        catch (UnauthorizedAccessException error)
        {
            throw InputException.In(path, "you may not read this file. Check its permissions.", error);
        }
    }

    /// <summary>Reads from a stream, which is left open.</summary>
    public static ByteInput Over(Stream stream, string name, bool? isLive = null) =>
        new ByteInput(stream, name, ownsStream: false, isLive ?? !stream.CanSeek).Unpacked();

    /// <summary>Adds to the window whatever arrives next. Returns false at the end, or when the window is full.</summary>
    public bool Extend()
    {
        if (IsExhausted || Window.Length == WindowSize)
            return false;
        Window.CopyTo(_window);
        (_start, _end) = (0, _end - _start);
        int count = _stream.Read(_window.AsSpan(_end));
        _end += count;
        IsExhausted = count == 0;
        return count > 0;
    }

    /// <summary>The window, after waiting until it holds <paramref name="count"/> bytes or all that remain.</summary>
    public ReadOnlySpan<byte> Peek(int count = WindowSize)
    {
        while (Window.Length < count && Extend())
        {
        }

        return Window;
    }

    /// <summary>Waits for no more bytes than it takes to tell.</summary>
    public bool StartsWith(ReadOnlySpan<byte> prefix)
    {
        while (Window.Length < prefix.Length && prefix.StartsWith(Window) && Extend())
        {
        }

        return Window.StartsWith(prefix);
    }

    public void Consume(int count) => _start += count;

    public override int Read(Span<byte> buffer)
    {
        int count = Math.Min(Peek(1).Length, buffer.Length);
        Window[..count].CopyTo(buffer);
        Consume(count);
        return count;
    }

    /// <summary>All that remains, for formats that cannot be streamed.</summary>
    public MemoryStream ReadAll()
    {
        var all = new MemoryStream();
        for (; !Peek(1).IsEmpty; Consume(Window.Length))
        {
            if (all.Length + Window.Length > InputLimits.WholeFileBytes)
                throw InputLimits.TooLarge(Name);
            all.Write(Window);
        }

        all.Position = 0;
        return all;
    }

    protected override void Dispose(bool disposing)
    {
        if (_ownsStream)
            _stream.Dispose();
        base.Dispose(disposing);
    }

    private ByteInput Unpacked() =>
        StartsWith([0x1F, 0x8B]) ? new(new CheckedGzipStream(this, Name), Name, ownsStream: true, IsLive) : this;
}
