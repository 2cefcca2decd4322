using System.ComponentModel;
using Firth.Engine;
using Firth.Server.Http;

namespace Firth.Server.Routes;

/// <summary>The routes with which an editor drafts a text.</summary>
internal sealed class DraftRoutes(ServedModels models, ServerOptions options)
{
    public void Map(Api api)
    {
        api.Post("/v1/models", (ModelsRequest _, CancellationToken _) => models.All.Select(Describe).ToArray())
            .WithSummary("The models that are served.");
        api.Post("/v1/split", (SplitRequest request, CancellationToken _) => Split(request))
            .WithSummary("Cut a text into lines, and those into sentences.");
        api.Post<ExplainRequest, Translation>("/v1/explain", Explain)
            .WithSummary("Translate, and give the words, links, phrases, confidences and senses behind the translation.");
        api.Post<CompleteRequest, Completion>("/v1/complete", Complete)
            .WithSummary("Go on with a translation from what has been typed.");
    }

    private ModelDescription Describe(ServedModel served) => new(
        served.Source, served.Target, served.Model.Contents.Settings.TrainingPairs,
        HasEvidence: served.Model.Contents.Corpus is not null,
        Learns: !options.IsReadOnly, KeepsCorrections: served.Model.Corrections.Path is not null, options.Example);

    private List<Sentence> Split(SplitRequest request)
    {
        Model model = request.In(models).Model;
        List<Sentence> sentences = [];
        foreach (Range range in request.Q.AsSpan().Split('\n'))
        {
            string line = request.Q[range];
            foreach (Range sentence in model.Contents.Text.SplitSentences(model.Contents.Text.Read(line).Segment))
                sentences.Add(new(line[sentence], range.Start.Value + sentence.Start.Value));
        }

        return sentences;
    }

    private Translation Explain(ExplainRequest request, CancellationToken cancellation)
    {
        ApiException.ThrowIfOutside(request.Alternatives, 0, options.Limits.Alternatives, "alternatives");
        return request.In(models).Translator(request.Alternatives, explain: true).Translate(request.Q, cancellation);
    }

    private Completion Complete(CompleteRequest request, CancellationToken cancellation) =>
        request.In(models).Translator().Complete(request.Q, request.Prefix, cancellation);

    private sealed record ModelsRequest;

    private sealed record ModelDescription(
        Language Source, Language Target, int TrainingPairs, bool HasEvidence, bool Learns, bool KeepsCorrections,
        string? Example = null);

    private sealed record SplitRequest([property: Description("A source text.")] string Q) : ModelRequest;

    private sealed record Sentence(string Text, int Start);

    private sealed record ExplainRequest(
        [property: Description("A source sentence.")] string Q,
        [property: Description("How many other translations to give, up to 10.")] int Alternatives = 0) : ModelRequest;

    private sealed record CompleteRequest(
        [property: Description("A source sentence.")] string Q,
        [property: Description("The start of its translation, which may end inside a word.")] string Prefix = "") : ModelRequest;
}
