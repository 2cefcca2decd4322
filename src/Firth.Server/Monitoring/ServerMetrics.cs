using System.Diagnostics.Metrics;
using OpenTelemetry.Metrics;
using OpenTelemetry.Resources;

namespace Firth.Server.Monitoring;

/// <summary>The server's instruments. Their labels come from fixed sets, and never from what a client sends.</summary>
internal sealed class ServerMetrics : IDisposable
{
    private readonly Meter _meter = new("Firth");
    private readonly Histogram<double> _requests;
    private readonly Counter<long> _texts;
    private readonly Counter<long> _characters;
    private readonly Counter<long> _reloads;

    public ServerMetrics()
    {
        _requests = _meter.CreateHistogram<double>("firth.request.duration", "s", "How long requests took.",
            advice: new() { HistogramBucketBoundaries = [0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 60] });
        _texts = _meter.CreateCounter<long>("firth.texts", description: "Texts translated.");
        _characters = _meter.CreateCounter<long>("firth.characters", description: "Characters of those texts.");
        _reloads = _meter.CreateCounter<long>("firth.model.reloads", description: "Changed model files, taken up or refused.");
    }

    public void Request(RequestOutcome request) => _requests.Record(
        request.Duration.TotalSeconds, new("protocol", request.Protocol), new("route", request.Route), new("status", request.Status));

    public void Translated(string source, string target, int texts, int characters)
    {
        _texts.Add(texts, new("source", source), new("target", target));
        _characters.Add(characters, new("source", source), new("target", target));
    }

    public void Reloaded(bool succeeded) => _reloads.Add(1, new KeyValuePair<string, object?>("outcome", succeeded ? "taken" : "refused"));

    public void ObserveQueues(Func<IEnumerable<(string Queue, int Requests)>> admitted) => _meter.CreateObservableGauge(
        "firth.queue.requests",
        () => admitted().Select(one => new Measurement<int>(one.Requests, new KeyValuePair<string, object?>("queue", one.Queue))),
        description: "Requests that are being read, waiting or running.");

    /// <summary>Exports these and the runtime's, but not those of another server in the process.</summary>
    public void Export(MeterProviderBuilder provider) => provider
        .SetResourceBuilder(ResourceBuilder.CreateEmpty().AddService("firth"))
        .AddMeter(_meter.Name, "System.Runtime")
        .AddView(instrument => instrument.Meter.Name == _meter.Name && instrument.Meter != _meter ? MetricStreamConfiguration.Drop : null)
        .AddPrometheusExporter(exporter => exporter.ScrapeResponseCacheDurationMilliseconds = 0);

    public void Dispose() => _meter.Dispose();
}
