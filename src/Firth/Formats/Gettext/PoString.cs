using System.Text;
using Firth.Input;

namespace Firth.Formats;

/// <summary>The C string literals in which a PO file writes its text.</summary>
internal static class PoString
{
    private const string Escaped = "\n\t\r\a\b\f\v\\\"";
    private const string Letters = "ntrabfv\\\"";

    public static string Quote(ReadOnlySpan<char> text)
    {
        var quoted = new StringBuilder("\"");
        foreach (char character in text)
        {
            int escape = Escaped.IndexOf(character);
            _ = escape < 0 ? quoted.Append(character) : quoted.Append('\\').Append(Letters[escape]);
        }

        return quoted.Append('"').ToString();
    }

    /// <summary>Appends the value of one or more literals. Returns false if the text is anything else.</summary>
    public static bool TryAppend(ReadOnlySpan<char> text, StringBuilder value, Encoding encoding)
    {
        for (text = text.Trim(); text is not ([] or ['#', ..]); text = text[1..].TrimStart())
        {
            if (text[0] != '"')
                return false;
            for (text = text[1..]; text is not ['"', ..];)
            {
                int stop = text.IndexOfAny('"', '\\');
                if (stop < 0 || stop == text.Length - 1 && text[stop] == '\\')
                    return false;
                value.Append(text[..stop]);
                text = text[stop..];
                if (text[0] == '\\')
                    text = AppendEscape(text, value, encoding);
            }
        }

        return true;
    }

    private static ReadOnlySpan<char> AppendEscape(ReadOnlySpan<char> text, StringBuilder value, Encoding encoding)
    {
        // Numeric escapes stand for bytes, and a run of them may spell one character.
        List<byte> bytes = [];
        while (text is ['\\', (>= '0' and <= '7') or 'x', ..])
        {
            (int start, int radix, string digits) = text[1] == 'x' ? (2, 16, "0123456789abcdefABCDEF") : (1, 8, "01234567");
            ReadOnlySpan<char> number = text[start..Math.Min(4, text.Length)];
            number = number.IndexOfAnyExcept(digits) is >= 0 and var end ? number[..end] : number;
            if (number.IsEmpty)
                break;
            bytes.Add((byte)Convert.ToInt32(number.ToString(), radix));
            text = text[(start + number.Length)..];
        }

        if (bytes.Count > 0)
        {
            value.Append(Decode([.. bytes], encoding));
            return text;
        }

        int escape = Letters.IndexOf(text[1]);
        _ = escape >= 0 ? value.Append(Escaped[escape]) : value.Append(text[1] is '\'' or '?' ? text[1..2] : text[..2]);
        return text[2..];
    }

    private static string Decode(byte[] bytes, Encoding encoding)
    {
        try
        {
            return (encoding is UnicodeEncoding or UTF32Encoding ? Encodings.Utf8 : encoding).GetString(bytes);
        }
        catch (DecoderFallbackException)
        {
            return Encoding.Latin1.GetString(bytes);
        }
    }
}
