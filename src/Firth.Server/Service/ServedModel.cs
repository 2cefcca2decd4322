using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Firth.Engine;
using Firth.Languages;
using Firth.Learning;
using Firth.Server.Monitoring;

namespace Firth.Server.Service;

/// <summary>One model, with what the server keeps about it. One that it owns is closed when the last holder lets go.</summary>
internal sealed class ServedModel
{
    // Each translator indexes the enforced terms, so it is made once.
    private readonly ConcurrentDictionary<TranslationOptions, Translator> _translators = [];
    private readonly ConditionalWeakTable<TermList, Translator> _termTranslators = [];
    private readonly TranslationOptions _options;
    private readonly bool _isOwned;
    private int _holders;

    public ServedModel(Model model, TranslationOptions options, bool isOwned)
    {
        (Model, _options, _isOwned) = (model, options with { Explain = false, Threads = 1 }, isOwned);
        Direction = new(LanguageTag.Parse(model.SourceLanguage), LanguageTag.Parse(model.TargetLanguage));
        (Source, Target) = (Language.Of(Direction.Source.Code), Language.Of(Direction.Target.Code));
        SourceProfile = new(() => new(model.Contents.SourceVocabulary, model.Contents.Corpus?.Source));
        TargetProfile = new(() => new(model.Contents.TargetVocabulary, model.Contents.Corpus?.Target));

        // Bad terms are refused now, and not at the first request.
        Translator();
    }

    public Model Model { get; }

    public Direction Direction { get; }

    public Language Source { get; }

    public Language Target { get; }

    public Lazy<LanguageProfile> SourceProfile { get; }

    public Lazy<LanguageProfile> TargetProfile { get; }

    /// <summary>Whether the last change to its corrections failed for a fault of the disk or the journal.</summary>
    public bool CannotLearn { get; private set; }

    /// <summary>A translator that stays on the thread that calls it, unless it is given more.</summary>
    public Translator Translator(
        int alternatives = 0, bool explain = false, int threads = 1, TermList? terms = null, string? project = null)
    {
        TranslationOptions options = _options with { Alternatives = alternatives, Explain = explain, Threads = threads };

        // Clients can name projects without end, so these are not kept.
        if (project is not null)
            return new(Model, options with { Project = project, Glossary = terms?.Over(_options.Glossary ?? []) ?? _options.Glossary });
        if (terms is null)
            return _translators.GetOrAdd(options, options => new(Model, options));
        return options == _options ? _termTranslators.GetValue(terms, Create) : Create(terms);

        Translator Create(TermList terms) => new(Model, options with { Glossary = terms.Over(_options.Glossary ?? []) });
    }

    /// <summary>Throws if it cannot translate.</summary>
    public void Try() => Translator().Translate("Firth 1");

    public T Change<T>(Func<Corrections, T> change)
    {
        try
        {
            T result = change(Model.Corrections);
            CannotLearn = false;
            return result;
        }
        catch (Exception error) when (ServerLog.IsOfDisk(error) || IsAboutJournal(error))
        {
            // A damaged journal is no fault of the client's.
            CannotLearn = true;
            throw new IOException(error.Message, error);
        }
    }

    public void Hold() => Interlocked.Increment(ref _holders);

    public void Release()
    {
        if (Interlocked.Decrement(ref _holders) == 0 && _isOwned)
            Model.Dispose();
    }

    public override string ToString() => Direction.ToString();

    private bool IsAboutJournal(Exception error) =>
        error is InputException && Model.Corrections.Path is { } journal && error.Message.StartsWith(journal, StringComparison.Ordinal);
}
