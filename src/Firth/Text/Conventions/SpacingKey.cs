using Firth.Text.Scanning;

namespace Firth.Text.Conventions;

/// <summary>The kinds of token that spacing tells apart. The numbers are stored.</summary>
internal enum SpacingClass
{
    /// <summary>A word or a placeholder.</summary>
    Word = 0,
    Number = 1,

    /// <summary>A word of a script without spaces.</summary>
    Unspaced = 2,

    /// <summary>The l' of l'eau.</summary>
    Elided = 3,

    /// <summary>The 's of John's.</summary>
    Clitic = 4,
    Symbol = 5,

    /// <summary>A symbol written several times over, such as three dots.</summary>
    SymbolRun = 6,

    /// <summary>A straight quotation mark that closes. One that opens is a plain symbol.</summary>
    ClosingQuote = 7,

    /// <summary>A quotation mark that elsewhere closes, but opens in Finnish and Swedish: ”x” and »x».</summary>
    OpeningQuote = 8,
}

/// <summary>What spacing sees of a token: a punctuation mark by itself, anything else by its class.</summary>
internal readonly record struct SpacingKey(SpacingClass Class, char Symbol = '\0')
{
    public bool IsSymbol => Class >= SpacingClass.Symbol;

    public int Code => ((int)Class << 16) | Symbol;

    public static SpacingKey Of(ReadOnlySpan<char> word) => Characters.ClassAt(word, 0) switch
    {
        CharacterClass.Letter => new(word[^1] == '\'' ? SpacingClass.Elided : SpacingClass.Word),
        CharacterClass.Digit => new(char.IsDigit(word[^1]) ? SpacingClass.Number : SpacingClass.Word),
        CharacterClass.Han or CharacterClass.Katakana or CharacterClass.Syllable => new(SpacingClass.Unspaced),
        _ when ModelWords.IsClassWord(word) => new(SpacingClass.Word),
        _ when char.IsLetterOrDigit(word.At(1)) => new(word[0] == '\'' ? SpacingClass.Clitic : SpacingClass.Word),
        _ when Characters.CountLetters(word) > 0 => new(SpacingClass.Word),
        _ => new(word.Length > 1 ? SpacingClass.SymbolRun : SpacingClass.Symbol, word.At(0)),
    };

    /// <summary>Marks every second straight quote as closing, and an odd one out unless it looks like the start of speech.</summary>
    public static void PairQuotes(Span<SpacingKey> keys)
    {
        PairAlike(keys, '”', "“„");
        PairAlike(keys, '»', "«");
        foreach (char quote in "\"'")
        {
            int open = -1;
            for (int index = 0; index < keys.Length; index++)
            {
                // Older manuals and messages quote `like this'.
                if (quote == '\'' && keys[index].Symbol == '`')
                    open = open >= 0 && keys[open].Symbol == '`' ? -1 : index;
                if (keys[index].Symbol != quote)
                    continue;
                if (open >= 0)
                    keys[index] = new(SpacingClass.ClosingQuote, quote);
                open = open >= 0 ? -1 : index;
            }

            if (open > 0 && keys[open].Symbol == quote && (quote == '\'' || open >= keys.Length - 2))
                keys[open] = new(SpacingClass.ClosingQuote, quote);
        }
    }

    // A mark that comes in twos, without any of its usual partners, is its own partner.
    private static void PairAlike(Span<SpacingKey> keys, char quote, string partners)
    {
        var plain = new SpacingKey(SpacingClass.Symbol, quote);
        int count = keys.Count(plain);
        if (count == 0 || count % 2 == 1)
            return;
        foreach (char partner in partners)
        {
            if (keys.Contains(plain with { Symbol = partner }))
                return;
        }

        foreach (ref SpacingKey key in keys)
        {
            if (key == plain && count-- % 2 == 0)
                key = new(SpacingClass.OpeningQuote, quote);
        }
    }
}
