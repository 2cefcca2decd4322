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
}
