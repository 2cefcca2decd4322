namespace Firth.Storage;

/// <summary>What a path leads to, however it is spelled.</summary>
internal static class Paths
{
    private const int MostLinks = 40;

    /// <summary>Compares the results of <see cref="Resolve(string)"/> as the system's usual file system does.</summary>
    public static StringComparer Comparer =>
        OperatingSystem.IsWindows() || OperatingSystem.IsMacOS() ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal;

    public static bool IsPipeOrDevice(string path) => OperatingSystem.IsWindows()
        ? Path.GetFullPath(path).StartsWith(@"\\.\", StringComparison.Ordinal)
        : Posix.IsSpecialFile(Path.GetFullPath(path));

    /// <summary>The full path with every symbolic link followed, those among its folders too. The file need not exist.</summary>
    public static string Resolve(string path)
    {
        return Follow(Path.GetFullPath(path), MostLinks);

        string Follow(string full, int linksLeft)
        {
            if (linksLeft < 0)
                throw InputException.In(path, "its symbolic links lead in a circle. Mend them, or give another name.");
            string reached = Path.GetPathRoot(full)!;
            foreach (string name in full[reached.Length..].Split(Path.DirectorySeparatorChar, StringSplitOptions.RemoveEmptyEntries))
            {
                // What has been reached holds no link, so ".." can be taken at its word.
                string next = Path.GetFullPath(Path.Join(reached, name));
                reached = new FileInfo(next).LinkTarget is { } target ? Follow(Path.Combine(reached, target), linksLeft - 1) : next;
            }

            return reached;
        }
    }
}
