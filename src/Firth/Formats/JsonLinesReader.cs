using System.Text.Json;
using Firth.Input;
using Firth.Text;

namespace Firth.Formats;

/// <summary>
/// Reads one pair from each line of JSON: an object whose keys name languages or sides, such an object within another (as under
/// "translation" in Hugging Face's sets), or an array of two strings.
/// </summary>
internal sealed class JsonLinesReader(Reading reading)
{
    private static readonly JsonDocumentOptions Lenient = new() { MaxDepth = InputLimits.Nesting, AllowTrailingCommas = true };

    private string[] _lastKeys = [];
    private (bool NamesSides, (int Source, int Target)? Positions) _lastChoice;

    public IEnumerable<SentencePair> Read(TextInput text)
    {
        foreach (string line in text.ReadLines().Where(line => !string.IsNullOrWhiteSpace(line)))
            yield return ReadLine(line, text.Line) ?? Reading.Blank;
    }

    private SentencePair? ReadLine(string line, long number)
    {
        try
        {
            using JsonDocument document = JsonDocument.Parse(line, Lenient);
            if (TryFind(document.RootElement, number, out SentencePair? pair))
                return pair;
            reading.Reject("no two keys name languages, or are \"source\" and \"target\"", number);
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            reading.Reject("it is not one whole JSON value with text on both sides", number);
        }

        return null;
    }

    private bool TryFind(JsonElement value, long line, out SentencePair? pair)
    {
        pair = null;
        if (value.ValueKind == JsonValueKind.Array && value.GetArrayLength() == 2)
            pair = new(TextOf(value[0]), TextOf(value[1]));
        if (value.ValueKind != JsonValueKind.Object)
            return pair is not null;

        JsonProperty[] texts =
            [.. value.EnumerateObject().Where(property => property.Value.ValueKind is JsonValueKind.String or JsonValueKind.Null)];
        (bool namesSides, (int Source, int Target)? positions) = Choose([.. texts.Select(property => property.Name)], line);
        if (positions is var (source, target))
            pair = new(TextOf(texts[source].Value), TextOf(texts[target].Value));
        else if (namesSides)
            reading.Skip(ReadingReport.OtherLanguages, line);
        if (namesSides)
            return true;

        foreach (JsonProperty property in value.EnumerateObject())
        {
            if (property.Value.ValueKind == JsonValueKind.Object && TryFind(property.Value, line, out pair))
                return true;
        }

        return false;
    }

    private (bool NamesSides, (int Source, int Target)? Positions) Choose(string[] keys, long line)
    {
        if (keys.Length < 2)
            return default;
        if (!keys.AsSpan().SequenceEqual(_lastKeys))
        {
            ColumnLabel[] labels = Array.ConvertAll(keys, key => ColumnLabel.Parse(key, reading.Languages));
            _lastChoice = ColumnLabel.NameTwoSides(labels) ? (true, ColumnLabel.Choose(labels, reading, line)) : default;
            _lastKeys = keys;
        }

        return _lastChoice;
    }

    private static string TextOf(JsonElement value) => value.GetString() ?? "";
}
