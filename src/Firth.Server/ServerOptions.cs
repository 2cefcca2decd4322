using System.Net;
using Firth.Engine;
using Firth.Infrastructure;

namespace Firth.Server;

/// <summary>Where a server listens, whom it lets in, and how much it takes on.</summary>
internal sealed record ServerOptions
{
    public const int DefaultPort = 5000;

    /// <summary>Model files, which are watched, and taken up anew when they change.</summary>
    public IReadOnlyList<string> ModelFiles { get; init; } = [];

    public TimeSpan WatchInterval { get; init; } = TimeSpan.FromSeconds(1);

    /// <summary>The file for the glossaries that clients make. Without one, they end with the server.</summary>
    public string? GlossaryStore { get; init; }

    /// <summary>The folder for the workbench's files, and for the models that it trains. Without one, they end with the server.</summary>
    public string? Workspace { get; init; }

    public IPAddress Address { get; init; } = IPAddress.Loopback;

    /// <summary>With 0, the system chooses a free one.</summary>
    public int Port { get; init; } = DefaultPort;

    /// <summary>Any one of them admits a request. Without any, none is asked for.</summary>
    public IReadOnlyList<string> Keys { get; init; } = [];

    /// <summary>Keys that admit a request only if it changes nothing.</summary>
    public IReadOnlyList<string> TranslateKeys { get; init; } = [];

    public bool HasKeys => Keys.Count + TranslateKeys.Count > 0;

    /// <summary>PEM files. With them, it speaks HTTPS only.</summary>
    public (string Certificate, string Key)? Tls { get; init; }

    /// <summary>The path under which a proxy shows it, such as <c>/mt</c>, or nothing.</summary>
    public string PathPrefix { get; init; } = "";

    /// <summary>The names that the server answers to, besides <c>localhost</c> and numeric addresses.</summary>
    public IReadOnlyList<string> AllowedHosts { get; init; } = [];

    /// <summary>The web origins whose pages may call it, besides its own.</summary>
    public IReadOnlyList<Uri> AllowedOrigins { get; init; } = [];

    /// <summary>Whether corrections and glossaries can be neither added nor removed.</summary>
    public bool IsReadOnly { get; init; }

    public int Threads { get; init; } = Job.Default.Threads;

    /// <summary>How each model translates.</summary>
    public Func<Model, TranslationOptions> Translating { get; init; } = _ => new();

    public Limits Limits { get; init; } = new();

    /// <summary>A text that the empty workbench offers to translate.</summary>
    public string? Example { get; init; }

    /// <summary>Is warned of faults. It is never told a user's text.</summary>
    public IProgress<ProgressReport>? Log { get; init; }

    /// <summary>If given, it takes the place of <see cref="Log"/>, and is also told of each request.</summary>
    public TextWriter? JsonLog { get; init; }

    /// <exception cref="InputException">Other machines could reach the server without a key.</exception>
    public void CheckSafe()
    {
        if (HasKeys || IPAddress.IsLoopback(Address) && AllowedHosts.Count == 0)
            return;
        string reach = IPAddress.IsLoopback(Address) ? $"as {AllowedHosts[0]}" : $"on {Address}";
        throw new InputException(
            $"Serving {reach} would let other machines read and change your texts. Give --api-key-file, with a long random key in it.");
    }
}

/// <summary>What one request may hold, and how many may wait.</summary>
internal sealed record Limits
{
    public int TextCharacters { get; init; } = 20_000;

    public int BatchTexts { get; init; } = 200;

    public int Alternatives { get; init; } = 10;

    public int Glossaries { get; init; } = 1000;

    /// <summary>The characters of all stored glossaries together, which are written again at each change.</summary>
    public int GlossaryCharacters { get; init; } = 20_000_000;

    public int BodyBytes { get; init; } = 1_000_000;

    public int FileBytes { get; init; } = 20_000_000;

    /// <summary>The files that the workbench keeps for editing.</summary>
    public int OpenFiles { get; init; } = 500;

    /// <summary>The bytes of all the files that the workbench trains one model on. Their pairs are held in memory.</summary>
    public long CorpusBytes { get; init; } = 500_000_000;

    /// <summary>Requests about text that are being read, waiting or running.</summary>
    public int QueuedRequests { get; init; } = 256;

    /// <summary>The same, for requests about whole files.</summary>
    public int QueuedFiles { get; init; } = 8;

    /// <summary>The bytes of translated files that are held for download.</summary>
    public long DownloadBytes { get; init; } = 200_000_000;

    public TimeSpan DownloadLifetime { get; init; } = TimeSpan.FromMinutes(30);
}
