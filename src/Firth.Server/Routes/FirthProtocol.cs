using Firth.Server.Http;
using Firth.Server.Service;

namespace Firth.Server.Routes;

/// <summary>Firth's own routes, and those that LibreTranslate has for files and corrections, which Firth extends.</summary>
internal sealed class FirthProtocol(TranslationService service) : Protocol
{
    public override string Name => "firth";

    public override void Map(Api api)
    {
        new FileRoutes(service).Map(api);
        new DraftRoutes(service.Options).Map(api);
        new EvidenceRoutes(service.Queues).Map(api);
        new GlossaryRoutes(service).Map(api);
        new CorrectionRoutes().Map(api);
        new EditorRoutes(service).Map(api);
        new TrainingRoutes(service).Map(api);
        api.Open("/health", call => Report(service.Health.Check(call.Models)));
        api.Protect(routes => routes.MapPrometheusScrapingEndpoint("/metrics"));
    }

    private IResult Report(Health health) => Results.Json(
        health, Json, statusCode: health.Status == Health.Failing ? StatusCodes.Status503ServiceUnavailable : StatusCodes.Status200OK);
}
