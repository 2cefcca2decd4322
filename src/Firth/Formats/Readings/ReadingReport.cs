using static System.FormattableString;

namespace Firth.Formats;

/// <summary>Accounts for one file or folder: what was read, what was skipped, and why.</summary>
internal sealed class ReadingReport(string path)
{
    public const string Untranslated = "untranslated";
    public const string OtherLanguages = "without both languages";

    private readonly OrderedDictionary<string, (long Count, string First)> _skipped = [];
    private (long Count, string First) _rejected;

    public long Read { get; set; }

    /// <summary>How many of those read have an empty side.</summary>
    public long HalfEmpty { get; set; }

    /// <summary>How many files of a folder were read.</summary>
    public int Files { get; set; }

    public bool HasRejections => _rejected.Count > 0;

    public string FirstRejection => _rejected.First;

    /// <summary>Counts a unit, or with line 0 a whole file.</summary>
    public void Skip(string reason, string file, long line) =>
        _skipped[reason] = _skipped.TryGetValue(reason, out var earlier) ? (earlier.Count + 1, earlier.First) : (1, Place(file, line));

    public void Reject(string fault, string file, long line)
    {
        if (_rejected.Count++ == 0)
            _rejected.First = $"{(Place(file, line) is not "" and var place ? place : file)}: {fault}";
    }

    public void Publish(InputOptions options, string singular, string plural)
    {
        string summary = $"{path}: read {Counted(Read, singular, plural)}";
        if (Files > 0)
            summary += $" from {Counted(Files, "file", "files")}";
        if (HalfEmpty > 0)
            summary += Invariant($", {HalfEmpty:N0} of them with an empty side");
        if (_skipped.Count > 0)
            summary += $"; skipped {string.Join(", ", _skipped.Select(skip => Describe(skip.Key, skip.Value.Count, skip.Value.First)))}";
        options.Progress?.Report(new(Read == 0 ? ProgressKind.Warning : ProgressKind.Note, summary + "."));
        if (HasRejections)
            options.Warn($"{path}: skipped {Counted(_rejected.Count, "bad unit", "bad units")}. The first is at {_rejected.First}.");
    }

    private static string Describe(string reason, long count, string first) =>
        Invariant($"{count:N0} {reason}") + (first == "" ? "" : count == 1 ? $" ({first})" : $" (first: {first})");

    private static string Counted(long count, string singular, string plural) =>
        Invariant($"{count:N0} {(count == 1 ? singular : plural)}");

    private string Place(string file, long line)
    {
        string within = file == path ? "" : Path.GetRelativePath(path, file);
        return line == 0 ? within : Invariant($"{within}{(within == "" ? "" : ", ")}line {line}");
    }
}
