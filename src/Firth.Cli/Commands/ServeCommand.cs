using System.CommandLine;
using System.Net;
using Firth.Engine;
using Firth.Input;
using Firth.Server;
using static Firth.Cli.CommonOptions;

namespace Firth.Cli.Commands;

internal sealed class ServeCommand : FirthCommand
{
    private readonly Option<string[]> _models = Files("--model", "The models, one for each direction (default: the workspace's).", "-m");
    private readonly Option<int?> _port = Port();
    private readonly Option<string?> _host = Word("--host", "ADDRESS", "The address to listen on (default: 127.0.0.1).");
    private readonly Option<string?> _keyFile = File("--api-key-file", "Keys, one a line, of which every request for text must bring one.");
    private readonly Option<string?> _translateKeyFile = File("--translate-key-file", "Keys that may translate, but not teach.");
    private readonly Option<string?> _certificate = File("--tls-cert", "A certificate and its chain in PEM, to speak HTTPS.").NotAStream();
    private readonly Option<string?> _certificateKey = File("--tls-key", "Its key in PEM (default: in the same file).").NotAStream();
    private readonly Option<string?> _prefix = Word("--path-prefix", "PATH", "The path under which a proxy shows the server, as /mt.");
    private readonly Option<bool> _jsonLog = Flag("--json-log", "Log JSON lines, and one for each request. No text or key is in them.");
    private readonly Option<string?> _store = Word("--glossary-store", "PATH", "Keeps clients' glossaries (default: MODEL.glossaries).");
    private readonly Option<string?> _workspace = Word("--workspace", "FOLDER", "Keeps the workbench's files and models.");
    private readonly Option<string[]> _hosts = Repeatable("--allow-host", "NAME", "A name to answer to, besides localhost. Repeatable.");
    private readonly Option<string[]> _origins = Repeatable("--allow-origin", "URL", "A site whose pages may call the server. Repeatable.");
    private readonly Option<bool> _readOnly = Flag("--read-only", "Refuse to change corrections or glossaries.");
    private readonly Option<int?> _beam = Beam();
    private readonly Option<string?> _glossary = Terms();

    public ServeCommand()
        : base("serve", "Serve models to the workbench, and to clients of LibreTranslate, DeepL, Apertium and OPUS-CAT.")
    {
        Runs(Run,
            _models, _port, _host, _keyFile, _translateKeyFile, _hosts, _origins, _certificate, _certificateKey, _prefix, _readOnly,
            _jsonLog, _beam, _glossary, _store, _workspace, Encoding(), Threads());
    }

    private static string UsersWorkspace => Path.Combine(
        Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify), "firth");

    /// <summary>Prints the server's address, and serves until the user interrupts.</summary>
    public static void Serve(Invocation run, IReadOnlyList<Model> models, ServerOptions options)
    {
        options = options with { Threads = run.Job.Threads, Log = run.Job.Progress };
        FirthServer server = FirthServer.StartAsync(models, options).GetAwaiter().GetResult();
        try
        {
            server.Service.Log.Note("start", "Open this address for the workbench, or give it to a client. Ctrl-C stops the server.");
            run.Output.WriteLine(server.Address.GetLeftPart(UriPartial.Authority) + options.PathPrefix);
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

    private static string ParsePrefix(string? prefix) => prefix?.Trim('/') switch
    {
        null or "" => "",
        var path when path.Split('/').All(name => name.Trim('.') != "" && Uri.EscapeDataString(name) == name) => $"/{path}",
        _ => throw new InputException($"--path-prefix takes a plain path, such as /mt, not '{prefix}'."),
    };

    private static string[] ReadKeys(string? path) => path is null ? []
        : TextFile.ReadLines(path).Select(line => line.Trim()).Where(key => key != "").ToArray() is [_, ..] keys
            ? keys
            : throw InputException.In(path, "there is no key in this file. Put a long random key on a line of it.");

    private void Run(Invocation run)
    {
        string[] models = run.Get(_models) ?? [];
        string workspace = run.Get(_workspace) ?? (models is [var first, ..] ? $"{first}.workspace" : UsersWorkspace);
        var options = new ServerOptions
        {
            ModelFiles = models,
            Workspace = workspace,
            GlossaryStore = run.Get(_store) ?? (models is [] ? Path.Combine(workspace, "glossaries") : $"{models[0]}.glossaries"),
            Address = ParseAddress(run.Get(_host)),
            Port = run.Get(_port) ?? ServerOptions.DefaultPort,
            Keys = ReadKeys(run.Get(_keyFile)),
            TranslateKeys = ReadKeys(run.Get(_translateKeyFile)),
            Tls = (run.Get(_certificate), run.Get(_certificateKey)) switch
            {
                ({ } certificate, var key) => (certificate, key ?? certificate),
                (null, null) => null,
                _ => throw new InputException("--tls-key needs its certificate. Give --tls-cert too."),
            },
            PathPrefix = ParsePrefix(run.Get(_prefix)),
            JsonLog = run.Get(_jsonLog) ? run.Terminal.Error : null,
            AllowedHosts = Array.ConvertAll(run.Get(_hosts) ?? [], ParseHostName),
            AllowedOrigins = Array.ConvertAll(run.Get(_origins) ?? [], ParseOrigin),
            IsReadOnly = run.Get(_readOnly),
            Translating = model => new()
            {
                Beam = run.Get(_beam),
                Glossary = run.ReadGlossary(_glossary, model.SourceLanguage, model.TargetLanguage),
            },
        };
        Serve(run, [], options);
    }
}
