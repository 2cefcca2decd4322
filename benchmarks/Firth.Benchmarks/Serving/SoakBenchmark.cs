using System.CommandLine;
using System.Diagnostics;
using System.Net.Http.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Firth.Cli.Commands;
using Firth.Engine;
using Firth.Text;

namespace Firth.Benchmarks;

/// <summary>
/// Keeps 64 clients of every protocol at a server on loopback, while its model's file is overwritten, cut short and replaced. Clients
/// withdraw or delete what they add, and files come seldom, so that the server has no reason to grow.
/// </summary>
internal sealed partial class SoakBenchmark : Benchmark
{
    private const int Clients = 64;
    private const int Periods = 12;

    private static readonly TimeSpan SwapInterval = TimeSpan.FromSeconds(15);

    private readonly Option<double> _minutes = new("--minutes") { DefaultValueFactory = _ => 60 };
    private readonly Option<int> _pause =
        new("--pause") { Description = "A client's mean pause between requests, in milliseconds.", DefaultValueFactory = _ => 1500 };

    private readonly string[] _sources = DemoCommand.Sample("train.es"), _targets = DemoCommand.Sample("train.en");
    private int _requests;
    private int _serverErrors;
    private int _otherFailures;
    private int _corrections;

    public SoakBenchmark()
        : base("soak", "Errors and memory of a server under 64 mixed clients, with corrections and model swaps.")
    {
        Add(_minutes);
        Add(_pause);
    }

    protected override void Run()
    {
        DirectoryInfo folder = Directory.CreateDirectory(Work($"soak-{Guid.NewGuid():N}"));
        string path = Path.Combine(folder.FullName, "served.firth");
        byte[][] versions = [Train(_sources.Length / 2, path), Train(_sources.Length, path)];
        using (var server = new ServerProcess(ChildProcess.FirthProgram, path))
            RunAsync(server, path, versions).GetAwaiter().GetResult();
        folder.Delete(recursive: true);
    }

    private static async Task SwapAsync(string path, byte[][] versions, CancellationToken end)
    {
        for (int swap = 0; await PauseAsync(SwapInterval, end); swap++)
        {
            byte[] next = versions[swap % versions.Length];
            switch (swap % 3)
            {
                case 0:
                    File.WriteAllBytes(path, next);
                    break;
                case 1:
                    File.WriteAllBytes($"{path}.new", next);
                    File.Move($"{path}.new", path, overwrite: true);
                    break;
                default:
                    File.WriteAllBytes(path, next[..(next.Length / 2)]);
                    await PauseAsync(SwapInterval / 3, end);
                    File.WriteAllBytes(path, next);
                    break;
            }
        }
    }

    private static async Task<bool> PauseAsync(TimeSpan time, CancellationToken end)
    {
        await Task.Delay(time, end).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        return !end.IsCancellationRequested;
    }

    private byte[] Train(int pairs, string path)
    {
        IEnumerable<SentencePair> text = _sources.Zip(_targets, (source, target) => new SentencePair(source, target));
        using (Model model = Trainer.Train(text.Take(pairs), new("es", "en") { Tune = false }))
            model.Save(path);
        return File.ReadAllBytes(path);
    }

    private async Task RunAsync(ServerProcess server, string path, byte[][] versions)
    {
        using var end = new CancellationTokenSource();
        IEnumerable<Task> clients = Enumerable.Range(0, Clients).Select(seed => CallAsync(server.Client, new(seed), end.Token));
        Task[] work = [SwapAsync(path, versions, end.Token), .. clients];
        var table = new Table("minute", "requests", "5xx", "other failures", "corrections", "models taken up", "resident MB", "open files");
        var clock = Stopwatch.StartNew();
        for (int period = 0; period < Periods; period++)
        {
            await Task.Delay(TimeSpan.FromMinutes(Arguments.GetValue(_minutes) / Periods));
            string taken = ModelsTaken().Match(await server.Client.GetStringAsync("metrics")).Groups[1].Value;
            server.Process.Refresh();
            table.Row($"{clock.Elapsed.TotalMinutes:F0}", $"{_requests:N0}", $"{_serverErrors:N0}", $"{_otherFailures:N0}",
                $"{_corrections:N0}", taken, $"{server.Process.WorkingSet64 / 1e6:F0}", $"{server.Process.HandleCount}");
        }

        await end.CancelAsync();
        await Task.WhenAll(work);
    }

    private async Task CallAsync(HttpClient client, Random random, CancellationToken end)
    {
        while (await PauseAsync(TimeSpan.FromMilliseconds(random.Next(2 * Arguments.GetValue(_pause))), end))
        {
            // Two sentences as one, so that few are mere look-ups.
            (int first, int second) = (random.Next(_sources.Length), random.Next(_sources.Length));
            string q = $"{_sources[first].TrimEnd('.')}, {_sources[second]}", s = $"{_targets[first].TrimEnd('.')}, {_targets[second]}";
            string escaped = Uri.EscapeDataString(q);
            await (random.Next(1000) switch
            {
                < 1 => TranslateFileAsync(client, q),
                < 3 => UseGlossaryAsync(client, q),
                < 20 => CorrectAsync(client, q, s),
                < 100 => SendAsync(client.GetAsync("health", CancellationToken.None)),
                < 200 => PostAsync(client, "v1/align", new { q = new[] { q, q }, s = new[] { s, s } }),
                < 300 => PostAsync(client, "v1/explain", new { q, alternatives = 2 }),
                < 450 => SendAsync(client.GetAsync($"translate?q={escaped}&langpair=es|en", CancellationToken.None)),
                < 600 => PostAsync(client, $"MTRestService/TranslatePost?input={escaped}&srcLangCode=es&trgLangCode=en", new { }),
                < 700 => PostAsync(client, "v2/translate", new { text = $"<b>{q}</b>", target_lang = "EN-GB", tag_handling = "html" }),
                < 800 => PostAsync(client, "v2/translate", new { text = $"{q} <x/>", target_lang = "EN", tag_handling = "xml" }),
                _ => PostAsync(client, "translate", new { q, source = "es", target = "en" }),
            });
        }
    }

    private async Task CorrectAsync(HttpClient client, string q, string s)
    {
        if (await PostAsync(client, "v1/corrections/learn", new { q, s }) is not { } learned)
            return;
        Interlocked.Increment(ref _corrections);
        await Task.Delay(2 * SwapInterval);
        await PostAsync(client, "v1/corrections/withdraw", new { id = (long)learned["id"]! });
    }

    private async Task UseGlossaryAsync(HttpClient client, string text)
    {
        var terms = new { name = "terms", source_lang = "es", target_lang = "en", entries = "vino\tclaret" };
        string? id = (string?)(await PostAsync(client, "v2/glossaries", terms))?["glossary_id"];
        await PostAsync(client, "v2/translate", new { text, source_lang = "ES", target_lang = "EN", glossary_id = id });
        await SendAsync(client.DeleteAsync($"v2/glossaries/{id}"));
    }

    private async Task TranslateFileAsync(HttpClient client, string text)
    {
        using var form = new MultipartFormDataContent { { new StringContent(text), "file", "text.txt" } };
        await SendAsync(client.PostAsync("translate_file?source=es&target=en", form));
    }

    private Task<JsonNode?> PostAsync(HttpClient client, string path, object body) => SendAsync(client.PostAsJsonAsync(path, body));

    /// <summary>Counts the request, and gives its answer if it succeeded.</summary>
    private async Task<JsonNode?> SendAsync(Task<HttpResponseMessage> request)
    {
        Interlocked.Increment(ref _requests);
        int status = 0;
        try
        {
            using HttpResponseMessage response = await request;
            string body = await response.Content.ReadAsStringAsync();
            JsonNode? answer = body == "" ? null : JsonNode.Parse(body);

            // Apertium's errors hide behind 200.
            status = (int?)(answer as JsonObject)?["responseStatus"] ?? (int)response.StatusCode;
            if (status < 300)
                return answer;
        }
        catch (Exception error) when (error is HttpRequestException or TaskCanceledException)
        {
            Job.Warn(error.Message);
        }

        Interlocked.Increment(ref status >= 500 ? ref _serverErrors : ref _otherFailures);
        return null;
    }

    [GeneratedRegex("""firth_model_reloads_total\{.*"taken".*\} ([0-9]+)""")]
    private static partial Regex ModelsTaken();
}
