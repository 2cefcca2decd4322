using System.Net;
using System.Net.Sockets;
using Firth.Engine;
using Firth.Server.Http;
using Firth.Server.Protocols.Apertium;
using Firth.Server.Protocols.DeepL;
using Firth.Server.Protocols.LibreTranslate;
using Firth.Server.Protocols.OpusCat;
using Firth.Server.Routes;
using Firth.Server.Service;
using Microsoft.AspNetCore.Connections;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.HttpOverrides;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace Firth.Server;

/// <summary>A running server: one service, the protocols over it, and the workbench.</summary>
internal sealed class FirthServer : IAsyncDisposable
{
    /// <summary>How long requests that are under way may take to finish, before they are cancelled.</summary>
    private static readonly TimeSpan ShutdownPatience = TimeSpan.FromSeconds(3);

    /// <summary>The most bytes that a UTF-16 unit takes in an address, where some protocols put their text.</summary>
    private const int EscapedCharacterBytes = 9;

    private readonly WebApplication _app;

    private FirthServer(TranslationService service)
    {
        Protocol[] protocols =
        [
            new FirthProtocol(service),
            new LibreTranslateProtocol(service),
            new ApertiumProtocol(service),
            new DeepLProtocol(service),
            new OpusCatProtocol(service),
        ];

        (Service, _app) = (service, Build(service));
        _app.UseForwardedHeaders(new() { ForwardedHeaders = ForwardedHeaders.XForwardedProto });
        _app.Use(RemovePrefixAsync);
        _app.UseRouting();
        _app.Use(new Outcomes(protocols, service.Log, service.Metrics).HandleAsync);
        _app.Use(new BrowserGuard(service.Options).CheckAsync);
        _app.UseCors();

        foreach (Protocol protocol in protocols)
            protocol.Map(new(_app, service, protocol));
        WorkbenchRoutes.Map(_app);
        _app.MapOpenApi(ApiDescription.Path);
    }

    public TranslationService Service { get; }

    /// <summary>Where it listens, with the port that the system chose if it was left to choose.</summary>
    public Uri Address => new(_app.Urls.First());

    /// <summary>Returns once it listens. It serves the options' files, and these models, which the caller disposes after it.</summary>
    /// <exception cref="InputException">
    /// The options are unsafe, a file cannot be used, two models have the same languages, or the port is taken.
    /// </exception>
    public static async Task<FirthServer> StartAsync(IReadOnlyList<Model> models, ServerOptions options)
    {
        options.CheckSafe();
        FirthServer server = Create(models, options);
        try
        {
            await server._app.StartAsync();
            return server;
        }
        catch (Exception error) when (error is IOException or SocketException)
        {
            await server.DisposeAsync();
            var endPoint = new IPEndPoint(options.Address, options.Port);
            throw new InputException(error.InnerException is AddressInUseException
                ? $"Another program is listening on {endPoint}. Choose another port with --port."
                : $"Cannot listen on {endPoint}: {error.Message}. Check --host and --port.", error);
        }
    }

    public async ValueTask DisposeAsync()
    {
        using var patience = new CancellationTokenSource(ShutdownPatience);
        await _app.StopAsync(patience.Token);
        await _app.DisposeAsync();
        Service.Dispose();
    }

    private static FirthServer Create(IReadOnlyList<Model> models, ServerOptions options)
    {
        var service = new TranslationService(options);
        try
        {
            if (options is { ModelFiles: [], Workspace: not null })
                service.Workspace.Create();
            foreach (Model model in models)
                service.Shelf.Add(model);
            foreach (string path in options.ModelFiles.Concat(service.Workspace.Models))
                service.Shelf.Add(path);
            return new(service);
        }
        catch
        {
            service.Dispose();
            throw;
        }
    }

    // The empty builder reads no settings file or environment variable that could move the server to another address,
    // and has no logger that could write down a request.
    private static WebApplication Build(TranslationService service)
    {
        ServerOptions options = service.Options;
        TlsCertificate? certificate = options.Tls is { } files ? new(files, service.Log) : null;
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.Listen(options.Address, options.Port, listen =>
            {
                // HTTP/2 has no room for a long text in an address.
                listen.Protocols = HttpProtocols.Http1;
                if (certificate is not null)
                    listen.UseHttps(certificate.Handshake);
            });
            kestrel.AddServerHeader = false;
            kestrel.Limits.MaxRequestBodySize = options.Limits.BodyBytes;
            kestrel.Limits.MaxRequestLineSize += EscapedCharacterBytes * options.Limits.TextCharacters;
        });
        builder.Services
            .AddSingleton<IHostLifetime, CallerLifetime>()
            .AddRoutingCore()
            .AddCors(cors => cors.AddDefaultPolicy(
                policy => policy.SetIsOriginAllowed(new BrowserGuard(options).IsInvited).AllowAnyHeader().AllowAnyMethod()))
            .ConfigureHttpJsonOptions(json => ApiJson.Configure(json.SerializerOptions))
            .AddOpenApi(ApiDescription.Configure)
            .AddOpenTelemetry().WithMetrics(service.Metrics.Export);
        return builder.Build();
    }

    /// <summary>A proxy may pass the prefix on, or take it off. The addresses that the server gives out have it either way.</summary>
    private Task RemovePrefixAsync(HttpContext http, RequestDelegate next)
    {
        PathString prefix = Service.Options.PathPrefix;
        http.Request.PathBase = prefix;
        if (!prefix.HasValue || !http.Request.Path.StartsWithSegments(prefix, out PathString rest))
            return next(http);

        // The workbench's addresses are relative to its folder.
        http.Request.Path = rest;
        return rest.HasValue ? next(http) : Results.Redirect($"{prefix}/").ExecuteAsync(http);
    }

    /// <summary>Leaves Ctrl-C and SIGTERM to the caller.</summary>
    private sealed class CallerLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
