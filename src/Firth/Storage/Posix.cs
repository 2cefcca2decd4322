using System.Runtime.InteropServices;
using System.Runtime.Versioning;
using Microsoft.Win32.SafeHandles;

namespace Firth.Storage;

/// <summary>What Firth needs of Linux and macOS and .NET has no method for.</summary>
internal static partial class Posix
{
    /// <summary>EPIPE, which is also the <see cref="Exception.HResult"/> of a file stream's exception for it.</summary>
    public const int BrokenPipe = 32;

    private const int WorkingFolder = -100;
    private const int TypeMask = 0xF000;
    private const int RegularFile = 0x8000;
    private const int Folder = 0x4000;

    /// <summary>Whether a path leads to a pipe, device or socket. Opening one to find out could block, or end its reader.</summary>
    [UnsupportedOSPlatform("windows")]
    public static bool IsSpecialFile(string path) => ModeOf(path) is int mode && (mode & TypeMask) is not (RegularFile or Folder);

    /// <summary>The number of bytes written, or -1 with the cause in <see cref="Marshal.GetLastPInvokeError"/>.</summary>
    [UnsupportedOSPlatform("windows")]
    [LibraryImport("libc", EntryPoint = "write", SetLastError = true)]
    public static partial nint Write(int descriptor, ReadOnlySpan<byte> bytes, nint count);

    /// <summary>A new file in a folder, without a name (O_TMPFILE). Null where the system or the disk has no such thing.</summary>
    public static SafeFileHandle? CreateNameless(string folder, UnixFileMode mode)
    {
        const int ReadWrite = 2, CloseOnExec = 0x80000, Nameless = 0x400000;
        int? inFolder = RuntimeInformation.ProcessArchitecture switch
        {
            Architecture.X64 => 0x10000,
            Architecture.Arm64 => 0x4000,
            _ => null,
        };

        // Only through /proc can it be named later.
        if (!OperatingSystem.IsLinux() || inFolder is null || !Directory.Exists("/proc/self/fd"))
            return null;
        int descriptor = Open(folder, ReadWrite | CloseOnExec | Nameless | inFolder.Value, (int)mode);
        return descriptor < 0 ? null : new(descriptor, ownsHandle: true);
    }

    /// <summary>Gives a file from <see cref="CreateNameless"/> a name that is not in use.</summary>
    public static void Name(SafeFileHandle file, string path)
    {
        const int FollowLink = 0x400;
        if (LinkAt(WorkingFolder, $"/proc/self/fd/{file.DangerousGetHandle()}", WorkingFolder, path, FollowLink) != 0)
            throw new IOException($"{path}: {Marshal.GetLastPInvokeErrorMessage()}.");
    }

    // Linux lays out stat's answer differently on each processor, and statx's alike on all. macOS has one layout under two names.
    private static int? ModeOf(string path)
    {
        const int TypeWanted = 1;
        FileStatus status;
        if (OperatingSystem.IsLinux())
            return Statx(WorkingFolder, path, flags: 0, TypeWanted, out status) == 0 ? status.LinuxMode : null;
        int result = RuntimeInformation.ProcessArchitecture == Architecture.X64 ? StatOnIntel(path, out status) : Stat(path, out status);
        return result == 0 ? status.MacMode : null;
    }

    [LibraryImport("libc", EntryPoint = "open", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Open(string path, int flags, int mode);

    [LibraryImport("libc", EntryPoint = "linkat", StringMarshalling = StringMarshalling.Utf8, SetLastError = true)]
    private static partial int LinkAt(int oldFolder, string oldPath, int newFolder, string newPath, int flags);

    [LibraryImport("libc", EntryPoint = "statx", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Statx(int folder, string path, int flags, uint wanted, out FileStatus status);

    [LibraryImport("libc", EntryPoint = "stat", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Stat(string path, out FileStatus status);

    [LibraryImport("libc", EntryPoint = "stat$INODE64", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int StatOnIntel(string path, out FileStatus status);

    /// <summary>The one field that is needed, with room for the others.</summary>
    [StructLayout(LayoutKind.Explicit, Size = 256)]
    private readonly struct FileStatus
    {
        [FieldOffset(4)]
        public readonly ushort MacMode;

        [FieldOffset(28)]
        public readonly ushort LinuxMode;
    }
}
