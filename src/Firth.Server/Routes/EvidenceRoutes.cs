using System.ComponentModel;
using Firth.Engine;
using Firth.Server.Http;

namespace Firth.Server.Routes;

/// <summary>The routes that translate one sentence and show why.</summary>
internal sealed class EvidenceRoutes(ServedModels models, ServerOptions options)
{
    public void Map(Api api)
    {
        api.Post("/v1/split", (SplitRequest request, CancellationToken _) => Split(request))
            .WithSummary("Cut a text into lines, and those into sentences.");
        api.Post<ExplainRequest, Translation>("/v1/explain", Explain)
            .WithSummary("Translate, and give the words, links, phrases, confidences and senses behind the translation.");
    }

    private List<Sentence> Split(SplitRequest request)
    {
        Model model = request.In(models).Model;
        List<Sentence> sentences = [];
        foreach (Range range in request.Q.AsSpan().Split('\n'))
        {
            string line = request.Q[range];
            sentences.AddRange(model.Contents.Text.SplitSentences(line).Select(
                sentence => new Sentence(line[sentence], range.Start.Value + sentence.Start.Value)));
        }

        return sentences;
    }

    private Translation Explain(ExplainRequest request, CancellationToken cancellation)
    {
        ApiException.ThrowIfOutside(request.Alternatives, 0, options.Limits.Alternatives, "alternatives");
        return request.In(models).Translator(request.Alternatives, explain: true).Translate(request.Q, cancellation);
    }

    private sealed record SplitRequest([property: Description("A source text.")] string Q) : ModelRequest;

    private sealed record Sentence(string Text, int Start);

    private sealed record ExplainRequest(
        [property: Description("A source sentence.")] string Q,
        [property: Description("How many other translations to give, up to 10.")] int Alternatives = 0) : ModelRequest;
}
