namespace Firth.Formats;

/// <summary>How input files are read.</summary>
public sealed record InputOptions
{
    /// <summary>The name of the files' encoding, when it should not be detected. A byte-order mark overrules it.</summary>
    public string? Encoding { get; init; }

    /// <summary>Receives notes, such as a guessed encoding, and warnings.</summary>
    public IProgress<ProgressReport>? Progress { get; init; }

    internal static InputOptions Default { get; } = new();

    internal void Note(string message) => Progress?.Report(new(ProgressKind.Note, message));

    internal void Warn(string message) => Progress?.Report(new(ProgressKind.Warning, message));
}
