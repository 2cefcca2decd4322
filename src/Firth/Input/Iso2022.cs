using System.Text;

namespace Firth.Input;

/// <summary>Recognises the seven-bit encodings of Japanese and Korean mail, which would otherwise pass for ASCII.</summary>
internal static class Iso2022
{
    public const int LongestEscape = 4;

    /// <summary>
    /// Where the first escape to a set of two-byte characters starts, or may start if more bytes follow. It is -1 if there is none, or
    /// if the block is not all ASCII.
    /// </summary>
    public static int FindEscape(ReadOnlySpan<byte> block, bool isLast)
    {
        int found = block.IndexOf("\e$"u8);
        if (found < 0 && !isLast && block is [.., (byte)'\e'])
            found = block.Length - 1;
        return found >= 0 && Ascii.IsValid(block) ? found : -1;
    }

    /// <summary>The encoding that starts with this escape, if .NET has it.</summary>
    public static Encoding? EncodingOf(ReadOnlySpan<byte> escape) =>
        escape.StartsWith("\e$B"u8) || escape.StartsWith("\e$@"u8) ? Encodings.Get(50220)
        : escape.StartsWith("\e$)C"u8) ? Encodings.Get(50225)
        : null;
}
