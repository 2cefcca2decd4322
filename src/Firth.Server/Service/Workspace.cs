namespace Firth.Server.Service;

/// <summary>The folder in which the workbench keeps files and models. It is made when it is first needed, for its owner alone.</summary>
/// <param name="kept">Without one, a temporary folder serves until the server stops.</param>
internal sealed class Workspace(string? kept) : IDisposable
{
    private const UnixFileMode OwnerOnly = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute;

    public string Root { get; } = Path.GetFullPath(kept ?? Path.Combine(Path.GetTempPath(), $"firth-{Guid.NewGuid():N}"));

    public bool IsKept => kept is not null;

    public string Files => Path.Combine(Root, "files");

    public string Uploads => Path.Combine(Root, "uploads");

    /// <summary>The models that were trained in the workbench.</summary>
    public IEnumerable<string> Models => Directory.Exists(Root) ? Directory.GetFiles(Root, "*.firth").Order(StringComparer.Ordinal) : [];

    public string ModelFor(Direction languages) => Path.Combine(Root, $"{languages.Source.Code}_{languages.Target.Code}.firth");

    /// <exception cref="InputException">It cannot be made.</exception>
    public void Create()
    {
        try
        {
            _ = OperatingSystem.IsWindows() ? Directory.CreateDirectory(Root) : Directory.CreateDirectory(Root, OwnerOnly);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"The server may not write to {Root}, where it keeps the workbench's files.", error);
        }
    }

    public void Dispose()
    {
        if (!IsKept && Directory.Exists(Root))
            Directory.Delete(Root, recursive: true);
    }
}
