using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Extensions.Primitives;
using static System.FormattableString;

namespace Firth.Server.Http;

/// <summary>A request's fields, whether they came as JSON, as a form or in the query string. An empty field counts as absent.</summary>
internal sealed class Fields
{
    // Names ignore case here as they do in the serialiser, so that no spelling slips past the limits.
    private readonly JsonObject _values = new(new JsonNodeOptions { PropertyNameCaseInsensitive = true });

    public string? Key => _values["api_key"]?.ToString();

    public static async Task<Fields> ReadAsync(HttpContext http, int bodyLimit)
    {
        http.Features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>().MaxRequestBodySize = bodyLimit;
        var fields = new Fields();
        fields.Add(http.Request.Query);
        if (http.Request.HasFormContentType)
            fields.Add(await ReadFormAsync(http, bodyLimit));
        else if (http.Features.GetRequiredFeature<IHttpRequestBodyDetectionFeature>().CanHaveBody)
            await fields.AddJsonAsync(http);
        return fields;
    }

    /// <summary>Fills a record. A parameter without a default is required, and fields that the record lacks are ignored.</summary>
    public T As<T>(Limits limits)
    {
        foreach (JsonPropertyInfo property in ApiJson.Requests.GetTypeInfo(typeof(T)).Properties)
        {
            if (_values[property.Name] is { } value)
                Check(property, value, limits);
            else if (property.IsRequired)
                throw ApiException.Bad($"The field '{property.Name}' is missing or empty.");
        }

        try
        {
            return _values.Deserialize<T>(ApiJson.Requests)!;
        }
        catch (JsonException error)
        {
            throw ApiException.Bad($"The field '{error.Path?.TrimStart('$', '.')}' has an unsupported value.");
        }
    }

    private static void Check(JsonPropertyInfo property, JsonNode value, Limits limits)
    {
        string name = property.Name;
        string[] choices = property.PropertyType.IsEnum ? Enum.GetNames(property.PropertyType) : [];
        if (choices is not [] && !choices.Contains(value.ToString(), StringComparer.OrdinalIgnoreCase))
            throw ApiException.Bad($"The field '{name}' takes one of {string.Join(", ", choices).ToLowerInvariant()}.");

        IList<JsonNode?> texts = value as JsonArray ?? (IList<JsonNode?>)[value];
        CheckLimit(texts.Count, "texts", limits.BatchTexts);
        CheckLimit(texts.Max(text => text?.ToString().Length) ?? 0, "characters", limits.TextCharacters);

        void CheckLimit(int count, string things, int limit)
        {
            if (count > limit)
                throw ApiException.Bad(Invariant($"The field '{name}' has {count:N0} {things}, over the limit of {limit:N0}."));
        }
    }

    private static async Task<IFormCollection> ReadFormAsync(HttpContext http, int bodyLimit)
    {
        try
        {
            // Below the threshold, an upload is never written to a temporary file.
            var options = new FormOptions { MemoryBufferThreshold = bodyLimit };
            IFormCollection form = await http.Request.ReadFormAsync(options, http.RequestAborted);
            return form.Keys.Any(name => name.StartsWith('{'))
                ? throw ApiException.Bad("This looks like JSON, but was sent as a form. Add 'Content-Type: application/json'.")
                : form;
        }
        catch (Exception error)
            when (error is InvalidDataException or NotSupportedException or IOException and not BadHttpRequestException)
        {
            throw ApiException.Bad($"The form cannot be read: {error.Message}");
        }
    }

    private async Task AddJsonAsync(HttpContext http)
    {
        try
        {
            using JsonDocument body = await JsonDocument.ParseAsync(http.Request.Body, cancellationToken: http.RequestAborted);
            if (body.RootElement.ValueKind != JsonValueKind.Object)
                throw ApiException.Bad("The body must be a JSON object.");
            foreach (JsonProperty field in body.RootElement.EnumerateObject())
                Add(field.Name, Decode(field.Value));
        }
        catch (JsonException error)
        {
            (long? line, long? position) = (error.LineNumber + 1, error.BytePositionInLine + 1);
            throw ApiException.Bad(Invariant($"The body is not valid JSON, at line {line}, byte {position}."));
        }
        catch (InvalidOperationException)
        {
            throw ApiException.Bad("The body holds a string that is not valid Unicode. Send UTF-8.");
        }
    }

    // The parser leaves strings undecoded. Decoding them all here finds a bad one before any work is done.
    private static JsonNode? Decode(JsonElement value) => value.ValueKind switch
    {
        JsonValueKind.String => value.GetString(),
        JsonValueKind.Array => new JsonArray([.. value.EnumerateArray().Select(Decode)]),
        JsonValueKind.Object => new JsonObject(), // No field takes one, so its members don't matter.
        _ => JsonValue.Create(value.Clone()),
    };

    private void Add(IEnumerable<KeyValuePair<string, StringValues>> fields)
    {
        foreach ((string name, StringValues values) in fields)
            Add(name, values[0]);
    }

    private void Add(string name, JsonNode? value)
    {
        if (value is JsonArray ? value.AsArray().Count > 0 : value?.ToString() is { Length: > 0 })
            _values[name] = value;
    }
}
