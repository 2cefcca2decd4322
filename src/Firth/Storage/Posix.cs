using System.Runtime.InteropServices;
using System.Runtime.Versioning;

namespace Firth.Storage;

/// <summary>The two things that Firth needs of Linux and macOS and that .NET has no method for.</summary>
internal static partial class Posix
{
    /// <summary>EPIPE, which is also the <see cref="Exception.HResult"/> of a file stream's exception for it.</summary>
    public const int BrokenPipe = 32;

    private const int TypeMask = 0xF000;
    private const int RegularFile = 0x8000;
    private const int Folder = 0x4000;

    /// <summary>Whether a path leads to a pipe, device or socket. Opening one to find out could block, or end its reader.</summary>
    [UnsupportedOSPlatform("windows")]
    public static bool IsSpecialFile(string path) =>
        Stat(path, out FileStatus status) == 0 && (status.Mode & TypeMask) is not (RegularFile or Folder);

    /// <summary>The number of bytes written, or -1 with the cause in <see cref="Marshal.GetLastPInvokeError"/>.</summary>
    [UnsupportedOSPlatform("windows")]
    [LibraryImport("libc", EntryPoint = "write", SetLastError = true)]
    public static partial nint Write(int descriptor, ReadOnlySpan<byte> bytes, nint count);

    // The C library lays out its answer differently on each system and processor. The runtime's wrapper has one layout for all.
    [LibraryImport("libSystem.Native", EntryPoint = "SystemNative_Stat", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Stat(string path, out FileStatus status);

    /// <summary>The one field that is needed, with room to spare for those after it.</summary>
    [StructLayout(LayoutKind.Explicit, Size = 512)]
    private readonly struct FileStatus
    {
        [FieldOffset(4)]
        public readonly int Mode;
    }
}
