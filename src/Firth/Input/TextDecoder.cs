using System.Buffers;
using System.Text;
using System.Text.Unicode;
using Firth.Formats;
using static System.FormattableString;

namespace Firth.Input;

/// <summary>
/// Turns bytes into characters, block by block, and never replaces one.
/// <para>
/// A byte-order mark decides the encoding, or else the user. Otherwise the question stays open while the text is plain ASCII,
/// which all code pages share, so that a stream never has to be read twice. The first block beyond ASCII settles it: as UTF-8
/// if it is UTF-8, since declarations go stale when files are converted; else as the file declares; else by a guess.
/// ISO 2022 never goes beyond ASCII, and settles it by its first escape to a set of two-byte characters.
/// </para>
/// </summary>
internal sealed class TextDecoder
{
    private readonly ByteInput _bytes;
    private readonly InputOptions _options;
    private readonly Encoding? _declared;
    private Encoding _encoding = Encodings.Utf8;
    private Decoder? _decoder;
    private bool _isProvisional;
    private bool _hasWarnedOfMixture;
    private long _line = 1;

    public TextDecoder(ByteInput bytes, InputOptions options, Encoding? declared)
    {
        (_bytes, _options, _declared) = (bytes, options, declared?.CodePage == Encodings.Utf8.CodePage ? null : declared);
        Encoding? chosen = options.Encoding is null ? null : Encodings.Require(options.Encoding);
        Encoding? marked = Encodings.ReadMark(bytes);
        HasMark = marked is not null;
        Use(marked ?? Inspect(chosen) ?? Encodings.Utf8);
        _isProvisional = _decoder is null && (marked ?? chosen) is null;
    }

    /// <summary>The encoding of the text read so far.</summary>
    public Encoding Encoding => _isProvisional ? _declared ?? _encoding : _encoding;

    public bool HasMark { get; }

    /// <summary>
    /// Decodes the next block into room for at least <see cref="ByteInput.WindowSize"/> + 4 characters. Returns 0 at the end.
    /// </summary>
    public int Read(Span<char> destination)
    {
        while (true)
        {
            _bytes.Peek(1);
            int count = _decoder is null ? DecodeUtf8(destination) : DecodeOther(_decoder, destination);
            _line += destination[..count].Count('\n');
            if (count > 0 || _bytes.IsExhausted && _bytes.Window.IsEmpty)
                return count;
            _bytes.Extend();
        }
    }

    private Encoding? Inspect(Encoding? chosen)
    {
        ReadOnlySpan<byte> head = _bytes.IsLive ? _bytes.Window : _bytes.Peek();
        if (Encodings.FindBinaryKind(head) is { } kind)
            throw InputException.In(_bytes.Name, $"this is {kind}, not text. Unpack it, or save it as plain text.");
        if (chosen is not null)
            return chosen;

        // One stray zero is damage within text; several are not text.
        int zeros = head.Count((byte)0);
        if (zeros > 0 && Encodings.FindUnmarkedUtf16(head) is { } wide)
            return Announce(wide);
        if (zeros > 2 && zeros * 1000 > head.Length)
            throw InputException.In(_bytes.Name, "this is not text: it holds zero bytes. Give text, or name its encoding with --encoding.");
        return null;
    }

    private int DecodeUtf8(Span<char> destination)
    {
        ReadOnlySpan<byte> block = _bytes.Window;
        if (_isProvisional && Iso2022.FindEscape(block, _bytes.IsExhausted) is >= 0 and var escape)
        {
            if (escape == 0 && (block.Length >= Iso2022.LongestEscape || _bytes.IsExhausted))
                return StartIso2022(destination);
            block = block[..escape];
        }

        OperationStatus status = Utf8.ToUtf16(
            block, destination, out int read, out int written, replaceInvalidSequences: false, _bytes.IsExhausted);
        if (status != OperationStatus.InvalidData)
        {
            if (_isProvisional && read != written && _declared is not null)
                _options.Note($"{_bytes.Name} declares {_declared.WebName}, but is read as the UTF-8 that it holds.");
            _isProvisional &= read == written;
            _bytes.Consume(read);
            return written;
        }

        if (!_isProvisional)
            throw Undecodable(_line + destination[..written].Count('\n'), _bytes.Window[read]);

        // Deliver the ASCII first, so that the guess rests on a full window of what follows.
        int ascii = _bytes.Window.IndexOfAnyExceptInRange((byte)0, (byte)127);
        int lineStart = _bytes.Window[..ascii].LastIndexOf((byte)'\n') + 1;
        if (lineStart > 0)
        {
            _bytes.Consume(lineStart);
            return lineStart;
        }

        _isProvisional = false;
        ReadOnlySpan<byte> sample = _bytes.IsLive ? _bytes.Window : _bytes.Peek();
        if (_declared is not null)
            Use(_declared);
        else if (!LegacyEncodingGuesser.IsMostlyUtf8(sample) && LegacyEncodingGuesser.Guess(sample) is { } guess)
            Use(Announce(guess));
        return _decoder is null ? DecodeUtf8(destination) : DecodeOther(_decoder, destination);
    }

    private int StartIso2022(Span<char> destination)
    {
        Encoding encoding = Iso2022.EncodingOf(_bytes.Window) ?? throw InputException.At(
            _bytes.Name, _line, "this is a kind of ISO 2022 that Firth cannot read. Convert the file to UTF-8, as iconv does.");
        _isProvisional = false;
        Use(encoding.WebName == _declared?.WebName ? encoding : Announce(encoding));
        return DecodeOther(_decoder!, destination);
    }

    private int DecodeOther(Decoder decoder, Span<char> destination)
    {
        ReadOnlySpan<byte> block = _bytes.Window;
        try
        {
            int count = decoder.GetChars(block, destination, flush: _bytes.IsExhausted);
            if (_encoding.IsSingleByte && !_hasWarnedOfMixture)
                WarnOfUtf8Lines(block);
            _bytes.Consume(block.Length);
            return count;
        }
        catch (DecoderFallbackException error)
        {
            ReadOnlySpan<byte> before = block[..Math.Clamp(error.Index, 0, block.Length)];
            throw Undecodable(_line + before.Count((byte)'\n'), error.BytesUnknown is [var first, ..] ? first : default);
        }
    }

    /// <summary>
    /// A one-byte code page accepts anything, so UTF-8 that was pasted into such a file would be garbled without a word.
    /// </summary>
    private void WarnOfUtf8Lines(ReadOnlySpan<byte> block)
    {
        long number = _line;
        foreach (Range line in block.Split((byte)'\n'))
        {
            if (!Ascii.IsValid(block[line]) && Utf8.IsValid(block[line]))
            {
                _options.Warn(Invariant($"{_bytes.Name}, line {number}: this looks like UTF-8, but the file is read as ")
                    + $"{_encoding.WebName}. If its encodings are mixed, convert each part by itself.");
                _hasWarnedOfMixture = true;
                return;
            }

            number++;
        }
    }

    private void Use(Encoding encoding)
    {
        _encoding = encoding;
        _decoder = encoding.CodePage == Encodings.Utf8.CodePage ? null : encoding.GetDecoder();
    }

    private Encoding Announce(Encoding guess)
    {
        _options.Note($"{_bytes.Name} is not UTF-8, and is read as {guess.WebName}. If that guess is wrong, give --encoding.");
        return guess;
    }

    private InputException Undecodable(long line, byte value)
    {
        string cause = $"byte 0x{value:X2} is not valid {Encoding.WebName}.";
        return InputException.At(_bytes.Name, line, $"{cause} Mend the line, or name the file's encoding with --encoding.");
    }
}
