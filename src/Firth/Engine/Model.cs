using Firth.Assisting;
using Firth.Learning;
using Firth.Methods;
using Firth.Pipeline.Core;
using Firth.Pipeline.Searching;
using Firth.Storage;

namespace Firth.Engine;

/// <summary>
/// A trained translation model. It is safe to share between threads. Get one from <see cref="Trainer"/> or
/// <see cref="Open"/>, and translate with a <see cref="Translator"/>.
/// </summary>
public sealed class Model : IDisposable
{
    internal Model(ModelContents contents, Container? file = null, IDisposable? workFiles = null) =>
        Live = new(contents, file) { WorkFiles = workFiles };

    /// <summary>The language that it translates from.</summary>
    public string SourceLanguage => Contents.Settings.SourceLanguage;

    /// <summary>The language that it translates into.</summary>
    public string TargetLanguage => Contents.Settings.TargetLanguage;

    /// <summary>What it has learned since it was trained.</summary>
    public Corrections Corrections => Live.Corrections;

    internal LiveModel Live { get; }

    /// <summary>Read it only under <see cref="LiveModel.Use"/>.</summary>
    internal ModelContents Contents => Live.Contents;

    /// <summary>Opens a model file, with its corrections. The file is checked and mapped into memory, not read, so this is quick.</summary>
    /// <exception cref="InputException">The file is missing, damaged, from a newer Firth, or not a model; or its journal is.</exception>
    public static Model Open(string path) => Over(Container.Open(path, ContainerKind.Model));

    /// <summary>Takes over the file.</summary>
    internal static Model Over(Container file)
    {
        try
        {
            return new(MethodCatalog.ReadModel(file), file);
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    /// <summary>
    /// Writes the model as one file. If that fails, any earlier file of the name is intact. Its corrections so far are added to
    /// the journal beside that file; later ones go only to <see cref="Corrections.Path"/>.
    /// </summary>
    public void Save(string path)
    {
        using LiveModel.Lease lease = Live.Use();
        ContainerWriter.Write(path, ContainerKind.Model, Contents.Write);
        Corrections.CopyTo(path);
    }

    /// <summary>Says what the model holds.</summary>
    public ModelInfo Describe()
    {
        using LiveModel.Lease lease = Live.Use();
        return ModelInfo.Of(Live.DecodersFor(Live.Memory()).Model, Live.File);
    }

    /// <summary>The translations of a word or phrase, likeliest first.</summary>
    public IReadOnlyList<PhraseTranslation> TranslationsOf(string phrase, int limit = 10)
    {
        ArgumentNullException.ThrowIfNull(phrase);
        ArgumentOutOfRangeException.ThrowIfNegative(limit);
        return Live.Using(() => PhraseDictionary.LookUp(Live, phrase, limit));
    }

    /// <summary>The corrections, newest first, and then the training pairs that hold a word or phrase, in any case.</summary>
    /// <param name="source">Words to find in the source, or null.</param>
    /// <param name="target">Words to find in the target, or null. With both, only pairs that link the two are given.</param>
    /// <param name="limit">The most examples to give.</param>
    public IReadOnlyList<Example> Concordance(string? source, string? target = null, int limit = 20)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(limit);
        return Live.Using(() => new ExampleFinder(Live, source ?? "", target ?? "").Find().Take(limit).ToArray());
    }

    /// <summary>Releases the file, once the translations that are under way have finished.</summary>
    public void Dispose() => Live.Dispose();
}
