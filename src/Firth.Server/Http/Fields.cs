using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;
using System.Text.RegularExpressions;
using Firth.Server.Service;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Extensions.Primitives;
using static System.FormattableString;

namespace Firth.Server.Http;

/// <summary>Marks a field that only the body's limit applies to.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class BulkAttribute : Attribute;

/// <summary>
/// A request's fields, whether they came as JSON, as a form or in the address. The body's overrule the query's. An empty field counts
/// as absent. In a form or a query, a repeated name makes a list, and <c>name[0].member</c> a list of objects.
/// </summary>
internal sealed partial class Fields
{
    // Names ignore case here as they do in the serialiser, so that no spelling slips past the limits.
    private static readonly JsonNodeOptions AnyCase = new() { PropertyNameCaseInsensitive = true };

    private readonly JsonObject _values = new(AnyCase);
    private readonly HashSet<string> _repeated = new(StringComparer.OrdinalIgnoreCase);

    public string? this[string name] => Single(name)?.ToString();

    public static Fields OfAddress(HttpRequest request)
    {
        var fields = new Fields();
        fields.Add(request.Query);
        return fields;
    }

    /// <summary>The texts of a field that takes either one or a list.</summary>
    public static string[] Texts(JsonElement field, string name) => Array.ConvertAll(
        field.ValueKind == JsonValueKind.Array ? [.. field.EnumerateArray()] : (JsonElement[])[field],
        text => text.ValueKind == JsonValueKind.String
            ? text.GetString()!
            : throw ApiException.Bad($"The field '{name}' takes a string, or an array of strings."));

    public static async Task<Fields> ReadAsync(HttpContext http, int bodyLimit)
    {
        http.Features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>().MaxRequestBodySize = bodyLimit;
        Fields fields = OfAddress(http.Request);
        if (http.Request.HasFormContentType)
            fields.Add(await ReadFormAsync(http, bodyLimit));
        else if (http.Features.GetRequiredFeature<IHttpRequestBodyDetectionFeature>().CanHaveBody)
            await fields.AddJsonAsync(http);
        foreach ((string name, object? value) in http.Request.RouteValues)
            fields.Add(name, value?.ToString());
        return fields;
    }

    /// <summary>Fills a record. A parameter without a default is required, and fields that the record lacks are ignored.</summary>
    public T As<T>(JsonSerializerOptions json, Limits limits)
    {
        var wanted = new JsonObject();
        foreach (JsonPropertyInfo property in json.GetTypeInfo(typeof(T)).Properties)
        {
            if (Shaped(property) is { } value)
                wanted[property.Name] = Checked(property, value, limits);
            else if (property.IsRequired)
                throw ApiException.Bad($"The field '{property.Name}' is missing or empty.");
        }

        try
        {
            return wanted.Deserialize<T>(json)!;
        }
        catch (JsonException error)
        {
            throw ApiException.Bad($"The field '{error.Path?.TrimStart('$', '.')}' has an unsupported value.");
        }
    }

    private static JsonNode Checked(JsonPropertyInfo property, JsonNode value, Limits limits)
    {
        string name = property.Name;
        Type type = Nullable.GetUnderlyingType(property.PropertyType) ?? property.PropertyType;
        string[] choices = type.IsEnum ? Enum.GetNames(type) : [];
        if (choices is not [] && !choices.Contains(value.ToString(), StringComparer.OrdinalIgnoreCase))
            throw ApiException.Bad($"The field '{name}' takes one of {string.Join(", ", choices).ToLowerInvariant()}.");

        IList<JsonNode?> texts = value as JsonArray ?? (IList<JsonNode?>)[value];
        CheckLimit(texts.Count, "texts", limits.BatchTexts);
        if (type.IsArray && texts.Contains(null))
            throw ApiException.Bad($"The field '{name}' holds a null.");
        if (property.AttributeProvider?.IsDefined(typeof(BulkAttribute), inherit: false) != true)
            CheckLimit(texts.Max(text => text?.ToString().Length) ?? 0, "characters", limits.TextCharacters);
        return value;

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
        JsonValueKind.Object => DecodeMembers(value),
        _ => JsonValue.Create(value.Clone()),
    };

    private static JsonObject DecodeMembers(JsonElement value)
    {
        var members = new JsonObject(AnyCase);
        foreach (JsonProperty member in value.EnumerateObject().Where(member => member.Value.ValueKind != JsonValueKind.Null))
            members[member.Name] = Decode(member.Value);
        return members;
    }

    /// <summary>Of a repeated field that takes one value, the first counts.</summary>
    private JsonNode? Single(string name) => _repeated.Contains(name) ? _values[name]![0] : _values[name];

    /// <summary>A copy of the value, made a list or a single one as the property needs.</summary>
    private JsonNode? Shaped(JsonPropertyInfo property)
    {
        Type type = property.PropertyType;
        JsonNode? value = (type.IsArray || type == typeof(JsonElement) ? _values[property.Name] : Single(property.Name))?.DeepClone();
        return type.IsArray && value is not (null or JsonArray) ? new JsonArray(value) : value;
    }

    private void Add(IEnumerable<KeyValuePair<string, StringValues>> fields)
    {
        SortedDictionary<(string List, int Index), JsonObject> items = [];
        foreach ((string key, StringValues values) in fields)
        {
            if (ItemMember().Match(key) is { Success: true, Groups: var parts })
            {
                (string, int) item = (parts[1].Value, int.Parse(parts[2].Value, CultureInfo.InvariantCulture));
                items.TryAdd(item, new(AnyCase));
                items[item][parts[3].Value] = values[0];
                continue;
            }

            string name = key.EndsWith("[]", StringComparison.Ordinal) ? key[..^2] : key;
            Add(name, values.Count == 1 ? values[0] : new JsonArray([.. values.Select(value => (JsonNode?)value)]));
            if (values.Count > 1)
                _repeated.Add(name);
        }

        foreach (IGrouping<string, JsonObject> list in items.GroupBy(item => item.Key.List, item => item.Value))
            Add(list.Key, new JsonArray([.. list]));
    }

    private void Add(string name, JsonNode? value)
    {
        if (value is JsonArray ? value.AsArray().Count > 0 : value?.ToString() is { Length: > 0 })
        {
            _values[name] = value;
            _repeated.Remove(name);
        }
    }

    [GeneratedRegex(@"\A(\w+)\[([0-9]{1,4})\]\.(\w+)\z")]
    private static partial Regex ItemMember();
}
