using System.Text;
using System.Text.Json;
using Firth.Input;
using static System.FormattableString;

namespace Firth.Documents;

/// <summary>Reads JSON with its offsets. Comments and trailing commas are allowed, as editors and many libraries allow them.</summary>
internal static class JsonTree
{
    private static readonly JsonReaderOptions Lenient =
        new() { CommentHandling = JsonCommentHandling.Skip, AllowTrailingCommas = true, MaxDepth = InputLimits.Nesting };

    /// <exception cref="InputException">The text is not JSON.</exception>
    public static DataNode Read(TextDocument document)
    {
        try
        {
            return Read(Encoding.UTF8.GetBytes(document.Text));
        }
        catch (JsonException fault)
        {
            string cause = fault.Message.Split([" LineNumber:", " Change the reader"], StringSplitOptions.None)[0];
            throw InputException.At(document.File.Name, (fault.LineNumber ?? 0) + 1, $"this is not valid JSON. {cause} Mend it.", fault);
        }
    }

    /// <summary>A text as a JSON string, with no escape that JSON does not need.</summary>
    public static string Quote(string text) => $"\"{string.Concat(text.Select(character => character switch
    {
        '"' or '\\' => $"\\{character}",
        '\n' => @"\n",
        '\r' => @"\r",
        '\t' => @"\t",
        < ' ' or '\u2028' or '\u2029' => Invariant($"\\u{(int)character:x4}"),
        _ => $"{character}",
    }))}\"";

    private static DataNode Read(byte[] bytes)
    {
        var reader = new Utf8JsonReader(bytes, Lenient);
        var open = new Stack<DataNode>([new("", 0, 0) { Children = [], IsList = true }]);
        (int passedBytes, int passedCharacters) = (0, 0);
        (string Name, int Start)? key = null;
        while (reader.Read())
        {
            int start = OffsetOf(reader.TokenStartIndex);
            if (reader.TokenType == JsonTokenType.PropertyName)
            {
                key = (TextOf(ref reader) ?? "", start);
            }
            else if (reader.TokenType is JsonTokenType.EndObject or JsonTokenType.EndArray)
            {
                open.Pop().ValueEnd = start + 1;
            }
            else
            {
                List<DataNode> siblings = open.Peek().Children!;
                var node = new DataNode(key?.Name ?? Invariant($"{siblings.Count}"), key?.Start ?? start, start)
                {
                    ValueEnd = OffsetOf(reader.BytesConsumed),
                    Text = reader.TokenType == JsonTokenType.String ? TextOf(ref reader) : null,
                    Children = reader.TokenType is JsonTokenType.StartObject or JsonTokenType.StartArray ? [] : null,
                    IsList = reader.TokenType == JsonTokenType.StartArray,
                    Separator = ",",
                };
                siblings.Add(node);
                key = null;
                if (node.Children is not null)
                    open.Push(node);
            }
        }

        return open.Pop().Children![0];

        int OffsetOf(long index)
        {
            passedCharacters += Encoding.UTF8.GetCharCount(bytes, passedBytes, (int)index - passedBytes);
            passedBytes = (int)index;
            return passedCharacters;
        }
    }

    /// <summary>Null for half of a surrogate pair, which JSON can spell but is no text.</summary>
    private static string? TextOf(ref Utf8JsonReader reader)
    {
        try
        {
            return reader.GetString();
        }
        catch (InvalidOperationException)
        {
            return null;
        }
    }
}
