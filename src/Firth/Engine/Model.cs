using Firth.Engine.Adapting;
using Firth.Engine.Assisting;
using Firth.Engine.Translating;
using Firth.Learning;
using Firth.Learning.Memory;
using Firth.Storage;

namespace Firth.Engine;

/// <summary>
/// A trained translation model. It is safe to share between threads. Get one from <see cref="Trainer"/> or
/// <see cref="Open"/>, and translate with a <see cref="Translator"/>.
/// </summary>
public sealed class Model : IDisposable
{
    private readonly Container? _file;
    private readonly DecoderPool _decoders;

    // These have the corrections' features too, which a model without corrections should not pay for.
    private readonly Lazy<DecoderPool> _adaptedDecoders;
    private readonly Lock _lifetime = new();
    private int _users;
    private bool _isDisposed;

    internal Model(ModelContents contents, Container? file = null)
    {
        (Contents, _file, _decoders) = (contents, file, new(contents));
        Knowledge = new(contents.Rules, contents.LanguageModel);
        Reader = new(contents.Text, contents.SourceVocabulary, contents.TargetVocabulary, Knowledge, contents.Aligner);
        _adaptedDecoders = new(() => new(contents with { Parts = [new CorrectionsPart(contents, Knowledge), .. contents.Parts] }));
        Corrections = new(Reader, (SourceLanguage, TargetLanguage), file?.Path, () => Use());
    }

    /// <summary>The language that it translates from.</summary>
    public string SourceLanguage => Contents.Settings.SourceLanguage;

    /// <summary>The language that it translates into.</summary>
    public string TargetLanguage => Contents.Settings.TargetLanguage;

    /// <summary>What it has learned since it was trained.</summary>
    public Corrections Corrections { get; }

    /// <summary>Read it, and the two properties below, only under <see cref="Use"/>.</summary>
    internal ModelContents Contents { get; }

    internal StaticKnowledge Knowledge { get; }

    internal PairReader Reader { get; }

    /// <summary>The work files that a model which was just trained still reads.</summary>
    internal IDisposable? WorkFiles { get; init; }

    /// <summary>Opens a model file, with its corrections. The file is checked and mapped into memory, not read, so this is quick.</summary>
    /// <exception cref="InputException">The file is missing, damaged, from a newer Firth, or not a model; or its journal is.</exception>
    public static Model Open(string path)
    {
        var file = Container.Open(path, ContainerKind.Model);
        try
        {
            return new(ModelContents.Read(file), file);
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
        using Lease lease = Use();
        ContainerWriter.Write(path, ContainerKind.Model, Contents.Write);
        Corrections.CopyTo(path);
    }

    /// <summary>Says what the model holds.</summary>
    public ModelInfo Describe()
    {
        using Lease lease = Use();
        return ModelInfo.Of(DecodersFor(Corrections.Latest()).Model, _file);
    }

    /// <summary>The translations of a word or phrase, likeliest first.</summary>
    public IReadOnlyList<PhraseTranslation> TranslationsOf(string phrase, int limit = 10)
    {
        ArgumentNullException.ThrowIfNull(phrase);
        ArgumentOutOfRangeException.ThrowIfNegative(limit);
        return Using(() => PhraseDictionary.LookUp(this, phrase, limit));
    }

    /// <summary>The corrections, newest first, and then the training pairs that hold a word or phrase, in any case.</summary>
    /// <param name="source">Words to find in the source, or null.</param>
    /// <param name="target">Words to find in the target, or null. With both, only pairs that link the two are given.</param>
    /// <param name="limit">The most examples to give.</param>
    public IReadOnlyList<Example> Concordance(string? source, string? target = null, int limit = 20)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(limit);
        return Using(() => new ExampleFinder(this, source ?? "", target ?? "").Find().Take(limit).ToArray());
    }

    /// <summary>Releases the file, once the translations that are under way have finished.</summary>
    public void Dispose()
    {
        lock (_lifetime)
        {
            _isDisposed = true;
            CloseIfUnused();
        }
    }

    /// <summary>Keeps the file mapped until the lease is disposed.</summary>
    internal Lease Use()
    {
        lock (_lifetime)
        {
            ObjectDisposedException.ThrowIf(_isDisposed, this);
            _users++;
            return new(this);
        }
    }

    internal T Using<T>(Func<T> read)
    {
        using Lease lease = Use();
        return read();
    }

    internal DecoderPool DecodersFor(MemorySnapshot corrections) => corrections.IsEmpty ? _decoders : _adaptedDecoders.Value;

    private void CloseIfUnused()
    {
        if (!_isDisposed || _users > 0)
            return;
        _decoders.Clear();
        if (_adaptedDecoders.IsValueCreated)
            _adaptedDecoders.Value.Clear();
        _file?.Dispose();
        WorkFiles?.Dispose();
    }

    internal readonly struct Lease(Model model) : IDisposable
    {
        public void Dispose()
        {
            lock (model._lifetime)
            {
                model._users--;
                model.CloseIfUnused();
            }
        }
    }
}
