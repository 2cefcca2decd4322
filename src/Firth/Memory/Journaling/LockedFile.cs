using System.Diagnostics;

namespace Firth.Memory.Journaling;

/// <summary>Opens a file under the system's lock, shared by readers or held by one writer, which ends with its process.</summary>
internal static class LockedFile
{
    private const int WouldBlockOnLinux = 11;
    private const int WouldBlockOnMac = 35;
    private const int SharingViolationOnWindows = unchecked((int)0x80070020);

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    public static FileStreamOptions ForReading => new() { Share = FileShare.Read, BufferSize = 0 };

    /// <summary>Creates the file if need be, no more readable than the file that it is <paramref name="like"/>.</summary>
    public static FileStreamOptions ForWriting(string like)
    {
        var options = new FileStreamOptions
        {
            Mode = FileMode.OpenOrCreate,
            Access = FileAccess.ReadWrite,
            Share = FileShare.None,
            BufferSize = 0,
        };
        if (!OperatingSystem.IsWindows() && File.Exists(like))
            options.UnixCreateMode = File.GetUnixFileMode(like) | UnixFileMode.UserRead | UnixFileMode.UserWrite;
        return options;
    }

    public static FileStream Open(string path, FileStreamOptions options)
    {
        for (long start = Stopwatch.GetTimestamp(); Stopwatch.GetElapsedTime(start) < Patience; Thread.Sleep(1))
        {
            if (TryOpen(path, options) is { } file)
                return file;
        }

        throw new IOException(
            $"{path}: another program has kept this file locked for {Patience.TotalSeconds} s. Close it, and try again.");
    }

    /// <summary>Null if the lock is taken.</summary>
    public static FileStream? TryOpen(string path, FileStreamOptions options)
    {
        try
        {
            return new(path, options);
        }
        catch (IOException error) when (error.HResult is WouldBlockOnLinux or WouldBlockOnMac or SharingViolationOnWindows)
        {
            return null;
        }
    }
}
