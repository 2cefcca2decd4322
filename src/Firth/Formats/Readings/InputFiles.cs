using System.IO.Enumeration;

namespace Firth.Formats;

/// <summary>What file names say, and which files of a folder are worth reading.</summary>
internal static class InputFiles
{
    /// <summary>The extension in lower case, looking past <c>.gz</c>.</summary>
    public static string ExtensionOf(string path) =>
        Path.GetExtension(path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? path[..^3] : path).ToLowerInvariant();

    /// <summary>Whether the name is that of a memory, a term base or a table, which hold pairs and are not translated.</summary>
    public static bool IsMemory(string path) =>
        ExtensionOf(path) is ".tmx" or ".tbx" or ".mo" or ".gmo" or ".tsv" or ".tab" or ".csv" or ".xlsx" or ".jsonl" or ".ndjson";

    /// <summary>
    /// All files under a folder, in one order on every system. Hidden ones, Office's locks and linked folders are left out.
    /// </summary>
    public static IEnumerable<string> Under(string folder)
    {
        var everywhere = new EnumerationOptions { RecurseSubdirectories = true };
        var files = new FileSystemEnumerable<string>(folder, (ref entry) => entry.ToSpecifiedFullPath(), everywhere)
        {
            ShouldIncludePredicate = (ref entry) => !entry.IsDirectory && entry.FileName is not (['.', ..] or ['~', '$', ..]),
            ShouldRecursePredicate = (ref entry) =>
                entry.FileName is not ['.', ..] && !entry.Attributes.HasFlag(FileAttributes.ReparsePoint),
        };
        return files.OrderBy(path => path.Replace('\\', '/'), StringComparer.Ordinal);
    }
}
