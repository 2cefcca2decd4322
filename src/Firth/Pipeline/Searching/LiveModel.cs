using Firth.Learning;
using Firth.Memory;
using Firth.Memory.Indexing;
using Firth.Pipeline.Adapting;
using Firth.Pipeline.Core;
using Firth.Storage;

namespace Firth.Pipeline.Searching;

/// <summary>A model in use: its contents, its corrections, its idle decoders, and the file that they need mapped.</summary>
internal sealed class LiveModel : IDisposable
{
    private readonly DecoderPool _decoders;

    // These have the corrections' features too, which a model without corrections should not pay for.
    private readonly Lazy<DecoderPool> _adaptedDecoders;
    private readonly Lock _lifetime = new();
    private readonly TrainedPairs? _trained;

    // What is worked out from a memory is kept with it, so the same one serves until something is learned.
    private volatile TranslationMemory? _memory;
    private int _users;
    private bool _isDisposed;

    public LiveModel(ModelContents contents, Container? file)
    {
        (Contents, File, _decoders) = (contents, file, new(contents));
        Knowledge = new(contents.Rules, contents.LanguageModel);
        Reader = new(contents.Text, contents.SourceVocabulary, contents.TargetVocabulary, Knowledge, contents.Aligner);
        _adaptedDecoders = new(() => new(CorrectionsPart.AddTo(contents, Knowledge)));
        Corrections = new(Reader, (SourceLanguage, TargetLanguage), file?.Path, () => Use(), contents.Absorbed);
        _trained = contents.CreateTrainedPairs();
    }

    public string SourceLanguage => Contents.Settings.SourceLanguage;

    public string TargetLanguage => Contents.Settings.TargetLanguage;

    public Corrections Corrections { get; }

    /// <summary>Read it, and the three properties below, only under <see cref="Use"/>.</summary>
    public ModelContents Contents { get; }

    public StaticKnowledge Knowledge { get; }

    public PairReader Reader { get; }

    /// <summary>Null for a model that was trained or imported, and not opened.</summary>
    public Container? File { get; }

    /// <summary>The work files that a model which was just trained still reads.</summary>
    public IDisposable? WorkFiles { get; init; }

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
    public Lease Use()
    {
        lock (_lifetime)
        {
            ObjectDisposedException.ThrowIf(_isDisposed, this);
            _users++;
            return new(this);
        }
    }

    public T Using<T>(Func<T> read)
    {
        using Lease lease = Use();
        return read();
    }

    /// <summary>The training text and the corrections so far, as a project sees them. Read it only under <see cref="Use"/>.</summary>
    public TranslationMemory Memory(string? project = null)
    {
        LearnedPairs corrections = Corrections.Latest();
        return _memory is { } kept && kept.Corrections == corrections && kept.Project == project
            ? kept
            : _memory = new(_trained, corrections, project);
    }

    public DecoderPool DecodersFor(TranslationMemory memory) => memory.Learned is [] ? _decoders : _adaptedDecoders.Value;

    private void CloseIfUnused()
    {
        if (!_isDisposed || _users > 0)
            return;
        _decoders.Clear();
        if (_adaptedDecoders.IsValueCreated)
            _adaptedDecoders.Value.Clear();
        File?.Dispose();
        WorkFiles?.Dispose();
    }

    public readonly struct Lease(LiveModel model) : IDisposable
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
