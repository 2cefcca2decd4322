using Firth.Text;

namespace Firth.Documents;

/// <summary>One kind of file: how it is recognised, and how it is opened as a <see cref="Document"/>. Immutable.</summary>
/// <param name="kind">Its public name.</param>
/// <param name="name">Its name on the command line.</param>
/// <param name="extensions">In lower case, with their dots.</param>
internal abstract class Format(DocumentFormat kind, string name, params string[] extensions)
{
    public DocumentFormat Kind => kind;

    public string Name => name;

    public IReadOnlyList<string> Extensions => extensions;

    public virtual Pairing Pairing => Pairing.ByPosition;

    /// <summary>Whether files of other kinds use its extensions too, so that the content must confirm the name.</summary>
    public virtual bool SharesExtension => false;

    /// <summary>Whether the start of a file, without leading white space, can be nothing else. Lines of prose must never pass.</summary>
    public virtual bool Recognises(ReadOnlySpan<char> head) => false;

    /// <summary>For text that is known to be a document, a weaker sign will do.</summary>
    public virtual bool Resembles(ReadOnlySpan<char> head) => Recognises(head);

    /// <summary>Whether a zip file with these entries is of this kind.</summary>
    public virtual bool RecognisesPackage(IReadOnlyCollection<string> entries) => false;

    /// <exception cref="InputException">The file is not sound.</exception>
    public abstract Document Open(DocumentFile file);

    /// <summary>The file in stretches that can be drafted and written one after another, so that a large one needs little memory.</summary>
    public virtual IEnumerable<Document> OpenInParts(DocumentFile file) => [Open(file)];

    /// <summary>Makes sure that what was written can be read.</summary>
    /// <exception cref="InputException">It cannot.</exception>
    public virtual void Verify(DocumentFile written) => Open(written);

    /// <summary>The pairs that a document and its translation give, if they are paired <see cref="Pairing.ByKey"/>.</summary>
    public virtual IEnumerable<SentencePair> Pair(Document source, Document target) => UnitPairs.ByKey(source, target);

    /// <summary>Where a file's translation goes, given the path that mirrors the source's.</summary>
    public virtual string PathOfTranslation(string source, string mirrored) => mirrored;

    /// <summary>By this format's custom, the path beside a file whose own names no language. Null if there is no custom.</summary>
    public virtual string? LocalizedPath(string path, string language) => null;
}

/// <summary>How a text and its translation find each other.</summary>
internal enum Pairing
{
    /// <summary>Both are in one file.</summary>
    Bilingual,

    /// <summary>Each language has a file, and their units have the same keys.</summary>
    ByKey,

    /// <summary>Each language has a file of running text.</summary>
    ByPosition,
}
