using Firth.Storage;

namespace Firth.Server.Service;

/// <summary>What shows that a file has been written or replaced, or that a link now leads to another.</summary>
internal sealed record FileStamp(string Target, long Length, DateTime Written)
{
    /// <summary>Null if there is no file to be found.</summary>
    public static FileStamp? Of(string path)
    {
        try
        {
            return new FileInfo(Paths.Resolve(path)) is { Exists: true } file
                ? new(file.FullName, file.Length, file.LastWriteTimeUtc)
                : null;
        }
        catch (Exception error) when (error is InputException or IOException or UnauthorizedAccessException or ArgumentException)
        {
            return null;
        }
    }
}
