namespace Firth.Text.Scanning;

/// <summary>
/// Tells the mark of a keyboard shortcut (<c>_File</c>, <c>E&amp;xit</c>) from part of a name (<c>max_size</c>,
/// <c>AT&amp;T</c>). Shortcuts belong to labels, which are short, have one mark, and end without a full stop.
/// </summary>
internal static class Accelerators
{
    private const int LongestLabel = 16;

    /// <summary>Flags the word that holds the text's shortcut, if its shape leaves no doubt.</summary>
    public static void Find(ReadOnlySpan<char> text, Span<Lexeme> lexemes)
    {
        if (Candidate(text, lexemes) is >= 0 and int index && HasShortcutShape(lexemes[index].In(text)))
            lexemes[index] = lexemes[index] with { HasAccelerator = true };
    }

    /// <summary>
    /// Flags the shortcut of a label whose translation has one. Shape cannot tell <c>tie_dosto</c> from a name, and says nothing
    /// in a script without capitals.
    /// </summary>
    public static void Infer(ReadOnlySpan<char> text, Span<Lexeme> lexemes, ReadOnlySpan<Lexeme> translation)
    {
        if (OnlyMarkedWord(text, lexemes) is >= 0 and int index && !HasShortcut(lexemes) && HasShortcut(translation))
            lexemes[index] = lexemes[index] with { HasAccelerator = true };
    }

    /// <summary>The index of the one word in a label that has a mark before a letter or digit, or -1.</summary>
    public static int Candidate(ReadOnlySpan<char> text, ReadOnlySpan<Lexeme> lexemes) =>
        lexemes.Length is 0 or > LongestLabel || lexemes[^1].In(text) is "." ? -1 : OnlyMarkedWord(text, lexemes);

    private static int OnlyMarkedWord(ReadOnlySpan<char> text, ReadOnlySpan<Lexeme> lexemes)
    {
        if (!text.ContainsAny('_', '&'))
            return -1;
        int candidate = -1;
        for (int index = 0; index < lexemes.Length; index++)
        {
            ReadOnlySpan<char> word = lexemes[index].In(text);
            int mark = word.IndexOfAny('_', '&');
            if (mark < 0 || lexemes[index].Kind != TokenKind.Word)
                continue;
            if (candidate >= 0 || mark != word.LastIndexOfAny('_', '&') || !char.IsLetterOrDigit(word.At(mark + 1)))
                return -1;
            candidate = index;
        }

        return candidate;
    }

    private static bool HasShortcut(ReadOnlySpan<Lexeme> lexemes)
    {
        foreach (Lexeme lexeme in lexemes)
        {
            if (lexeme.HasAccelerator || lexeme.Kind == TokenKind.Accelerator)
                return true;
        }

        return false;
    }

    private static bool HasShortcutShape(ReadOnlySpan<char> word)
    {
        int mark = word.IndexOfAny('_', '&');
        return mark == 0 || Characters.IsUnspaced(word)
            || (char.IsLower(word[mark + 1]) && !word.Contains('.') && (word[mark] == '&' ? word.Length > 3 : char.IsUpper(word[0])));
    }
}
