using System.CommandLine;
using System.Diagnostics;
using System.Globalization;
using System.Net;
using System.Net.Http.Json;
using Firth.Engine;
using Firth.Input;

namespace Firth.Benchmarks;

/// <summary>
/// Loads <c>firth serve</c> on loopback, one sentence a request, and compares it with <c>firth translate</c>. Corrections come from
/// other text than is translated, so that no translation is a mere look-up.
/// </summary>
internal sealed class ServerBenchmark : Benchmark
{
    private const int Connections = 64;
    private const int RequestsPerCorrection = 50;
    private const int Periods = 6;

    private readonly Option<string> _model =
        new("--model") { Description = "The model to serve. It is copied, not changed.", Required = true };
    private readonly Option<int> _seconds =
        new("--seconds") { Description = "How long the load lasts.", DefaultValueFactory = _ => 60 };
    private readonly Option<string> _set = new("--set")
    {
        Description = "The data set whose test part is translated, and whose dev part is learned.",
        DefaultValueFactory = _ => "news",
    };

    public ServerBenchmark()
        : base("server", "Throughput, errors and memory of the server under 64 connections, against the command line.")
    {
        Add(_model);
        Add(_seconds);
        Add(_set);
    }

    private string Threads => Job.Threads.ToString(CultureInfo.InvariantCulture);

    protected override void Run()
    {
        DirectoryInfo folder = Directory.CreateDirectory(Work($"server-{Guid.NewGuid():N}"));
        try
        {
            string path = Path.Combine(folder.FullName, "model.firth");
            File.Copy(Arguments.GetRequiredValue(_model), path);
            Workload work = ReadWorkload(path);
            Outcome served = Serve(path, work);

            string input = Path.Combine(folder.FullName, "input.txt"), plain = Path.Combine(folder.FullName, "plain.firth");
            File.WriteAllLines(input, Enumerable.Range(0, served.Translations.Count).Select(work.Text));
            Cost taught = CommandCost(path, input);

            // Under another name, the model has no journal.
            File.Move(path, plain);
            Report(served, taught, CommandCost(plain, input));
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static void Report(Outcome served, Cost taught, Cost plain)
    {
        int sentences = served.Translations.Count;
        double[] waits = [.. served.Translations.Order()];
        var table = new Table("measure", "result");
        table.Row("the server, while learning", $"{sentences / served.Seconds:N0} sentences/s");
        table.Row("`firth translate` with the corrections; the server's share of that", Compared(taught.Seconds));
        table.Row("`firth translate` without them; the server's share of that", Compared(plain.Seconds));
        double[] cpu = [served.ServerCpu.TotalSeconds, served.ClientCpu.TotalSeconds, taught.CpuSeconds, plain.CpuSeconds];
        table.Row("CPU time a sentence: server, client, and the two commands",
            $"{string.Join(", ", cpu.Select(seconds => $"{1000 * seconds / sentences:F2}"))} ms");
        table.Row("sentences translated, corrections learned", $"{sentences:N0}, {served.Corrections:N0}");
        table.Row("wait for a translation: median, 99th percentile",
            $"{waits[sentences / 2]:N0} ms, {waits[sentences * 99 / 100]:N0} ms");
        table.Row("answers with a 5xx status, other failures", $"{served.ServerErrors:N0}, {served.OtherFailures:N0}");
        table.Row("resident memory after each sixth of the run",
            $"{string.Join(", ", served.Megabytes.Select(size => $"{size:F0}"))} MB");

        string Compared(double seconds) => $"{sentences / seconds:N0} sentences/s; {100 * seconds / served.Seconds:N0}%";
    }

    private static async Task<Outcome> LoadAsync(HttpClient client, Workload work, TimeSpan duration, Process server)
    {
        var outcome = new Outcome();
        (TimeSpan serverCpu, TimeSpan clientCpu) = (server.TotalProcessorTime, Environment.CpuUsage.TotalTime);
        var clock = Stopwatch.StartNew();
        int sent = -1;
        Task[] connections = [.. Enumerable.Range(0, Connections).Select(async _ =>
        {
            while (clock.Elapsed < duration)
                await SendAsync(client, work, Interlocked.Increment(ref sent), outcome);
        })];

        for (int period = 0; period < Periods; period++)
        {
            await Task.Delay(duration / Periods);
            server.Refresh();
            outcome.Megabytes.Add(server.WorkingSet64 / 1e6);
        }

        await Task.WhenAll(connections);
        outcome.Seconds = clock.Elapsed.TotalSeconds;
        (outcome.ServerCpu, outcome.ClientCpu) = (server.TotalProcessorTime - serverCpu, Environment.CpuUsage.TotalTime - clientCpu);
        return outcome;
    }

    private static async Task SendAsync(HttpClient client, Workload work, int number, Outcome outcome)
    {
        (int round, int step) = Math.DivRem(number, RequestsPerCorrection);
        bool learns = step == 0;
        (string q, string? s) =
            learns ? work.Pairs[round % work.Pairs.Length] : (work.Text(number - round - 1), null);

        long start = Stopwatch.GetTimestamp();
        using HttpResponseMessage response =
            await client.PostAsJsonAsync(learns ? "suggest" : "translate", new { q, s, work.Source, work.Target });
        lock (outcome)
        {
            if (response.StatusCode >= HttpStatusCode.InternalServerError)
                outcome.ServerErrors++;
            else if (!response.IsSuccessStatusCode)
                outcome.OtherFailures++;
            else if (learns)
                outcome.Corrections++;
            else
                outcome.Translations.Add(Stopwatch.GetElapsedTime(start).TotalMilliseconds);
        }
    }

    private Workload ReadWorkload(string modelPath)
    {
        using var model = Model.Open(modelPath);
        (string source, string target) = (model.SourceLanguage, model.TargetLanguage);
        return new(source, target, Lines($"test.{source}"), [.. Lines($"dev.{source}").Zip(Lines($"dev.{target}"))]);

        string[] Lines(string name) => [.. TextFile.ReadLines(Data($"{Arguments.GetValue(_set)}/{name}.gz"))];
    }

    /// <summary>The time that the command line takes over the input, less its start-up.</summary>
    private Cost CommandCost(string model, string input)
    {
        string[] translate = ["translate", "-m", model, "--threads", Threads];
        Measurement whole = ChildProcess.Firth([.. translate, "-i", input]), startUp = ChildProcess.Firth(translate);
        return new(whole.Seconds - startUp.Seconds, whole.CpuSeconds - startUp.CpuSeconds);
    }

    private Outcome Serve(string model, Workload work)
    {
        using var server = new ServerProcess(ChildProcess.FirthProgram, model, "--threads", Threads);
        return LoadAsync(server.Client, work, TimeSpan.FromSeconds(Arguments.GetValue(_seconds)), server.Process).GetAwaiter().GetResult();
    }

    private sealed record Cost(double Seconds, double CpuSeconds);

    private sealed record Workload(string Source, string Target, string[] Texts, (string Source, string Target)[] Pairs)
    {
        public string Text(int number) => Texts[number % Texts.Length];
    }

    private sealed class Outcome
    {
        /// <summary>The milliseconds that each took.</summary>
        public List<double> Translations { get; } = [];

        public List<double> Megabytes { get; } = [];

        public int Corrections { get; set; }

        public int ServerErrors { get; set; }

        public int OtherFailures { get; set; }

        public double Seconds { get; set; }

        public TimeSpan ServerCpu { get; set; }

        public TimeSpan ClientCpu { get; set; }
    }
}
