namespace Firth.Storage;

/// <summary>Passes writes on to an unbuffered stream, and gives a failure the user's name for the file, a cause and a cure.</summary>
internal sealed class NamedOutput(Stream inner, string name) : Stream
{
    // ENOSPC, on Linux and macOS.
    private const int DiskFull = 28;

    public override bool CanRead => false;

    public override bool CanSeek => inner.CanSeek;

    public override bool CanWrite => true;

    public override long Length => inner.Length;

    public override long Position { get => inner.Position; set => inner.Position = value; }

    /// <summary>Says why a write failed. .NET reports one past the limit on file sizes (EFBIG) as an argument out of range.</summary>
    public static IOException Explain(Exception error, string name) => new($"{name}: " + error switch
    {
        ArgumentOutOfRangeException => "it would grow past the limit on file sizes. Raise the limit (ulimit -f), or use another disk.",
        { HResult: DiskFull } => "the disk is full. Make room, or use another disk.",
        _ => $"it could not be written. {error.Message}",
    }, error);

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        try
        {
            inner.Write(buffer);
        }
        catch (Exception error) when (error is ArgumentOutOfRangeException or IOException { HResult: not Posix.BrokenPipe })
        {
            throw Explain(error, name);
        }
    }

    public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    public override void Flush() => inner.Flush();

    public override long Seek(long offset, SeekOrigin origin) => inner.Seek(offset, origin);

    public override void SetLength(long value) => inner.SetLength(value);

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();
}
