using System.Net;
using System.Net.Sockets;
using Firth.Engine;
using Firth.Server.Http;
using Firth.Server.Routes;
using Microsoft.AspNetCore.Connections;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.HttpOverrides;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace Firth.Server;

/// <summary>A running server: the LibreTranslate routes, Firth's own under /v1, and the workbench.</summary>
internal sealed class FirthServer : IAsyncDisposable
{
    /// <summary>How long requests that are under way may take to finish, before they are cancelled.</summary>
    private static readonly TimeSpan ShutdownPatience = TimeSpan.FromSeconds(3);

    private readonly WebApplication _app;
    private readonly Queues _queues;
    private readonly Downloads _downloads;

    private FirthServer(ServedModels models, ServerOptions options)
    {
        _queues = new(options);
        _downloads = new(options.Limits, TimeProvider.System);
        _app = Build(options);
        _app.UseForwardedHeaders(new() { ForwardedHeaders = ForwardedHeaders.XForwardedProto });
        _app.Use(new ErrorResponses(options.Log).HandleAsync);
        _app.Use(new BrowserGuard(options).CheckAsync);
        _app.UseCors();
        _app.UseRouting();

        var api = new Api(_app, options, _queues);
        new LibreTranslateRoutes(models, options).Map(api);
        new FileRoutes(models, options, _downloads).Map(api);
        new DraftRoutes(models, options).Map(api);
        new EvidenceRoutes(models).Map(api);
        new GlossaryRoutes(models, options, _app.Lifetime.ApplicationStopped).Map(api);
        new CorrectionRoutes(models, options).Map(api);
        WorkbenchRoutes.Map(_app);
        _app.MapOpenApi(ApiDescription.Path);
    }

    /// <summary>Where it listens, with the port that the system chose if it was left to choose.</summary>
    public Uri Address => new(_app.Urls.First());

    /// <summary>Returns once the server listens. The caller disposes the models, after the server.</summary>
    /// <exception cref="InputException">The options are unsafe, two models have the same languages, or the port is taken.</exception>
    public static async Task<FirthServer> StartAsync(IReadOnlyList<Model> models, ServerOptions options)
    {
        options.CheckSafe();
        var server = new FirthServer(new(models, options), options);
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
        _queues.Dispose();
        _downloads.Dispose();
    }

    // The empty builder reads no settings file or environment variable that could move the server to another address,
    // and has no logger that could write down a request.
    private static WebApplication Build(ServerOptions options)
    {
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.Listen(options.Address, options.Port);
            kestrel.AddServerHeader = false;
            kestrel.Limits.MaxRequestBodySize = options.Limits.BodyBytes;
        });
        builder.Services
            .AddSingleton<IHostLifetime, CallerLifetime>()
            .AddRoutingCore()
            .AddCors(cors => cors.AddDefaultPolicy(
                policy => policy.SetIsOriginAllowed(new BrowserGuard(options).IsInvited).AllowAnyHeader().AllowAnyMethod()))
            .ConfigureHttpJsonOptions(json => ApiJson.Configure(json.SerializerOptions))
            .AddOpenApi(ApiDescription.Configure);
        return builder.Build();
    }

    /// <summary>Leaves Ctrl-C and SIGTERM to the caller.</summary>
    private sealed class CallerLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
