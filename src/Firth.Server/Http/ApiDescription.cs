using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;

namespace Firth.Server.Http;

/// <summary>The OpenAPI document, which is generated from the routes and their records.</summary>
internal static class ApiDescription
{
    public const string Path = "/v1/openapi.json";

    private const string KeyScheme = "key";

    public static void Configure(OpenApiOptions options)
    {
        // The other routes follow LibreTranslate's description.
        options.ShouldInclude = route => route.RelativePath?.StartsWith("v1/", StringComparison.Ordinal) ?? false;
        options.AddDocumentTransformer((document, _, _) =>
        {
            document.Info = new() { Title = "Firth", Version = "1" };
            document.AddComponent<IOpenApiSecurityScheme>(KeyScheme, new OpenApiSecurityScheme
            {
                Type = SecuritySchemeType.Http,
                Scheme = "bearer",
                Description = "Needed if the server was started with --api-key-file.",
            });
            return Task.CompletedTask;
        });
    }

    /// <summary>Adds what the generator can't see, because <see cref="Api"/> reads the fields and the key itself.</summary>
    public static async Task DescribePostAsync<TRequest>(
        OpenApiOperation operation, OpenApiOperationTransformerContext context, CancellationToken cancellation)
    {
        operation.RequestBody = new OpenApiRequestBody { Required = true, Content = await JsonAsync(typeof(TRequest)) };
        operation.Responses ??= [];
        var error = new OpenApiResponse { Description = "An error.", Content = await JsonAsync(typeof(ErrorResponse)) };
        operation.Responses["default"] = error;
        operation.Security = [new() { [new(KeyScheme, context.Document)] = [] }];

        async Task<Dictionary<string, OpenApiMediaType>> JsonAsync(Type type) =>
            new() { ["application/json"] = new() { Schema = await context.GetOrCreateSchemaAsync(type, null, cancellation) } };
    }
}
