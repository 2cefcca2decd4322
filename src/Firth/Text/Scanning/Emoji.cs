using System.Globalization;
using System.Text;

namespace Firth.Text.Scanning;

/// <summary>Recognises emoji.</summary>
internal static class Emoji
{
    private const char EmojiStyle = '\uFE0F';

    /// <summary>The length of the emoji that starts the text, with its skin tone, flag half and joined parts; or 0.</summary>
    public static int LengthAt(ReadOnlySpan<char> text)
    {
        Rune.DecodeFromUtf16(text, out Rune first, out int width);
        bool isEmoji = text.At(width) == EmojiStyle
            || first.Value is (>= 0x1F000 and <= 0x1FAFF) or (>= 0x2600 and <= 0x27BF) or (>= 0x23E9 and <= 0x23FA)
                or 0x231A or 0x231B or 0x2B1B or 0x2B1C or 0x2B50 or 0x2B55;
        return isEmoji ? StringInfo.GetNextTextElementLength(text) : 0;
    }
}
