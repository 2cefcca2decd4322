namespace Firth.Text.Scanning;

/// <summary>Finds the quotation marks that come in pairs. One without a partner may be an arrow, an apostrophe or an inch.</summary>
internal static class Quotations
{
    private const string OpeningMarks = "\"“«„‘'";

    /// <summary>The commonest pairs. The apostrophe comes last, since a model knows it mostly for its other uses.</summary>
    public static IReadOnlyList<(string Opening, string Closing)> Styles { get; } =
        [("\"", "\""), ("“", "”"), ("«", "»"), ("‘", "’"), ("'", "'")];

    /// <summary>The indices of each pair's two lexemes.</summary>
    public static List<(int Opening, int Closing)> Pair(ReadOnlySpan<char> text, ReadOnlySpan<Lexeme> lexemes)
    {
        List<(int, int)> pairs = [];
        Stack<int> open = [];
        for (int index = 0; index < lexemes.Length; index++)
        {
            if (lexemes[index] is not { Kind: TokenKind.Punctuation, Length: 1, Start: int start })
                continue;
            if (open.TryPeek(out int opening) && Closes(text[start], text[lexemes[opening].Start]))
                pairs.Add((open.Pop(), index));
            else if (OpeningMarks.Contains(text[start]) && !char.IsLetterOrDigit(text.At(start - 1)))
                open.Push(index);
        }

        return pairs;
    }

    private static bool Closes(char mark, char opening) =>
        (opening, mark) is ('"', '"') or ('\'', '\'') or ('“' or '„', '”') or ('„', '“') or ('«', '»') or ('‘', '’');
}
