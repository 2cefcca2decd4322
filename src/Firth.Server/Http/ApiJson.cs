using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Firth.Server.Http;

/// <summary>How requests and responses are spelled in JSON.</summary>
internal static class ApiJson
{
    public static JsonSerializerOptions CamelCase { get; } = Create(JsonNamingPolicy.CamelCase);

    public static JsonSerializerOptions SnakeCase { get; } = Create(JsonNamingPolicy.SnakeCaseLower);

    public static void Configure(JsonSerializerOptions options)
    {
        options.DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull;
        options.RespectRequiredConstructorParameters = true;
        options.NumberHandling = JsonNumberHandling.Strict;
        options.Converters.Add(new JsonStringEnumConverter(JsonNamingPolicy.CamelCase, allowIntegerValues: false));

        // Answers are typed as JSON and never sniffed or put into a page, so letters and quotes can stay readable.
        options.Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping;
    }

    /// <summary>As <see cref="Configure"/>, but a number may come as a string, as it does from a form.</summary>
    private static JsonSerializerOptions Create(JsonNamingPolicy names)
    {
        var options = new JsonSerializerOptions(JsonSerializerDefaults.Web) { PropertyNamingPolicy = names };
        Configure(options);
        options.NumberHandling = JsonNumberHandling.AllowReadingFromString;
        options.MakeReadOnly(populateMissingResolver: true);
        return options;
    }
}
