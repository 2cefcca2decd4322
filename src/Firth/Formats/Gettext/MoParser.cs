using System.Buffers.Binary;
using System.Text;
using Firth.Input;

namespace Firth.Formats;

/// <summary>Reads the entries of a compiled gettext catalogue, in either byte order.</summary>
internal sealed class MoParser(byte[] file, string name)
{
    private const uint Magic = 0x950412DE;
    private const uint EndOfSegments = uint.MaxValue;

    // Offsets of the header's words.
    private const int Revision = 4, Count = 8, Originals = 12, Translations = 16;
    private const int Segments = 32, PortableCount = 36, PortableOriginals = 40, PortableTranslations = 44;

    private readonly bool _isBigEndian = file[0] == 0x95;
    private long _bytesTaken;

    public static bool Recognizes(ReadOnlySpan<byte> head) =>
        head.Length >= 4
            && (BinaryPrimitives.ReadUInt32LittleEndian(head) == Magic || BinaryPrimitives.ReadUInt32BigEndian(head) == Magic);

    public IEnumerable<PoEntry> Parse(InputOptions options)
    {
        Encoding? encoding = options.Encoding is null ? null : Encodings.Require(options.Encoding);
        foreach ((byte[] original, byte[] translation) in Messages())
        {
            // Messages are sorted, so the header comes first.
            encoding ??= (original is [] ? DeclaredEncoding.Find(translation) : null) ?? Encodings.Utf8;
            yield return original is [] ? new() { Id = "", Translations = { Encoding.Latin1.GetString(translation) } }
                : ToEntry(original, translation, encoding);
        }
    }

    private static PoEntry ToEntry(byte[] original, byte[] translation, Encoding encoding)
    {
        try
        {
            string[] ids = encoding.GetString(original).Split('\0');
            int afterContext = ids[0].IndexOf('\u0004') + 1;
            var entry = new PoEntry { Id = ids[0][afterContext..], PluralId = ids.ElementAtOrDefault(1) };
            entry.Context = afterContext > 0 ? ids[0][..(afterContext - 1)] : null;
            entry.Translations.AddRange(encoding.GetString(translation).Split('\0'));
            return entry;
        }
        catch (DecoderFallbackException)
        {
            return new() { Fault = (0, $"a message is not valid {encoding.WebName}") };
        }
    }

    private IEnumerable<(byte[] Original, byte[] Translation)> Messages()
    {
        for (long i = 0; i < Word(Count); i++)
            yield return (Text(Word(Originals) + 8 * i), Text(Word(Translations) + 8 * i));

        // From minor revision 1 on, messages with macros such as <PRIu64> are stored apart, in pieces.
        for (long i = 0; (ushort)Word(Revision) > 0 && i < Word(PortableCount); i++)
            yield return (Assemble(Word(Word(PortableOriginals) + 4 * i)), Assemble(Word(Word(PortableTranslations) + 4 * i)));
    }

    private byte[] Assemble(long descriptor)
    {
        List<byte> text = [];
        long next = Word(descriptor);
        for (long piece = descriptor + 4; ; piece += 8)
        {
            text.AddRange(Take(next, Word(piece)));
            next += Word(piece);
            if (Word(piece + 4) == EndOfSegments)
                return text is [.., 0] ? [.. text[..^1]] : [.. text];
            ReadOnlySpan<byte> macro = Text(Word(Segments) + 8L * Word(piece + 4)).AsSpan().TrimEnd((byte)0);
            text.AddRange(macro is [(byte)'I'] ? macro : [(byte)'<', .. macro, (byte)'>']);
        }
    }

    private byte[] Text(long descriptor) => Take(Word(descriptor + 4), Word(descriptor)).ToArray();

    private ReadOnlySpan<byte> Take(long offset, long length)
    {
        // A damaged table can point at the same bytes again and again.
        _bytesTaken += length + 1;
        return _bytesTaken > 10L * file.Length ? throw Damaged() : Slice(offset, length);
    }

    private uint Word(long offset) =>
        _isBigEndian
            ? BinaryPrimitives.ReadUInt32BigEndian(Slice(offset, 4))
            : BinaryPrimitives.ReadUInt32LittleEndian(Slice(offset, 4));

    private ReadOnlySpan<byte> Slice(long offset, long length) =>
        offset + length <= file.Length ? file.AsSpan((int)offset, (int)length) : throw Damaged();

    private InputException Damaged() =>
        InputException.In(name, "this compiled catalogue is damaged or cut short. Compile it again with msgfmt.");
}
