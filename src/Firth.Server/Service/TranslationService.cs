using System.Text;
using System.Text.RegularExpressions;
using Firth.Documents;
using Firth.Server.Editing;
using Firth.Server.Monitoring;
using Firth.Server.Training;

namespace Firth.Server.Service;

/// <summary>What every protocol and the workbench are views of: the models, the queues, the stores, and translation itself.</summary>
internal sealed partial class TranslationService : IDisposable
{
    /// <summary>How much of a batch or a file its language is judged by.</summary>
    private const int DetectedLength = 20_000;

    /// <summary>How sure detection must be to leave a text as it is. A needless draft does less harm than a missing one.</summary>
    private const double SureConfidence = 90;

    private readonly CancellationTokenSource _stopping = new();
    private long _characters;

    /// <exception cref="InputException">The store of glossaries cannot be read.</exception>
    public TranslationService(ServerOptions options)
    {
        (Options, Log, Glossaries) = (options, new(options), new(options.GlossaryStore, options.Limits));
        (Queues, Downloads, Shelf) = (new(options), new(options.Limits, TimeProvider.System), new(options, Log, Metrics));
        (Health, Workspace) = (new(Shelf), new(options.Workspace));
        (Files, Training) = (new(Workspace.Files, options.Limits), new(Workspace, Shelf, options, Log));
        Metrics.ObserveQueues(Queues.Admitted);
    }

    public ServerOptions Options { get; }

    public ServerLog Log { get; }

    public ServerMetrics Metrics { get; } = new();

    public ModelShelf Shelf { get; }

    public HealthCheck Health { get; }

    public Queues Queues { get; }

    public Downloads Downloads { get; }

    public GlossaryStore Glossaries { get; }

    public Workspace Workspace { get; }

    public FileCabinet Files { get; }

    public TrainingDesk Training { get; }

    /// <summary>Ends the work that outlasts a request.</summary>
    public CancellationToken Stopping => _stopping.Token;

    /// <summary>The characters of the texts that have been translated since it started.</summary>
    public long Characters => Interlocked.Read(ref _characters);

    /// <summary>Every language that the texts may be in, likeliest first. They are judged together, and without their tags.</summary>
    public static Detection[] Detect(IEnumerable<string> texts, ServedModels models)
    {
        string all = Tag().Replace(string.Join('\n', texts), " ");
        return models.Detect(all[..Math.Min(all.Length, DetectedLength)]);
    }

    public static ServedModel ModelFor(Upload file, string? source, string target, ServedModels models) =>
        models.Find(source, target, Encoding.UTF8.GetString(file.Content, 0, Math.Min(file.Content.Length, DetectedLength)));

    public static TermList? TermsFor(ServedModel model, StoredGlossary? glossary) => glossary is null ? null
        : glossary.Find(model.Source.Code, model.Target.Code) ?? throw ApiException.Bad($"The glossary has no terms from {model}.");

    /// <summary>Translates a batch, whose texts take turns with other requests. Text in the target language stays as it is.</summary>
    public async Task<Delivery> TranslateAsync(Order order, ServedModels models, CancellationToken cancellation)
    {
        WorkQueue queue = Queues[Lane.Texts];
        Detection source = ServedModels.IsAuto(order.Source)
            ? await queue.RunAsync(() => DetectSource(order, models), cancellation)
            : new(100, order.Source);
        bool needsNoModel = IsOneLanguage(source.Language, order.Target) || IsWeblatesTest(order);
        if (needsNoModel && models.Nearest(source.Language, order.Target) is [])
            return new(Array.ConvertAll(order.Texts, text => new Draft(text)), source);

        ServedModel model = models.Find(source.Language, order.Target);
        TermList? terms = TermsFor(model, order.Glossary);
        int alternatives = Math.Clamp(order.Alternatives, 0, Options.Limits.Alternatives);
        Draft[] drafts = await queue.SelectAsync(order.Texts,
            text => order.Markup(model.Translator(alternatives, order.Explains, terms: terms), text, cancellation), cancellation);

        int characters = order.Texts.Sum(text => text.Length);
        Interlocked.Add(ref _characters, characters);
        Metrics.Translated(model.Source.Code, model.Target.Code, drafts.Length, characters);
        return new(drafts, source);
    }

    public Task<TranslatedFile> TranslateAsync(Upload file, ServedModel model, TermList? terms, CancellationToken cancellation) =>
        Queues[Lane.Files].RunAsync(() =>
        {
            using MemoryStream input = new(file.Content), output = new();
            var warnings = new WarningList();
            DocumentReport report = model.Translator(threads: Options.Threads, terms: terms)
                .TranslateDocument(input, output, file.Name, progress: warnings, cancellation: cancellation);
            string name = $"{Path.GetFileNameWithoutExtension(file.Name)}.{model.Model.TargetLanguage}{Path.GetExtension(file.Name)}";
            return new TranslatedFile(name, output.ToArray(), report, [.. warnings.Messages]);
        }, cancellation);

    public void Dispose()
    {
        _stopping.Cancel();
        Queues.Dispose();
        Training.Dispose();
        Files.Dispose();
        Shelf.Dispose();
        Workspace.Dispose();
        Downloads.Dispose();
        Metrics.Dispose();
    }

    private static Detection DetectSource(Order order, ServedModels models)
    {
        Detection[] detected = Detect(order.Texts, models);
        double inTarget = detected.Where(one => IsOneLanguage(one.Language, order.Target)).Sum(one => one.Confidence);
        return inTarget >= SureConfidence ? detected[0] : models.LikeliestSource(detected, order.Target);
    }

    private static bool IsOneLanguage(string source, string target) =>
        Language.Parse(source).WithoutRegion.Fits(Language.Parse(target).WithoutRegion);

    /// <summary>Weblate saves a service only if this succeeds, whatever languages the service lists.</summary>
    private static bool IsWeblatesTest(Order order) => order is { Texts: ["test"], Source: "en" or "EN", Target: "de" or "DE" };

    [GeneratedRegex("<[^<>]*>|&#?[0-9A-Za-z]+;")]
    private static partial Regex Tag();
}
