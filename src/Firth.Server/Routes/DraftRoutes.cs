using System.ComponentModel;
using Firth.Engine;
using Firth.Server.Http;
using Firth.Server.Service;

namespace Firth.Server.Routes;

/// <summary>The routes with which an editor drafts a text.</summary>
internal sealed class DraftRoutes(ServerOptions options)
{
    public void Map(Api api)
    {
        api.Post("/v1/models", (NoFields _, Call call) => call.Models.All.Select(model => Describe(model, call)).ToArray())
            .WithSummary("The models that are served.");
        api.Post<SplitRequest, List<Sentence>>("/v1/split", Split)
            .WithSummary("Cut a text into lines, and those into sentences.");
        api.Post<ExplainRequest, Translation>("/v1/explain", Explain)
            .WithSummary("Translate, and give the words, links, phrases, confidences, senses and matches behind the translation.");
        api.Post<CompleteRequest, Completion>("/v1/complete", Complete)
            .WithSummary("Go on with a translation from what has been typed.");
    }

    private ModelDescription Describe(ServedModel served, Call call) => new(
        served.Source, served.Target, served.Model.Contents.Settings.TrainingPairs,
        HasEvidence: served.Model.Contents.Corpus is not null,
        Learns: call.MayChange, KeepsCorrections: served.Model.Corrections.Path is not null, options.Example);

    private static List<Sentence> Split(SplitRequest request, Call call)
    {
        Model model = request.In(call).Model;
        List<Sentence> sentences = [];
        foreach (Range range in request.Q.AsSpan().Split('\n'))
        {
            string line = request.Q[range];
            foreach (Range sentence in model.Contents.Text.SplitSentences(model.Contents.Text.Read(line).Segment))
                sentences.Add(new(line[sentence], range.Start.Value + sentence.Start.Value));
        }

        return sentences;
    }

    private Translation Explain(ExplainRequest request, Call call)
    {
        ApiException.ThrowIfOutside(request.Alternatives, 0, options.Limits.Alternatives, "alternatives");
        return request.In(call).Translator(request.Alternatives, explain: true, project: request.Project)
            .Translate(request.Q, call.Cancellation);
    }

    private static Completion Complete(CompleteRequest request, Call call) =>
        request.In(call).Translator().Complete(request.Q, request.Prefix, call.Cancellation);

    private sealed record ModelDescription(
        Language Source, Language Target, int TrainingPairs, bool HasEvidence, bool Learns, bool KeepsCorrections,
        string? Example = null);

    private sealed record SplitRequest([property: Description("A source text.")] string Q) : ModelRequest;

    private sealed record Sentence(string Text, int Start);

    private sealed record ExplainRequest(
        [property: Description("A source sentence.")] string Q,
        [property: Description("How many other translations to give, up to 10.")] int Alternatives = 0,
        [property: Description("The project whose own corrections apply too.")] string? Project = null) : ModelRequest;

    private sealed record CompleteRequest(
        [property: Description("A source sentence.")] string Q,
        [property: Description("The start of its translation, which may end inside a word.")] string Prefix = "") : ModelRequest;
}
