namespace Firth.Documents;

/// <summary>An opened file: the units that can be translated, and how their translations go back in.</summary>
internal abstract class Document(DocumentFile file)
{
    public DocumentFile File => file;

    /// <summary>In the order in which a reader meets them.</summary>
    public abstract IReadOnlyList<Unit> Units { get; }

    /// <summary>The pairs of languages that the file says it is in. Either may be unknown.</summary>
    public HashSet<(string? Source, string? Target)> StatedLanguages { get; } = [];

    /// <summary>The file with these translations, and all else as it was. The document does not change.</summary>
    public byte[] Merge(IReadOnlyDictionary<Unit, Rendition> translations) => translations.Count == 0 ? Unchanged() : Write(translations);

    protected virtual byte[] Unchanged() => file.Bytes.ToArray();

    protected abstract byte[] Write(IReadOnlyDictionary<Unit, Rendition> translations);
}
