using Firth.Messages;

namespace Firth.Text.Scanning;

/// <summary>
/// Finds the marks of notes and exponents: a pair of codes that clings to a word or a stop and holds a number and no letter, as in
/// <c>sea.&lt;sup&gt;[1]&lt;/sup&gt;</c>. Such a mark is no part of the sentence, and travels whole.
/// </summary>
internal static class Notes
{
    private const int MostTokens = 12;

    /// <summary>Makes one lexeme of each, and returns the lexemes that are left.</summary>
    public static Span<Lexeme> Join(Segment segment, Span<Lexeme> lexemes)
    {
        if (segment.Codes.Length < 2)
            return lexemes;

        int kept = 0;
        for (int index = 0; index < lexemes.Length; index++)
        {
            int count = kept > 0 && Clings(segment, lexemes[kept - 1], lexemes[index]) ? LengthOfMark(segment, lexemes[index..]) : 1;
            lexemes[kept++] = lexemes[index] with { Length = lexemes[index + count - 1].End - lexemes[index].Start };
            index += count - 1;
        }
        return lexemes[..kept];
    }

    public static bool IsNote(Segment segment, Lexeme lexeme) =>
        lexeme.Kind == TokenKind.Tag && segment.CodeAt(lexeme.Start)!.End < lexeme.End;

    private static bool Clings(Segment segment, Lexeme before, Lexeme lexeme)
    {
        if (lexeme.Kind != TokenKind.Tag || before.End != lexeme.Start)
            return false;
        ReadOnlySpan<char> typed = before.In(segment.Text);
        return before.Kind switch
        {
            TokenKind.Word => !Characters.IsUnspaced(typed),
            TokenKind.Punctuation => Characters.IsStop(typed[0]) || typed[0] is ',' or ';' || Characters.IsClosing(typed[0]),
            _ => IsNote(segment, before),
        };
    }

    private static int LengthOfMark(Segment segment, ReadOnlySpan<Lexeme> lexemes)
    {
        if (segment.CodeAt(lexemes[0].Start) is not { Role: CodeRole.Opening } opening)
            return 1;
        int end = segment.Codes[opening.Partner].End;
        bool hasNumber = false;
        for (int index = 1; index < Math.Min(lexemes.Length, MostTokens); index++)
        {
            if (lexemes[index].Kind is not (TokenKind.Number or TokenKind.Punctuation or TokenKind.Tag))
                break;
            hasNumber |= lexemes[index].Kind == TokenKind.Number || segment.Text[lexemes[index].Start] is '*' or '†' or '‡';
            if (lexemes[index].End == end)
                return hasNumber && !Characters.ClassAt(segment.Text, end).IsAlphanumeric() ? index + 1 : 1;
        }
        return 1;
    }
}
