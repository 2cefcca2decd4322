using System.ComponentModel;
using System.Runtime.CompilerServices;
using Firth.Engine;
using Firth.Glossaries;
using Firth.Server.Editing;
using Firth.Server.Http;
using Firth.Server.Service;
using Firth.Storage;

namespace Firth.Server.Routes;

/// <summary>The routes that search and export the terms of a model's training text.</summary>
internal sealed class GlossaryRoutes(TranslationService service)
{
    // A glossary takes seconds to find, and is shared. So the first request starts it, but dropping that request does not stop it.
    private readonly ConditionalWeakTable<ServedModel, Lazy<Task<Glossary>>> _glossaries = [];
    private readonly ConditionalWeakTable<Glossary, TermIndex> _indexes = [];

    public void Map(Api api)
    {
        Post("/v1/glossary", (ListRequest request, Glossary glossary) => request.PageOf(Search(glossary, request.Q)))
            .WithSummary("The terms of the training text, best first, after any that match the search as a whole.");
        Post<ExportRequest, IResult>("/v1/glossary/export", Export)
            .WithSummary("The terms as a file.")
            .Produces<string>(contentType: Attachment.ContentType);
        api.Await<TermsRequest, KnownTerm[]>(HttpMethods.Post, "/workbench/terms", TermsInAsync);

        RouteHandlerBuilder Post<TRequest, TResponse>(string path, Func<TRequest, Glossary, TResponse> work)
            where TRequest : ModelRequest =>
            api.Await(HttpMethods.Post, path, async (TRequest request, Call call) =>
            {
                Glossary glossary = await _glossaries.GetValue(request.In(call), Extract).Value.WaitAsync(call.Cancellation);
                return await service.Queues[Lane.Texts].RunAsync(() => work(request, glossary), call.Cancellation);
            });
    }

    private Lazy<Task<Glossary>> Extract(ServedModel served) => new(() => Task.Factory.StartNew(
        () => served.Model.ExtractGlossary(cancellation: service.Stopping),
        service.Stopping, TaskCreationOptions.LongRunning, TaskScheduler.Default));

    /// <summary>The terms in a text: those that the server requires, and then those that the training text shows.</summary>
    private async Task<KnownTerm[]> TermsInAsync(TermsRequest request, Call call)
    {
        ServedModel served = request.In(call);
        Glossary glossary = served.Model.Contents.Corpus is null
            ? new([], served.Source.Code, served.Target.Code)
            : await _glossaries.GetValue(served, Extract).Value.WaitAsync(call.Cancellation);
        return await service.Queues[Lane.Texts].RunAsync(() => served.Translator().TermsIn(request.Q, translation: "")
            .SelectMany(term => term.Allowed, (term, target) => new KnownTerm(term.Words, target, IsRequired: true))
            .Concat(_indexes.GetValue(glossary, _ => new(glossary, served.Model.Contents.Text.Tokenizer)).In(request.Q))
            .GroupBy(term => term.Source, StringComparer.OrdinalIgnoreCase)
            .SelectMany(alike => alike.Where(term => term.IsRequired == alike.First().IsRequired)).Distinct().ToArray(), call.Cancellation);
    }

    private static IReadOnlyList<GlossaryEntry> Search(Glossary glossary, string? query) => query is null ? glossary.Entries :
    [
        .. glossary.Entries
            .Where(entry => PairSearch.Matches(query, entry.Source, entry.Target))
            .OrderByDescending(entry => PairSearch.MatchesWhole(query, entry.Source, entry.Target)),
    ];

    private static IResult Export(ExportRequest request, Glossary glossary) =>
        Attachment.Of($"glossary.{request.Format}".ToLowerInvariant(), stream =>
        {
            using StreamWriter writer = AtomicFile.TextWriterOver(stream);

            // Without the mark, a spreadsheet takes the file to be in the system's code page.
            if (request.Format == GlossaryFormat.Csv)
                writer.Write('\uFEFF');
            new Glossary(Search(glossary, request.Q), glossary.SourceLanguage, glossary.TargetLanguage).Write(writer, request.Format);
        });

    private sealed record TermsRequest(string Q) : ModelRequest;

    private sealed record ExportRequest(
        [property: Description("Keeps the terms that hold this in either language, ignoring case and accents.")] string? Q = null,
        GlossaryFormat Format = GlossaryFormat.Tsv) : ModelRequest;
}
