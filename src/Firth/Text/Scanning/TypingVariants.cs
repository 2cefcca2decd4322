namespace Firth.Text.Scanning;

/// <summary>Other ways in which a token may have been typed in training. Only a vocabulary can choose among them.</summary>
internal static class TypingVariants
{
    /// <summary>Likeliest first. Most tokens have none.</summary>
    public static string[] Of(ReadOnlySpan<char> text, Lexeme lexeme) => lexeme.In(text) switch
    {
        "“" or "„" or "«" => ["\"", "“", "«", "'"],
        "”" or "»" => ["\"", "”", "»", "'"],
        "\"" => Opens(text, lexeme) ? ["“", "«", "'"] : ["”", "»", "'"],
        "‘" or "’" => ["'"],
        "'" => Opens(text, lexeme) ? ["‘"] : ["’"],

        // KAPALI is kapalı.
        var word when lexeme.Kind == TokenKind.Word && word.Contains('I') => [word.ToString().Replace('I', 'ı')],
        _ => [],
    };

    private static bool Opens(ReadOnlySpan<char> text, Lexeme quote) =>
        quote.Start == 0 || char.IsWhiteSpace(text[quote.Start - 1]) || Characters.IsOpening(text[quote.Start - 1]);
}
