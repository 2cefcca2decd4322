namespace Firth.Server.Service;

/// <summary><c>ok</c>; <c>degraded</c> if it translates but needs attention; or <c>failing</c>. Anyone may read it.</summary>
internal sealed record Health(string Status, string[]? Problems)
{
    public const string Failing = "failing";
}

/// <summary>Finds out whether the models work by using them. Since it needs no key, it does so at most once a second.</summary>
internal sealed class HealthCheck(ModelShelf shelf)
{
    private const int MillisecondsKept = 1000;

    private readonly Lock _trying = new();
    private (long Until, string[] Failures) _tried = (long.MinValue, []);

    public Health Check(ServedModels models)
    {
        string[] failures = Failures(models);
        string[] problems =
        [
            .. failures,
            .. shelf.Outlived.Select(model => $"{model}: its file is missing or unusable, so the earlier model is still served."),
            .. models.All.Where(model => model.CannotLearn).Select(model => $"{model}: its last correction could not be stored."),
        ];
        return problems is [] ? new("ok", null) : new(failures is [] ? "degraded" : Health.Failing, problems);
    }

    private static bool Fails(ServedModel model)
    {
        try
        {
            model.Try();
            return false;
        }
        catch (Exception)
        {
            return true;
        }
    }

    private string[] Failures(ServedModels models)
    {
        lock (_trying)
        {
            if (Environment.TickCount64 > _tried.Until)
            {
                string[] failures = [.. models.All.Where(Fails).Select(model => $"{model}: it cannot translate.")];
                _tried = (Environment.TickCount64 + MillisecondsKept, failures);
            }

            return _tried.Failures;
        }
    }
}
