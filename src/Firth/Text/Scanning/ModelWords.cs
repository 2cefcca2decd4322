namespace Firth.Text.Scanning;

/// <summary>
/// Chooses what a translation model sees of a text. Tags, escapes and shortcuts are left out. Each placeholder becomes one of
/// a few class words, so that what was learned around one URL holds for all. A class word is spelled like a placeholder, so no
/// ordinary word can be mistaken for it.
/// </summary>
internal static class ModelWords
{
    public static IEnumerable<string> ClassWords => Enum.GetValues<TokenKind>().Select(ClassWord).OfType<string>();

    public static bool IsClassWord(ReadOnlySpan<char> word) =>
        word is "{value}" or "{address}" or "{option}" or "{emoji}" or "{entity}";

    public static string? ClassWord(TokenKind kind) => kind switch
    {
        TokenKind.Variable => "{value}",
        TokenKind.Address => "{address}",
        TokenKind.Option => "{option}",
        TokenKind.Emoji => "{emoji}",
        TokenKind.Entity => "{entity}",
        _ => null,
    };

    public static bool IsSetAside(TokenKind kind) => kind is TokenKind.Tag or TokenKind.Escape or TokenKind.Accelerator;

    /// <summary>Adds a text to the buffer, as model words.</summary>
    public static void Add(TokenBuffer buffer, string text) => AddScanned(buffer, text, buffer.Scan(text));

    /// <summary>Adds each side of a pair to its own buffer. A shortcut on one side gives away that on the other.</summary>
    public static void Add(TokenBuffer sources, TokenBuffer targets, SentencePair pair)
    {
        Span<Lexeme> source = sources.Scan(pair.Source), target = targets.Scan(pair.Target);
        Accelerators.Infer(pair.Source, source, target);
        Accelerators.Infer(pair.Target, target, source);
        AddScanned(sources, pair.Source, source);
        AddScanned(targets, pair.Target, target);
    }

    public static void AddToken(TokenBuffer buffer, string text, Lexeme lexeme)
    {
        if (ClassWord(lexeme.Kind) is { } word)
            buffer.AddToken(lexeme, word);
        else if (!IsSetAside(lexeme.Kind))
            buffer.AddToken(text, lexeme);
    }

    private static void AddScanned(TokenBuffer buffer, string text, Span<Lexeme> lexemes)
    {
        Tags.Pair(text, lexemes);
        foreach (Lexeme lexeme in lexemes)
            AddToken(buffer, text, lexeme);
        buffer.EndText();
    }
}
