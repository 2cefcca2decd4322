using System.Runtime.InteropServices;
using System.Runtime.Versioning;
using Firth.Storage;

namespace Firth.Cli;

/// <summary>
/// Standard output that fails once its reader has gone, which the console's stream keeps quiet about. A file stream would not
/// do: it keeps a position of its own, and so writes over what other programs put in the same file.
/// </summary>
[UnsupportedOSPlatform("windows")]
internal sealed class StandardOutput(Stream console) : Stream
{
    private const int Descriptor = 1;

    public override bool CanRead => false;

    public override bool CanSeek => false;

    public override bool CanWrite => true;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        nint written = Posix.Write(Descriptor, buffer, buffer.Length);
        if (written < 0 && Marshal.GetLastPInvokeError() == Posix.BrokenPipe)
            throw new IOException("The reader of standard output has gone.", Posix.BrokenPipe);

        // The console's stream knows how to wait for a full pipe, and how to report any other failure.
        if (written < buffer.Length)
            console.Write(buffer[(int)Math.Max(written, 0)..]);
    }

    public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    public override void Flush() => console.Flush();

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();
}
