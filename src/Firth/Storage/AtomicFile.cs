using System.Text;

namespace Firth.Storage;

/// <summary>Writes a file under a temporary name, flushes it and renames it, so that a failure leaves the earlier file intact.</summary>
internal static class AtomicFile
{
    /// <summary>UTF-8 without a byte-order mark, and LF line ends on every system.</summary>
    public static StreamWriter TextWriterOver(Stream stream) =>
        new(stream, new UTF8Encoding(false), bufferSize: 1 << 16, leaveOpen: true) { NewLine = "\n" };

    public static void WriteText(string path, Action<TextWriter> write) => Write(path, stream =>
    {
        using StreamWriter writer = TextWriterOver(stream);
        write(writer);
    });

    public static void Write(string path, Action<Stream> write)
    {
        CheckWritable(path);
        string destination = Destination(path);
        if (destination.StartsWith("/dev/", StringComparison.Ordinal) && !destination.StartsWith("/dev/shm/", StringComparison.Ordinal)
            || destination.StartsWith("/proc/", StringComparison.Ordinal))
        {
            // A device or pipe such as /dev/stdout must be written to, never replaced.
            using var device = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
            write(device);
            return;
        }

        string temporary = $"{destination}.{Guid.NewGuid():N}.tmp";
        try
        {
            using (var stream = new FileStream(temporary, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.None, 1 << 16))
            {
                // A private file stays private when it is rewritten.
                if (!OperatingSystem.IsWindows() && File.Exists(destination))
                    File.SetUnixFileMode(stream.SafeFileHandle, File.GetUnixFileMode(destination));
                write(stream);
                stream.Flush(flushToDisk: true);
            }

            File.Move(temporary, destination, overwrite: true);
        }
        finally
        {
            File.Delete(temporary);
        }
    }

    /// <summary>Refuses a path that cannot be written. Call it before long work, so that the work is not lost at the end.</summary>
    public static void CheckWritable(string path)
    {
        if (string.IsNullOrWhiteSpace(path))
            throw new InputException("The output file's name is empty. Give a file name.");
        if (Directory.Exists(path))
            throw InputException.In(path, "this is a folder. Give a file name to write to.");
        if (!Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(path))))
            throw InputException.In(path, "its folder does not exist. Create the folder, or write somewhere else.");
    }

    private static string Destination(string path)
    {
        var file = new FileInfo(path);
        bool isLink = file.LinkTarget is not null && !file.FullName.StartsWith("/dev/", StringComparison.Ordinal);
        return isLink ? file.ResolveLinkTarget(returnFinalTarget: true)!.FullName : file.FullName;
    }
}
