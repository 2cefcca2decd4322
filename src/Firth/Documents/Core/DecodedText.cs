using System.Text;
using System.Text.RegularExpressions;
using Firth.Input;

namespace Firth.Documents;

/// <summary>A whole file as characters, and ways to save its translation so that the bytes agree with what it declares.</summary>
internal sealed record DecodedText(string Text, Encoding Encoding, bool HasMark, DocumentFile File)
{
    public bool IsUnicode => Encoding is UTF8Encoding or UnicodeEncoding or UTF32Encoding;

    public static DecodedText Of(DocumentFile file)
    {
        using ByteInput bytes = file.OpenBytes();
        TextInput input = DeclaredEncoding.Open(bytes, file.Options);
        return new(input.ReadAll(), input.Encoding, input.HasMark, file);
    }

    /// <summary>For a file that cannot say what it is in: a code page that suited the source may not suit the target.</summary>
    public byte[] InUnicode(string translated) =>
        (IsUnicode ? TryEncode(HasMark ? '\uFEFF' + translated : translated, Encoding) : null) ?? Encoding.UTF8.GetBytes(translated);

    /// <summary>For XML and PO, which are in UTF-8 unless they say otherwise.</summary>
    public byte[] AsDeclared(string translated) => AsDeclared(translated, Encodings.Utf8, "");

    /// <summary>For HTML, whose encoding may be declared outside the file. Only a byte-order mark overrules that.</summary>
    public byte[] AsPage(string translated) => AsDeclared(translated, Encoding, "\uFEFF");

    private byte[] AsDeclared(string translated, Encoding undeclared, string markOfChange)
    {
        if (HasMark && IsUnicode || Encoding is UnicodeEncoding)
            return InUnicode(translated);

        Group declaration = DeclaredEncoding.Locate(translated);
        Encoding? expected = declaration.Success ? Encodings.FindExact(declaration.Value) : undeclared;
        byte[]? bytes = TryEncode(translated, Encoding);
        if (bytes is not null && (translated == Text || bytes.AsSpan().SequenceEqual(TryEncode(translated, expected))))
            return bytes;

        string unsuitable = declaration.Success ? declaration.Value : Encoding.WebName;
        if (unsuitable != "CHARSET")
            File.Options.Note($"The translation of {File.Name} is written in UTF-8, since {unsuitable} does not suit it.");
        return Encoding.UTF8.GetBytes(declaration.Success
            ? translated.Remove(declaration.Index, declaration.Length).Insert(declaration.Index, "UTF-8")
            : markOfChange + translated);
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
