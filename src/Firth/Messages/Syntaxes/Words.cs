using System.Globalization;

namespace Firth.Messages.Syntaxes;

/// <summary>
/// What stands before a symbol, since many codes begin only where a word could. Words end where they did for the tokeniser of
/// release 1, whatever later ones do.
/// </summary>
internal static class Words
{
    /// <summary>Letters, digits and the underscore of scripts with spaces: Chinese text runs straight on after an address.</summary>
    public const string NameCharacters = @"A-Za-z0-9_\u00C0-\u052F";

    private const int MaxIndentation = 80;

    /// <summary>Whether the symbol follows a word, a mark or a code with no gap between.</summary>
    public static bool Touches(in CodeReader reader) => reader.Behind.TrimEnd("\u200C\u200D") is [.., char last]
        ? char.GetUnicodeCategory(last) is < UnicodeCategory.SpaceSeparator or > UnicodeCategory.Format
        : reader.Touching is not null;

    /// <summary>Whether a word could start at the symbol.</summary>
    public static bool MayStart(in CodeReader reader) => reader.Touching is { } code
        ? code.IsTag || code.IsNative || !code.IsWord || IsBeforeWord(code.Spelling[^1])
        : !Touches(reader) || IsBeforeWord(reader.Previous);

    /// <summary>Like <see cref="MayStart"/>, but not after an apostrophe in a word: some alphabets have symbols for letters.</summary>
    public static bool IsApart(in CodeReader reader) => reader.Touching is { } code
        ? !code.IsWord || code.IsNative
        : !Touches(reader) || (IsBeforeWord(reader.Previous) && !IsInner(reader.Behind));

    /// <summary>Whether only indentation and the marks of quotations and headings stand between a line's start and the index.</summary>
    public static bool StartsLine(string text, int index)
    {
        int from = Math.Max(0, index - MaxIndentation);
        return text.AsSpan(from..index).TrimEnd(" \t>#") is [.., '\n'] || text.AsSpan(from..index).TrimEnd(" \t>#").Length + from == 0;
    }

    public static bool EndsInWord(ReadOnlySpan<char> text) => text is [.., char last] && IsInWord(last);

    public static bool EndsInNumber(ReadOnlySpan<char> text)
    {
        if (text is not [.., char last] || !char.IsDigit(last))
            return false;
        ReadOnlySpan<char> word = text[^LengthOfLast(text)..];
        foreach (char character in word)
        {
            if (IsInWord(character) && !char.IsDigit(character))
                return false;
        }
        return true;
    }

    /// <summary>Whether the word at the end of <paramref name="before"/> takes in the first character of what follows.</summary>
    public static bool GoesOn(ReadOnlySpan<char> before, ReadOnlySpan<char> after) =>
        after is [':', ':', char scoped, ..] ? char.IsAsciiLetter(scoped)
        : after is [':', char next, ..] && before is [.., char last] && char.IsDigit(last) && char.IsDigit(next);

    /// <summary>The length of the word that ends the text, up to about <paramref name="limit"/>; or 0.</summary>
    public static int LengthOfLast(ReadOnlySpan<char> text, int limit = int.MaxValue)
    {
        int start = text.Length, afterRange = -1;
        while (start > 0 && text.Length - start < limit)
        {
            if (start < text.Length && text[..start] is [.., char owner, ':', ':'] && IsInWord(owner) && char.IsAsciiLetter(text[start]))
                start--;
            else if (!IsInWord(text[start - 1]) && !Joins(text, start - 1))
                break;
            start--;
        }

        if (text[start..] is "_")
            return 0;

        // In 10-20 the dash parts two numbers, but not in ISO-8859-1.
        for (int index = start; index < text.Length - 2 && char.IsDigit(text[start]); index++)
        {
            if (char.IsDigit(text[index]) && text[index + 1] is '-' or '\u2010' or '\u2011' && char.IsDigit(text[index + 2]))
                afterRange = index + 2;
        }
        return text.Length - Math.Max(start, afterRange);
    }

    private static bool IsInner(ReadOnlySpan<char> text) => text is [.., char letter, '\'' or ',' or '`'] && char.IsLetter(letter);

    private static bool IsBeforeWord(char character) => character >= '\u3000' || "([{\"'`«“‘„=,|".Contains(character);

    private static bool Joins(ReadOnlySpan<char> text, int index)
    {
        if (index + 1 == text.Length || !char.IsLetterOrDigit(text[index + 1]))
            return false;
        char before = index > 0 ? text[index - 1] : ' ', after = text[index + 1];
        bool betweenDigits = char.IsDigit(before) && char.IsDigit(after);
        return text[index] switch
        {
            '&' => IsInWord(before) || (char.IsLetter(after) && !char.IsLetter(before)),
            _ when !IsInWord(before) => false,
            '.' => !char.IsUpper(after) || char.IsUpper(before),
            ',' or ':' or '٫' or '٬' => betweenDigits,
            '\'' or '’' => betweenDigits || after >= '\u0400' || (char.IsLetter(after) && !IsElision(text[..index], text[(index + 1)..])),
            char joint => "-\u2010\u2011·״׳\u00AD\u200E\u200F\u2060\uFEFF".Contains(joint),
        };
    }

    // The apostrophe of l'eau and o'clock ends a word; that of John's starts one.
    private static bool IsElision(ReadOnlySpan<char> before, ReadOnlySpan<char> after) =>
        !char.IsDigit(before[^1]) && ("aeiouyhàáâäæèéêëìíîïòóôöœùúûü".Contains(char.ToLowerInvariant(after[0]))
            || (!(before is [.., char third, char second, _] && IsInWord(third) && IsInWord(second))
                && after is [_, char next, char later, ..] && char.IsLetter(next) && char.IsLetter(later)));

    private static bool IsInWord(char character) => character == '_' || char.GetUnicodeCategory(character) switch
    {
        <= UnicodeCategory.OtherLetter or UnicodeCategory.LetterNumber => !IsUnspaced(character),
        <= UnicodeCategory.EnclosingMark => !IsUnspaced(character) && character != '\uFE0F',
        UnicodeCategory.DecimalDigitNumber => true,
        _ => character is '\u200C' or '\u200D',
    };

    private static bool IsUnspaced(char character) => character is (>= '\u0E00' and <= '\u0EFF') or (>= '\u1000' and <= '\u109F')
        or (>= '\u1780' and <= '\u17FF') or (>= '\u3005' and <= '\u3007') or (>= '\u3040' and <= '\u30FF') or (>= '\u31F0' and <= '\u9FFF')
        or (>= '\uF900' and <= '\uFAFF') or (>= '\uFF66' and <= '\uFF9F');
}
