using System.Text;
using System.Text.Json;
using Firth.Engine;
using Firth.Server.Http;
using Firth.Server.Service;

namespace Firth.Server.Protocols.Apertium;

/// <summary>Apertium's web service, as OmegaT and Weblate call it.</summary>
internal sealed class ApertiumProtocol(TranslationService service) : Protocol
{
    public override string Name => "apertium";

    public override string KeyField => "key";

    public override void Map(Api api)
    {
        api.Await<TranslateRequest, IResult>(HttpMethods.Get, "/translate", TranslateAsync);
        api.Open("/listPairs", call => Reply(Serialize(
            call.Models.Pairs.Select(pair => new { SourceLanguage = Spelled(pair.Source), TargetLanguage = Spelled(pair.Target) }))));
    }

    // OmegaT shows any HTTP error as a missing server, and would not show the cause.
    public override IResult Refuse(ApiException refusal) => Reply("null", refusal.Status, refusal.Message);

    private static string Spelled(string code) => code.Replace('-', '_');

    /// <summary>Apertium puts an asterisk before each word that it has left untranslated.</summary>
    private static string MarkUnknown(Translation translation)
    {
        var text = new StringBuilder(translation.Text);
        IEnumerable<int> starts = translation.Links
            .Select(link => (Source: translation.SourceTokens[link.Source], Target: translation.TargetTokens[link.Target]))
            .Where(link => link.Source.IsUnknown && link.Source.Text.Equals(link.Target.Text, StringComparison.OrdinalIgnoreCase))
            .Select(link => link.Target.Start);
        foreach (int start in starts.Distinct().OrderDescending())
            text.Insert(start, '*');
        return text.ToString();
    }

    private async Task<IResult> TranslateAsync(TranslateRequest request, Call call)
    {
        if (request.Langpair.Split('|') is not [[_, ..] source, [_, ..] target])
            throw ApiException.Bad("The field 'langpair' takes two languages with a bar between them, as in en|fr.");
        var order = new Order([request.Q], source, target)
        {
            Markup = request.Format is "html" or "html-noent" ? Markups.Html : Markups.Plain,
            Explains = request.MarkUnknown == "yes",
        };
        Draft draft = (await service.TranslateAsync(order, call.Models, call.Cancellation)).Drafts[0];
        string text = order.Explains && draft.Details is { } details ? MarkUnknown(details) : draft.Text;
        return Reply($$"""{"translatedText": {{Serialize(text)}}}""");
    }

    private string Serialize<T>(T value) => JsonSerializer.Serialize(value, Json);

    // Older OmegaTs search the reply for its text, and need the spaces that Apertium's own server writes.
    private IResult Reply(string data, int status = StatusCodes.Status200OK, string? details = null) => Results.Text(
        $$"""{"responseData": {{data}}, "responseDetails": {{Serialize(details)}}, "responseStatus": {{status}}}""",
        "application/json", Encoding.UTF8);

    private sealed record TranslateRequest(string Langpair, string Q = "", string? MarkUnknown = null, string? Format = null);
}
