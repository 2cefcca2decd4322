using Microsoft.Win32.SafeHandles;

namespace Firth.Storage;

/// <summary>A file that no one else can reach, and that goes with its handle, even if the process is killed.</summary>
internal static class ScratchFile
{
    public static SafeFileHandle Create(string folder)
    {
        if (Posix.CreateNameless(folder, UnixFileMode.UserRead | UnixFileMode.UserWrite) is { } nameless)
            return nameless;

        string path = Path.Combine(folder, $"firth-{Guid.NewGuid():N}.tmp");
        SafeFileHandle file = File.OpenHandle(path, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.Delete);
        File.Delete(path);
        return file;
    }

    /// <summary>A copy in the temporary folder, or else beside the original. Null if neither place can hold one.</summary>
    public static SafeFileHandle? TryCopy(SafeFileHandle original, string path) =>
        TryCopyInto(Path.GetTempPath(), original) ?? TryCopyInto(Path.GetDirectoryName(Path.GetFullPath(path))!, original);

    private static SafeFileHandle? TryCopyInto(string folder, SafeFileHandle original)
    {
        SafeFileHandle? copy = null;
        try
        {
            copy = Create(folder);
            Span<byte> buffer = stackalloc byte[1 << 16];
            long done = 0;
            for (int read; (read = RandomAccess.Read(original, buffer, done)) > 0; done += read)
                RandomAccess.Write(copy, buffer[..read], done);
            return copy;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException)
        {
            copy?.Dispose();
            return null;
        }
    }
}
