using Firth.Assisting;
using Firth.Documents;
using Firth.Infrastructure;
using Firth.Messages;
using Firth.Pipeline;
using Firth.Pipeline.Core;
using Firth.Pipeline.Searching;
using Firth.Text;

namespace Firth.Engine;

/// <summary>Translates with a model. It is safe to share between threads, and cheap to create but for indexing a glossary.</summary>
public sealed class Translator
{
    private readonly TranslationOptions _options;
    private readonly TranslationPipeline _pipeline;

    /// <param name="model">The model, which the caller keeps open and disposes.</param>
    /// <param name="options">How to translate.</param>
    /// <exception cref="InputException">A glossary entry has an empty side.</exception>
    public Translator(Model model, TranslationOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(model);
        _options = options ?? new();
        ArgumentOutOfRangeException.ThrowIfLessThan(_options.Beam ?? 1, 1, nameof(TranslationOptions.Beam));
        ArgumentOutOfRangeException.ThrowIfLessThan(_options.Threads, 1, nameof(TranslationOptions.Threads));
        ArgumentOutOfRangeException.ThrowIfNegative(_options.Alternatives, nameof(TranslationOptions.Alternatives));
        _pipeline = new(model.Live, _options);
    }

    /// <summary>Translates a sentence, or a longer text in pieces. Tags and placeholders come out intact.</summary>
    public Translation Translate(string text, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(text);
        using Session session = _pipeline.Open(cancellation);
        return _pipeline.Translate(session, text, _options.Alternatives, _options.Explain);
    }

    /// <summary>Translates texts on several threads. Results stream out in the order of the input.</summary>
    public IEnumerable<Translation> TranslateAll(IEnumerable<string> texts, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(texts);
        return OrderedParallel.Select(
            texts, text => Translate(text, cancellation), new() { Threads = _options.Threads, Cancellation = cancellation });
    }

    /// <summary>
    /// Translates the texts of one document, each in the light of the others. The memory counts for more where it resembles them, and a
    /// term is translated one way throughout. The results always carry their evidence.
    /// </summary>
    /// <param name="texts">The texts to translate.</param>
    /// <param name="finished">The translations that the document has already, which count most of all.</param>
    /// <param name="progress">Where to report.</param>
    /// <param name="cancellation">Stops the work.</param>
    public IReadOnlyList<Translation> TranslateTogether(
        IEnumerable<string> texts, IEnumerable<SentencePair>? finished = null, IProgress<ProgressReport>? progress = null,
        CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(texts);
        using Session session = _pipeline.Open(cancellation);
        Message[] messages = [.. texts.Select(session.Contents.Text.Read)];
        var job = new Job { Threads = _options.Threads, Progress = progress, Cancellation = cancellation };
        Outcome[] outcomes = _pipeline.TranslateTogether(messages, [.. finished ?? []], job);
        return [.. messages.Zip(outcomes, (message, outcome) => _pipeline.Finish(session, message, outcome))];
    }

    /// <summary>
    /// Goes on with a translation of <paramref name="source"/> from a <paramref name="prefix"/>, which may end inside a word.
    /// </summary>
    public Completion Complete(string source, string prefix, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(source);
        ArgumentNullException.ThrowIfNull(prefix);
        using Session session = _pipeline.Open(cancellation);
        PreparedText prepared = _pipeline.Prepare(session.Contents.Text.Read(source).Segment);
        Translation draft = _pipeline.Translate(session, source, alternatives: 0, explain: true);
        return new(prefix, draft.Text.StartsWith(prefix, StringComparison.OrdinalIgnoreCase)
            ? draft.Text[prefix.Length..]
            : new Completer(_pipeline.Model, session, _pipeline.Terms, prepared).Continue(prefix, draft));
    }

    /// <summary>
    /// Translates a file in any <see cref="Documents.DocumentFormat"/>. Existing translations, and all that is not text, stay as they were.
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

    /// <summary>
    /// Brings the translations of a folder's files up to date in another folder, or in the same one beside their sources. Only what
    /// is new or has changed is drafted. A file that can't be read is reported, and the others go on.
    /// </summary>
    /// <exception cref="InputException">The folder has no file to translate.</exception>
    public FolderReport TranslateFolder(
        string inputFolder, string outputFolder, DocumentOptions? options = null,
        IProgress<ProgressReport>? progress = null, CancellationToken cancellation = default)
    {
        var updater = new TreeUpdater(ForDocuments(options, progress, cancellation));
        updater.UpdateFolder(inputFolder, outputFolder);
        return updater.Report;
    }

    /// <summary>The glossary's terms in a source: their words there, their allowed translations, and whether a translation obeys.</summary>
    internal (string Words, string[] Allowed, bool IsObeyed)[] TermsIn(string source, string translation) =>
        _options.Glossary is not { Count: > 0 } ? [] : _pipeline.Model.Using(() =>
        {
            TextPipeline text = _pipeline.Model.Contents.Text;
            PreparedText prepared = _pipeline.Prepare(text.Read(source).Segment);
            return Array.ConvertAll(_pipeline.Terms.Find(prepared), term => (
                prepared.Text[prepared.Words[term.Start].Start..prepared.Words[term.End - 1].End], term.Translations.ToArray(),
                term.IsIn(translation, text)));
        });

    internal DocumentTranslator ForDocuments(
        DocumentOptions? options, IProgress<ProgressReport>? progress, CancellationToken cancellation) =>
        DocumentDrafting.For(_pipeline, options, progress, cancellation);
}
