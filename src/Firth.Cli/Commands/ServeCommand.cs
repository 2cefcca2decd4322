using System.CommandLine;
using System.Net;
using Firth.Engine;
using Firth.Input;
using Firth.Server;
using static Firth.Cli.CommonOptions;

namespace Firth.Cli.Commands;

internal sealed class ServeCommand : FirthCommand
{
    private readonly Option<string[]> _models = Files("--model", "The model files, one for each direction.", "-m");
    private readonly Option<int?> _port = Port();
    private readonly Option<string?> _host = Word("--host", "ADDRESS", "The address to listen on (default: 127.0.0.1).");
    private readonly Option<string?> _keyFile = File("--api-key-file", "Keys, one a line, of which every request for text must bring one.");
    private readonly Option<string[]> _hosts = Repeatable("--allow-host", "NAME", "A name to answer to, besides localhost. Repeatable.");
    private readonly Option<string[]> _origins = Repeatable("--allow-origin", "URL", "A site whose pages may call the server. Repeatable.");
    private readonly Option<bool> _readOnly = Flag("--read-only", "Refuse to learn or withdraw corrections.");
    private readonly Option<int?> _beam = Beam();
    private readonly Option<string?> _glossary = Terms();

    public ServeCommand()
        : base("serve", "Serve models to the workbench page and to LibreTranslate's clients.")
    {
        _models.Required = true;
        Runs(Run, _models, _port, _host, _keyFile, _hosts, _origins, _readOnly, _beam, _glossary, Encoding(), Threads());
    }

    /// <summary>Prints the server's address, and serves until the user interrupts.</summary>
    public static void Serve(Invocation run, IReadOnlyList<Model> models, ServerOptions options)
    {
        options = options with { Threads = run.Job.Threads, Log = run.Job.Progress };
        FirthServer server = FirthServer.StartAsync(models, options).GetAwaiter().GetResult();
        try
        {
            run.Job.Note("Open this address for the workbench, or give it to a LibreTranslate client. Ctrl-C stops the server.");
            run.Output.WriteLine(server.Address.GetLeftPart(UriPartial.Authority));
            run.Output.Flush();
            run.Job.Cancellation.WaitHandle.WaitOne();
        }
        finally
        {
            server.DisposeAsync().AsTask().GetAwaiter().GetResult();
        }
    }

    private static IPAddress ParseAddress(string? host) => host is null or "localhost" ? IPAddress.Loopback
        : IPAddress.TryParse(host, out IPAddress? address) ? address
        : throw new InputException($"--host takes a numeric address, such as 127.0.0.1 or 0.0.0.0, not '{host}'.");

    private static string ParseHostName(string name) => Uri.CheckHostName(name) == UriHostNameType.Dns
        ? new UriBuilder { Host = name }.Uri.IdnHost
        : throw new InputException($"--allow-host takes a name without a scheme or port, such as mt.example.org, not '{name}'.");

    private static Uri ParseOrigin(string origin) =>
        Uri.TryCreate(origin, UriKind.Absolute, out Uri? uri) && uri is { Host.Length: > 0, PathAndQuery: "/" }
            ? uri
            : throw new InputException($"--allow-origin takes one site without a path, such as https://cat.example.org, not '{origin}'.");

    private static string[] ReadKeys(string path) =>
        TextFile.ReadLines(path).Select(line => line.Trim()).Where(key => key != "").ToArray() is [_, ..] keys
            ? keys
            : throw InputException.In(path, "there is no key in this file. Put a long random key on a line of it.");

    private void Run(Invocation run)
    {
        var options = new ServerOptions
        {
            Address = ParseAddress(run.Get(_host)),
            Port = run.Get(_port) ?? ServerOptions.DefaultPort,
            Keys = run.Get(_keyFile) is { } keyFile ? ReadKeys(keyFile) : [],
            AllowedHosts = Array.ConvertAll(run.Get(_hosts) ?? [], ParseHostName),
            AllowedOrigins = Array.ConvertAll(run.Get(_origins) ?? [], ParseOrigin),
            IsReadOnly = run.Get(_readOnly),
            Translating = model => new()
            {
                Beam = run.Get(_beam),
                Glossary = run.ReadDictionary(_glossary, model.SourceLanguage, model.TargetLanguage),
            },
        };

        List<Model> models = [];
        try
        {
            foreach (string path in run.Require(_models))
                models.Add(Model.Open(path));
            Serve(run, models, options);
        }
        finally
        {
            models.ForEach(model => model.Dispose());
        }
    }
}
