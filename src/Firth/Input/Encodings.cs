using System.Text;

namespace Firth.Input;

/// <summary>Finds encodings by name or by a file's first bytes. All of them throw on what they cannot convert.</summary>
internal static class Encodings
{
    public static Encoding Utf8 { get; } = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true);

    // UTF-32's little-endian mark starts with UTF-16's, so it comes first.
    private static readonly (byte[] Mark, int CodePage)[] Marks =
    [
        ([0xEF, 0xBB, 0xBF], 65001), ([0xFF, 0xFE, 0, 0], 12000), ([0, 0, 0xFE, 0xFF], 12001), ([0xFF, 0xFE], 1200),
        ([0xFE, 0xFF], 1201), ([0x84, 0x31, 0x95, 0x33], 54936),
    ];

    private static readonly (byte[] Magic, string Kind)[] BinaryKinds =
    [
        ([.. "PK\x03\x04"u8], "a zip archive or an Office file"), ([.. "%PDF-"u8], "a PDF file"),
        ([0xD0, 0xCF, 0x11, 0xE0], "an old Office file"), ([0xFD, .. "7zXZ"u8], "an xz archive"),
        ([.. "BZh91AY&SY"u8], "a bzip2 archive"), ([0x28, 0xB5, 0x2F, 0xFD], "a Zstandard archive"),
        ([.. "7z"u8, 0xBC, 0xAF], "a 7-Zip archive"), ([0x1F, 0x8B], "a file that was gzipped twice"),
        ([.. "SQLite format 3\0"u8], "a database (export a Trados memory as TMX)"),
        ([0xDE, 0x12, 0x04, 0x95], "a compiled gettext catalogue"),
    ];

    public static Encoding Get(int codePage) =>
        CodePagesEncodingProvider.Instance.GetEncoding(codePage, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback)
        ?? Encoding.GetEncoding(codePage, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback);

    /// <summary>The encoding of that name, in the spellings of IANA, iconv, gettext or Python; null if there is none.</summary>
    public static Encoding? FindExact(string name)
    {
        try
        {
            return string.Concat(name.Where(char.IsAsciiLetterOrDigit)).ToLowerInvariant() switch
            {
                "utf8" or "utf8sig" => Utf8,
                "utf16le" => Get(1200),
                "utf16be" => Get(1201),
                "latin1" => Get(28591),
                "macroman" => Get(10000),
                ['c', 'p', .. var digits] when int.TryParse(digits, out int page) && page > 3 => Get(page),
                _ => Get((CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name)).CodePage),
            };
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    /// <summary>The encoding in which to read a file of that name: such files often use the larger set that grew from it.</summary>
    public static Encoding? Find(string name) => FindExact(name) switch
    {
        { CodePage: 28591 } => Get(1252),
        { CodePage: 936 } => Get(54936),
        { CodePage: 51949 } => Get(949),
        var exact => exact,
    };

    public static Encoding Require(string name) => Find(name) ?? throw new InputException(
        $"'{name}' is not an encoding that Firth knows. Use a name such as utf-8, utf-16, windows-1252, shift_jis or gb18030.");

    /// <summary>Consumes a byte-order mark, if there is one, and returns the encoding that it stands for.</summary>
    public static Encoding? ReadMark(ByteInput bytes)
    {
        foreach ((byte[] mark, int codePage) in Marks)
        {
            if (bytes.StartsWith(mark))
            {
                bytes.Consume(mark.Length);
                return Get(codePage);
            }
        }

        return null;
    }

    /// <summary>
    /// Recognises UTF-16 without a mark, by the zero halves of its spaces and line ends, which all lie on one side.
    /// </summary>
    public static Encoding? FindUnmarkedUtf16(ReadOnlySpan<byte> head)
    {
        if (HasOnlyStrayZeros(head))
            return null;

        (int littleEndian, int bigEndian) = (0, 0);
        for (int i = 0; i + 1 < head.Length; i += 2)
        {
            if (head[i] == 0 && head[i + 1] == 0)
                return null;
            littleEndian += head[i + 1] == 0 && IsPlain(head[i]) ? 1 : 0;
            bigEndian += head[i] == 0 && IsPlain(head[i + 1]) ? 1 : 0;
        }

        // In Chinese only the line ends count for the right side, and U+4E00 and its like count for the wrong one.
        if (Math.Max(littleEndian, bigEndian) * 100 <= head.Length)
            return null;
        return Get(littleEndian >= bigEndian ? 1200 : 1201);

        static bool IsPlain(byte value) =>
            value is (byte)'\t' or (byte)'\n' or (byte)'\r' or (>= 0x20 and < 0x4E) or (>= 0x61 and <= 0x7A);
    }

    /// <summary>What kind of file this is, if its first bytes show that it is not text.</summary>
    public static string? FindBinaryKind(ReadOnlySpan<byte> head)
    {
        foreach ((byte[] magic, string kind) in BinaryKinds)
        {
            if (head.StartsWith(magic))
                return kind;
        }

        return null;
    }

    // In a short file, one zero beside a letter would pass for UTF-16. But that has an even length, and read byte by byte it is
    // about half zeros in Latin scripts, and holds control characters or broken UTF-8 in others.
    private static bool HasOnlyStrayZeros(ReadOnlySpan<byte> head)
    {
        int zeros = head.Count((byte)0);
        bool hasControls = head.ContainsAnyInRange<byte>(0x01, 0x08) || head.ContainsAnyInRange<byte>(0x0E, 0x1F);
        return (zeros == 1 && head.Length % 2 == 1)
            || (3 * zeros <= head.Length && !hasControls && System.Text.Unicode.Utf8.IsValid(head));
    }
}
