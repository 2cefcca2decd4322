using System.Buffers;
using System.Text;
using Firth.Infrastructure;

namespace Firth.Text.Scanning;

/// <summary>Turns what was typed into the form that models see, so that spellings which a reader takes as one are one.</summary>
internal static class WordForm
{
    private const char NoBreakSpace = '\u00A0';

    public static string Folded(ReadOnlySpan<char> typed)
    {
        var word = new Arena<char>(typed.Length);
        AppendFolded(typed, hasAccelerator: false, word);
        return new(word.Span);
    }

    /// <summary>Composes accents and lowers case, and changes nothing else.</summary>
    public static void AppendPrepared(ReadOnlySpan<char> typed, Arena<char> output)
    {
        int start = output.Count;
        if (Ascii.ToLower(typed, output.Extend(typed.Length), out _) == OperationStatus.Done)
            return;
        typed.CopyTo(output.Span[start..]);
        Compose(output, start);
        Lower(output.Span[start..]);
    }

    public static void AppendFolded(ReadOnlySpan<char> typed, bool hasAccelerator, Arena<char> output)
    {
        int start = output.Count;
        if (!hasAccelerator && TryLowerPlain(typed, output.Extend(typed.Length)))
            return;
        output.Truncate(start);
        AppendNormalised(typed, hasAccelerator, output);
        Lower(output.Span[start..]);
    }

    /// <summary>Everything that folding does, but for case. The result never holds a plain space, a tab or a line break.</summary>
    public static void AppendNormalised(ReadOnlySpan<char> typed, bool hasAccelerator, Arena<char> output)
    {
        int start = output.Count;
        foreach (char character in typed.ContainsAnyInRange('\uFB00', '\uFF9F') ? WithoutGlyphForms(typed) : typed)
        {
            if (Characters.IsDecoration(character) || (hasAccelerator && character is '_' or '&'))
                continue;
            output.Add(character switch
            {
                '’' when typed.Length > 1 => '\'',
                '\u2010' or '\u2011' => '-',
                (>= '０' and <= '９') or (>= 'Ａ' and <= 'Ｚ') or (>= 'ａ' and <= 'ｚ') => (char)(character - 'Ａ' + 'A'),
                _ => char.IsWhiteSpace(character) ? NoBreakSpace : character,
            });
        }

        if (output.Count == start)
            output.AddRange(typed);
        Compose(output, start);
    }

    // Ligatures, the joined shapes of Arabic letters and half-width kana, as text taken from a PDF or an old system has them.
    private static string WithoutGlyphForms(ReadOnlySpan<char> typed) => string.Concat(typed.ToArray().Select(character =>
        character is >= '\uFB00' and <= '\uFF9F' && char.IsLetter(character)
            ? $"{character}".Normalize(NormalizationForm.FormKC)
            : $"{character}"));

    private static bool TryLowerPlain(ReadOnlySpan<char> typed, Span<char> lowered)
    {
        for (int index = 0; index < typed.Length; index++)
        {
            char character = typed[index];
            if (character is <= ' ' or > '~')
                return false;
            lowered[index] = char.IsAsciiLetterUpper(character) ? (char)(character | 0x20) : character;
        }

        return true;
    }

    private static void Compose(Arena<char> output, int start)
    {
        ReadOnlySpan<char> word = output.Span[start..];
        if (!word.ContainsAnyExceptInRange('\0', '\u02FF') || !IsWellFormed(word) || word.IsNormalized())
            return;
        string composed = word.ToString().Normalize();
        output.Truncate(start);
        output.AddRange(composed);
    }

    // Normalisation throws on half a surrogate pair and on U+FFFE.
    private static bool IsWellFormed(ReadOnlySpan<char> word)
    {
        if (!word.ContainsAnyInRange('\uD800', '\uFFFF'))
            return true;
        foreach (Rune rune in word.EnumerateRunes())
        {
            if (rune.Value is 0xFFFD or 0xFFFE)
                return false;
        }

        return true;
    }

    private static void Lower(Span<char> word)
    {
        // These letters show an alphabet in which I is the capital of ı.
        if (word.Contains('I') && word.ContainsAny("ıİğĞ"))
            word.Replace('I', 'ı');
        for (int index = 0; index < word.Length; index++)
        {
            if (index + 1 < word.Length && Rune.TryCreate(word[index], word[index + 1], out Rune pair))
            {
                Rune.ToLowerInvariant(pair).EncodeToUtf16(word[index++..]);
                continue;
            }

            word[index] = word[index] switch
            {
                'İ' => 'i',
                'Σ' when index > 0 && index == word.Length - 1 => 'ς',
                char other => char.ToLowerInvariant(other),
            };
        }
    }
}
