using System.Text;
using System.Text.RegularExpressions;
using Firth.Formats;
using Firth.Input;

namespace Firth.Documents;

/// <summary>
/// A whole document as characters, and how to save its translation so that the bytes agree with what it declares.
/// </summary>
internal sealed record DocumentText(string Text, Encoding Encoding, bool HasMark, string Name, InputOptions Options)
{
    /// <summary>Reads and closes the input.</summary>
    public static DocumentText Read(ByteInput bytes, InputOptions options)
    {
        using (bytes)
        {
            using ByteInput whole = ByteInput.Over(bytes.ReadAll(), bytes.Name);
            TextInput input = DeclaredEncoding.Open(whole, options);
            return new(input.ReadAll(), input.Encoding, input.HasMark, bytes.Name, options);
        }
    }

    public byte[] Encode(string translated, DocumentFormat format)
    {
        bool isUnicode = Encoding is UTF8Encoding or UnicodeEncoding or UTF32Encoding;

        // Text and subtitles cannot say what they are in, and a code page that suited the source may not suit the target.
        if (format == DocumentFormat.PlainText || format == DocumentFormat.Srt && !isUnicode)
            return Encoding.UTF8.GetBytes(translated);
        if (format == DocumentFormat.Srt || HasMark && isUnicode || Encoding is UnicodeEncoding)
            return TryEncode(HasMark ? '\uFEFF' + translated : translated, Encoding) ?? Encoding.UTF8.GetBytes(translated);

        Group declaration = DeclaredEncoding.Locate(translated);
        Encoding? expected = declaration.Success ? Encodings.FindExact(declaration.Value)
            : format == DocumentFormat.Html ? Encoding
            : Encodings.Utf8;
        byte[]? bytes = TryEncode(translated, Encoding);
        if (bytes is not null && (translated == Text || bytes.AsSpan().SequenceEqual(TryEncode(translated, expected))))
            return bytes;

        string unsuitable = declaration.Success ? declaration.Value : Encoding.WebName;
        if (unsuitable != "CHARSET")
            Options.Note($"The translation of {Name} is written in UTF-8, since {unsuitable} does not suit it.");
        return Encoding.UTF8.GetBytes(declaration.Success
            ? translated.Remove(declaration.Index, declaration.Length).Insert(declaration.Index, "UTF-8")
            : (format == DocumentFormat.Html ? "\uFEFF" : "") + translated);
    }

    private static byte[]? TryEncode(string text, Encoding? encoding)
    {
        try
        {
            return encoding?.GetBytes(text);
        }
        catch (EncoderFallbackException)
        {
            return null;
        }
    }
}
