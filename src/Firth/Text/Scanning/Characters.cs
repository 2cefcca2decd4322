using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace Firth.Text.Scanning;

/// <summary>The part that a character plays in splitting text.</summary>
internal enum CharacterClass : byte
{
    Symbol,

    /// <summary>White space, a control character or an invisible one.</summary>
    Gap,

    /// <summary>A letter of a script that puts spaces between words.</summary>
    Letter,
    Digit,

    /// <summary>An accent, vowel sign or joiner, which belongs to the character before it.</summary>
    Mark,
    Han,
    Katakana,

    /// <summary>A letter of another script without spaces: hiragana, Thai, Lao, Khmer or Burmese.</summary>
    Syllable,
}

/// <summary>Facts about characters.</summary>
internal static class Characters
{
    private const int TableSize = 0x500;

    private static readonly CharacterClass[] Table = CreateTable();

    /// <summary>The class of the character at <paramref name="index"/>; a gap past the end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static CharacterClass ClassAt(ReadOnlySpan<char> text, int index, out int width)
    {
        width = 1;
        if ((uint)index >= (uint)text.Length)
            return CharacterClass.Gap;
        if (text[index] < TableSize)
            return Table[text[index]];
        Rune.DecodeFromUtf16(text[index..], out Rune rune, out width);
        return Classify(rune.Value);
    }

    public static CharacterClass ClassAt(ReadOnlySpan<char> text, int index) => ClassAt(text, index, out _);

    /// <summary>The character at <paramref name="index"/>, or NUL outside the text.</summary>
    public static char At(this ReadOnlySpan<char> text, int index) => (uint)index < (uint)text.Length ? text[index] : '\0';

    public static bool IsAlphanumeric(this CharacterClass kind) => kind is CharacterClass.Letter or CharacterClass.Digit;

    /// <summary>Whether a word is in a script that puts no spaces between words.</summary>
    public static bool IsUnspaced(ReadOnlySpan<char> word) =>
        ClassAt(word, 0) is CharacterClass.Han or CharacterClass.Katakana or CharacterClass.Syllable;

    /// <summary>Whether a word is in an alphabet without spaces between words: Thai, Lao, Khmer or Burmese.</summary>
    public static bool IsThaiLike(ReadOnlySpan<char> word) => ClassAt(word, 0) == CharacterClass.Syllable && word[0] < '\u3000';

    /// <summary>Soft hyphens, word joiners, direction marks and the Arabic stretch: none changes which word is meant.</summary>
    public static bool IsDecoration(char character) =>
        character is '\u00AD' or '\u0640' or '\u200E' or '\u200F' or '\u2060' or '\uFEFF';

    public static bool IsApostrophe(char character) => character is '\'' or '’';

    public static bool IsLineBreak(char character) => character is (>= '\n' and <= '\r') or '\u0085' or '\u2028' or '\u2029';

    /// <summary>Whether the character can end a sentence, in any script.</summary>
    public static bool IsStop(char character) => ".!?…。！？｡।॥؟۔։።፧။។‼⁇⁈⁉".Contains(character);

    /// <summary>Whether the character parts the clauses of a sentence.</summary>
    public static bool IsPause(char character) => ",;:，、；：،؛፣፤".Contains(character);

    public static bool IsOpening(char character) =>
        character is '¿' or '¡'
        || char.GetUnicodeCategory(character) is UnicodeCategory.OpenPunctuation or UnicodeCategory.InitialQuotePunctuation;

    public static bool IsClosing(char character) =>
        char.GetUnicodeCategory(character) is UnicodeCategory.ClosePunctuation or UnicodeCategory.FinalQuotePunctuation;

    public static bool IsStraightQuote(char character) => character is '"' or '\'';

    /// <summary>The punctuation of Chinese and Japanese, which carries its own space.</summary>
    public static bool IsWide(char character) => character is (>= '\u3001' and <= '\u303F') or (>= '\uFF01' and <= '\uFF65') or '・';

    /// <summary>What text with spaces has in the place of a wide character.</summary>
    public static char Narrow(char character) => character switch
    {
        >= '！' and <= '～' => (char)(character - '！' + '!'),
        '。' => '.',
        '、' => ',',
        '「' or '」' or '『' or '』' => '"',
        _ => character,
    };

    /// <summary>Whether two words would become one if whatever stood between these characters were taken out.</summary>
    public static bool WouldRunTogether(char before, char after) => char.IsLetterOrDigit(after)
        && before < '\u2E80' && (char.IsLetterOrDigit(before) || before is '.' or ',' or ':' or ';' or '!' or '?');

    /// <summary>The number of letters and digits, which is the same whether accents are composed or not.</summary>
    public static int CountLetters(ReadOnlySpan<char> word)
    {
        int count = 0;
        foreach (char character in word)
            count += char.IsLetterOrDigit(character) ? 1 : 0;
        return count;
    }

    private static CharacterClass[] CreateTable()
    {
        var table = new CharacterClass[TableSize];
        for (int code = 0; code < table.Length; code++)
            table[code] = Classify(code);
        return table;
    }

    private static CharacterClass Classify(int code) => CharUnicodeInfo.GetUnicodeCategory(code) switch
    {
        <= UnicodeCategory.OtherLetter or UnicodeCategory.LetterNumber => ClassifyLetter(code),
        <= UnicodeCategory.EnclosingMark => CharacterClass.Mark,
        UnicodeCategory.DecimalDigitNumber => CharacterClass.Digit,
        UnicodeCategory.Format when code is 0x200C or 0x200D or 0x180E => CharacterClass.Mark,
        >= UnicodeCategory.SpaceSeparator and <= UnicodeCategory.Format => CharacterClass.Gap,
        _ => CharacterClass.Symbol,
    };

    private static CharacterClass ClassifyLetter(int code) => code switch
    {
        (>= 0x3400 and <= 0x9FFF) or (>= 0xF900 and <= 0xFAFF) or (>= 0x20000 and <= 0x3FFFF) => CharacterClass.Han,
        >= 0x3005 and <= 0x3007 => CharacterClass.Han,
        (>= 0x30A0 and <= 0x30FF) or (>= 0x31F0 and <= 0x31FF) or (>= 0xFF66 and <= 0xFF9F) => CharacterClass.Katakana,
        >= 0x3040 and <= 0x309F => CharacterClass.Syllable,
        (>= 0x0E00 and <= 0x0EFF) or (>= 0x1000 and <= 0x109F) or (>= 0x1780 and <= 0x17FF) => CharacterClass.Syllable,
        _ => CharacterClass.Letter,
    };
}
