using Firth.Documents;
using Firth.Engine;
using Firth.Server.Editing;
using Firth.Server.Http;
using Firth.Server.Service;
using Firth.Text;

namespace Firth.Server.Routes;

/// <summary>The routes with which the workbench edits files.</summary>
internal sealed class EditorRoutes(TranslationService service)
{
    private const string Root = "/workbench/files";

    public void Map(Api api)
    {
        api.PostForTeachers($"{Root}/list", (NoFields _, Call _) => new FileList(service.Files.List(), service.Workspace.IsKept));
        api.PostForTeachers<ModelRequest, FileSummary>($"{Root}/add", Add, Lane.Files);
        api.PostForTeachers($"{Root}/remove", (FileRequest request, Call _) => Remove(request.Id), Lane.Changes);
        Post<FileRequest, Contents>("open", Lane.Texts, Open);
        Post<DraftRequest, Row[]>("draft", Lane.Texts, Draft);
        Post<InspectRequest, Inspection>("inspect", Lane.Texts, Inspect);
        Post<SaveRequest, Saved>("save", Lane.Changes, Save);
        Post<FileRequest, Review>("check", Lane.Files, CheckFile);
        Post<FileRequest, IResult>("download", Lane.Files, Download);
        api.Post<CheckRequest, Remark[]>("/workbench/check", Check);

        void Post<TRequest, TResponse>(string name, Lane lane, Func<TRequest, FileCall, TResponse> work)
            where TRequest : FileRequest => api.PostForTeachers($"{Root}/{name}", (TRequest request, Call call) =>
            {
                OpenFile file = service.Files.Get(request.Id);
                ServedModel model = call.Models.Find(file.Summary.Source, file.Summary.Target);
                return work(request, new(file, model, model.Translator(), call.Cancellation));
            }, lane);
    }

    private static Row[] Draft(DraftRequest request, FileCall call)
    {
        call.File.Draft(request.Segments, call.Model, threads: 1, call.Cancellation);
        return call.Rows(request.Segments);
    }

    private static Saved Save(SaveRequest request, FileCall call)
    {
        SentencePair[] confirmed =
            [.. call.File.Save(request.Edits, call.Translator).Select(pair => pair with { File = call.File.Summary.Name })];
        Row[] rows = call.Rows(request.Edits.Select(edit => edit.Segment));
        try
        {
            if (confirmed is not [])
                call.Model.Change(corrections => corrections.LearnAll(confirmed));
            return new(rows, HasTaught: confirmed is not []);
        }
        catch (Exception error) when (error is InputException or IOException)
        {
            return new(rows, HasTaught: false, $"It is confirmed, but the model could not learn it. {error.Message}");
        }
    }

    private static Contents Open(FileRequest request, FileCall call) =>
        new(call.File.Summary, [.. call.File.Rows(call.Translator)], [.. call.File.LanguageWarnings(call.Model)]);

    private FileSummary Add(ModelRequest request, Call call)
    {
        Upload upload = FileRoutes.ReadUploadAsync(call.Http.Request).GetAwaiter().GetResult();
        service.Workspace.Create();
        return service.Files.Add(upload, request.In(call)).Summary;
    }

    private NoFields Remove(string id)
    {
        service.Files.Remove(id);
        return new();
    }

    private static Inspection Inspect(InspectRequest request, FileCall call)
    {
        Passage passage = call.File.UnitOf(request.Segment).Sources[0];
        if (call.File.RowOf(request.Segment, call.Translator).State != RowState.Draft)
            call.File.Draft([request.Segment], call.Model, threads: 1, call.Cancellation);

        // The memory holds sentences, and a segment may be a paragraph.
        string source = UnitPairs.Of(passage, new("")).Source;
        TextPipeline text = call.Model.Model.Contents.Text;
        IEnumerable<string> parts =
            text.SplitSentences(text.Read(source).Segment).Select(range => source[range]).Prepend(source).Distinct();
        Palette palette = call.File.PaletteOf(request.Segment, 0);
        Offer[] matches =
        [
            .. from part in parts.Take(Inspection.MostSentences)
               from match in call.Model.Translator(explain: true).Translate(part, call.Cancellation).Matches
               select new Offer(match, palette.SplitRemembered(match.Target), IsWhole: part.Length >= source.Trim().Length),
        ];
        return new(call.File.DraftOf(request.Segment), [.. matches.DistinctBy(offer => offer.Match.Source + offer.Match.Target)]);
    }

    private Review CheckFile(FileRequest request, FileCall call)
    {
        var warnings = new WarningList();
        int[] segments =
            call.File.Check(new() { Model = call.Model.Model, Threads = service.Options.Threads }, warnings, call.Cancellation);
        return new(call.Rows(segments), [.. warnings.Messages]);
    }

    private IResult Download(FileRequest request, FileCall call) =>
        Attachment.Of(call.File.Summary.Name, call.File.Write(call.Model, call.Translator, service.Options.Threads, call.Cancellation));

    private static Remark[] Check(CheckRequest request, Call call) =>
        SegmentCheck.Of(new(Passage.OfMessage(request.Q)), [new(request.S)], request.In(call).Translator());

    /// <summary>What a request about one file has to work with.</summary>
    private sealed record FileCall(OpenFile File, ServedModel Model, Translator Translator, CancellationToken Cancellation)
    {
        public Row[] Rows(IEnumerable<int> segments) => [.. segments.Select(segment => File.RowOf(segment, Translator))];
    }

    private record FileRequest(string Id);

    private sealed record DraftRequest(string Id, int[] Segments) : FileRequest(Id);

    private sealed record InspectRequest(string Id, int Segment) : FileRequest(Id);

    private sealed record SaveRequest(string Id, [property: Bulk] Edit[] Edits) : FileRequest(Id);

    private sealed record CheckRequest(string Q, string S) : ModelRequest;

    private sealed record FileList(FileSummary[] Files, bool AreKept);

    private sealed record Contents(FileSummary Summary, SourceRow[] Segments, string[] Warnings);

    private sealed record Review(Row[] Rows, string[] Warnings);

    private sealed record Saved(Row[] Rows, bool HasTaught, string? Warning = null);

    /// <summary>A match for the whole segment, or for one of its sentences.</summary>
    private sealed record Offer(MemoryMatch Match, Piece[] Pieces, bool IsWhole);

    private sealed record Inspection(Piece[][]? Draft, Offer[] Matches)
    {
        public const int MostSentences = 8;
    }
}
