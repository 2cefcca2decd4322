using Firth.Decoding;
using Firth.Documents;
using Firth.Engine.Assisting;
using Firth.Engine.Translating;
using Firth.Infrastructure;
using Firth.Text;

namespace Firth.Engine;

/// <summary>Translates with a model. It is safe to share between threads, and cheap to create but for indexing a glossary.</summary>
public sealed class Translator
{
    private readonly Model _model;
    private readonly TranslationOptions _options;
    private readonly SearchLimits _limits;
    private readonly TermFinder _terms;

    /// <param name="model">The model, which the caller keeps open and disposes.</param>
    /// <param name="options">How to translate.</param>
    /// <exception cref="InputException">A glossary entry has an empty side.</exception>
    public Translator(Model model, TranslationOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(model);
        (_model, _options) = (model, options ?? new());
        _limits = model.Contents.Settings.Limits with { Beam = _options.Beam ?? model.Contents.Settings.Limits.Beam };
        ArgumentOutOfRangeException.ThrowIfLessThan(_limits.Beam, 1, nameof(TranslationOptions.Beam));
        ArgumentOutOfRangeException.ThrowIfLessThan(_options.Threads, 1, nameof(TranslationOptions.Threads));
        ArgumentOutOfRangeException.ThrowIfNegative(_options.Alternatives, nameof(TranslationOptions.Alternatives));
        using Model.Lease lease = model.Use();
        _terms = new(_options.Glossary ?? [], model.Reader, model.Contents.Text);
    }

    /// <summary>Translates a sentence, or a longer text in pieces. Tags and placeholders come out intact.</summary>
    public Translation Translate(string text, CancellationToken cancellation = default) =>
        Translate(text, _options.Alternatives, _options.Explain, cancellation);

    /// <summary>Translates texts on several threads. Results stream out in the order of the input.</summary>
    public IEnumerable<Translation> TranslateAll(IEnumerable<string> texts, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(texts);
        return OrderedParallel.Select(
            texts, text => Translate(text, cancellation), new() { Threads = _options.Threads, Cancellation = cancellation });
    }

    /// <summary>
    /// Goes on with a translation of <paramref name="source"/> from a <paramref name="prefix"/>, which may end inside a word.
    /// </summary>
    public Completion Complete(string source, string prefix, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(source);
        ArgumentNullException.ThrowIfNull(prefix);
        using var session = new Session(_model, _limits, cancellation);
        PreparedText prepared = Prepare(source);
        Translation draft = Translate(session, prepared, alternatives: 0, explain: true);
        return new(prefix, draft.Text.StartsWith(prefix, StringComparison.OrdinalIgnoreCase)
            ? draft.Text[prefix.Length..]
            : new Completer(_model, session, _terms, prepared).Continue(prefix, draft));
    }

    /// <summary>
    /// Translates a PO, XLIFF, HTML, SRT or plain-text file. Existing translations, and all that is not text, stay as they were.
    /// The output, which may be the input, is replaced only when all is done.
    /// </summary>
    /// <exception cref="InputException">The document can't be read.</exception>
    public DocumentReport TranslateDocument(
        string inputPath, string outputPath, DocumentOptions? options = null,
        IProgress<ProgressReport>? progress = null, CancellationToken cancellation = default) =>
        ForDocuments(options, progress, cancellation).Translate(inputPath, outputPath, options?.Format);

    /// <summary>
    /// Translates a document that goes by <paramref name="name"/>. It writes nothing until all is done, and leaves both streams
    /// open.
    /// </summary>
    /// <exception cref="InputException">The document can't be read.</exception>
    public DocumentReport TranslateDocument(
        Stream input, Stream output, string name, DocumentOptions? options = null,
        IProgress<ProgressReport>? progress = null, CancellationToken cancellation = default) =>
        ForDocuments(options, progress, cancellation).Translate(input, output, name, options?.Format);

    private PreparedText Prepare(string text) => _model.Contents.Text.Prepare(text, _model.Contents.SourceVocabulary);

    private Translation Translate(string text, int alternatives, bool explain, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(text);
        using var session = new Session(_model, _limits, cancellation);
        return Translate(session, Prepare(text), alternatives, explain);
    }

    private Translation Translate(Session session, PreparedText source, int alternatives, bool explain)
    {
        ExactMatches? memory = _options.ExactMatches ? new(_model, session.Corrections) : null;
        if (memory?.SentencesIfAnyMatches(source.Text) is not { } sentences)
            return Whole(source);
        Translation[] parts = Array.ConvertAll(sentences, sentence => Whole(Prepare(source.Text[sentence])));
        return Stitcher.Join(source.Text, sentences, parts, alternatives);

        Translation Whole(PreparedText text) => TranslateWhole(session, memory, text, alternatives, explain);
    }

    private Translation TranslateWhole(Session session, ExactMatches? memory, PreparedText source, int alternatives, bool explain)
    {
        TermMatch[] terms = _terms.Find(source);
        Translation? exact = memory?.Translate(source, terms, explain);
        if (exact is not null && alternatives == 0)
            return exact;

        Draft[] drafts = session.Decode(source, terms, 1 + alternatives);
        Translation best = new Composer(session.Contents, source, drafts, explain ? session.Features : null).Compose(1 + alternatives);
        if (exact is null)
            return best;
        IEnumerable<Translation> decoded = best.Alternatives.Prepend(best with { Alternatives = [] });
        return exact with { Score = best.Score, Alternatives = [.. decoded.Where(other => other.Text != exact.Text).Take(alternatives)] };
    }

    private DocumentTranslator ForDocuments(DocumentOptions? options, IProgress<ProgressReport>? progress, CancellationToken cancellation)
    {
        var job = new Job { Threads = _options.Threads, Progress = progress, Cancellation = cancellation };

        // A document is walked twice, and must be cut in the same places whatever is learned in between.
        Dictionary<string, bool> memorized = [];
        var exact = new ExactMatches(_model, _model.Corrections.Latest());
        return new(sentences => TranslateBatch(sentences, job), _model.SourceLanguage, _model.TargetLanguage)
        {
            Input = new() { Encoding = options?.Encoding, Progress = progress },
            SplitSentences = paragraph => _model.Using(() => _model.Contents.Text.SplitSentences(paragraph)),
            IsMemorized = text => _options.ExactMatches && IsMemorized(text),
            RecallSeries = texts => _options.ExactMatches ? _model.Using(() => RecallSeries(texts)) : null,
            WithoutMemory = () =>
                new Translator(_model, _options with { ExactMatches = false }).ForDocuments(options, progress: null, cancellation),
        };

        string[]? RecallSeries(string[] texts) =>
            exact.FindSeries(texts) is { } approved && texts.Zip(approved).All(HasItsTerms) ? approved : null;

        bool HasItsTerms((string Source, string Target) pair) =>
            _terms.Find(Prepare(pair.Source)).All(term => term.IsIn(pair.Target, _model.Contents.Text));

        bool IsMemorized(string text) =>
            memorized.TryGetValue(text, out bool known) ? known : memorized[text] = _model.Using(() => exact.Find(text) is not null);
    }

    private string[] TranslateBatch(IReadOnlyList<string> sentences, Job job)
    {
        var check = new LanguageCheck(_model, job.Progress);
        foreach (string sentence in sentences)
            check.Watch(sentence);

        string[] translations = new string[sentences.Count];
        job.For(sentences.Count, index =>
        {
            job.Report("Translating", (double)index / sentences.Count);
            translations[index] = Translate(sentences[index], alternatives: 0, explain: false, job.Cancellation).Text;
        });
        return translations;
    }
}
