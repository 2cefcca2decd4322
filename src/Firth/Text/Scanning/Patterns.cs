using System.Text.RegularExpressions;

namespace Firth.Text.Scanning;

/// <summary>
/// Recognises placeholders, addresses and tags. Each pattern is tried at one position only, and a repetition that can be
/// followed by a failure is bounded or stops where the next attempt would start, so hostile text costs linear time.
/// </summary>
internal static partial class Patterns
{
    private const RegexOptions Options =
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture | RegexOptions.CultureInvariant;

    // A letter, digit or underscore of a script with spaces: Chinese text runs straight on after an address.
    private const string Name = @"A-Za-z0-9_\u00C0-\u052F";
    private const string Segment = $@"[{Name}.+@~*-]*[{Name}*]";

    // Thai, its neighbours and Korean run straight on too, but may spell a part of the path.
    private const string UrlCharacter = @"(?!(?<=[A-Za-z0-9])[\u0E00-\u0EFF\u1000-\u109F\u1780-\u17FF\uAC00-\uD7AF])"
        + @"[^\s<>""'`()\[\]\\\p{C}«»،؛؟۔।॥።។။\u2010-\u2027\u3000-\u9FFF\uFF00-\uFFEF]";

    private const string Conversion = """
        [-+#0']{0,5} (I(?=[0-9]{0,4}l{0,2}[diu]))? (?>[0-9]{1,4} | \*([0-9]{1,2}\$)?)? (\.(?>[0-9]{1,4} | \*([0-9]{1,2}\$)?)?(?=[a-zA-Z<]))?
        ( (hh|ll|I64|I32|[hljztLq])[diouxXeEfFgGaAcsn] | <PRI[A-Za-z0-9]{1,12}> | [a-zA-Z@] ) ((?<=[diuf])%%)?
        """;

    /// <summary>The protected token that starts with the symbol at <paramref name="start"/>. Its length is 0 if there is none.</summary>
    /// <param name="text">The whole text.</param>
    /// <param name="start">Where the symbol is.</param>
    /// <param name="touching">The kind of the token that ends at <paramref name="start"/>, if one does.</param>
    public static (int Length, TokenKind Kind) MatchAtSymbol(ReadOnlySpan<char> text, int start, TokenKind? touching)
    {
        ReadOnlySpan<char> rest = text[start..];
        bool startsWord = touching is null or TokenKind.Tag or TokenKind.Escape
            || "([{\"'`«“‘„=,|".Contains(text[start - 1]) || text[start - 1] >= '\u3000';
        return rest switch
        {
            ['%', '%', ..] => (2, TokenKind.Entity),
            ['%', ' ', ..] when text[..start].TrimEnd() is [.., >= '0' and <= '9'] => default,
            ['%', ..] => (Length(touching == TokenKind.Number ? PrintfAfterNumber : Printf, rest), TokenKind.Variable),
            ['{', ..] => (Length(Braces, rest), TokenKind.Variable),
            ['#', '{', ..] when Length(Braces, rest[1..]) is > 0 and int length => (length + 1, TokenKind.Variable),
            ['$', ..] => (Length(Dollar, rest), TokenKind.Variable),
            ['<', ..] => (Length(Tag, rest), TokenKind.Tag),
            ['&' or '\e', ..] => (Length(Entity, rest), TokenKind.Entity),
            ['\\', 'n' or 'r' or 't', ..] => (2, TokenKind.Escape),
            ['\\', ..] when startsWord && Length(RootedPath, rest) is > 0 and int length => (length, TokenKind.Address),
            ['\\', ..] => (Length(Entity, rest), TokenKind.Entity),
            ['(' or '（', '_' or '&', char key, ')' or '）', ..] when char.IsAsciiLetterOrDigit(key) => (4, TokenKind.Accelerator),
            ['-', ..] when startsWord => (Length(Option, rest), TokenKind.Option),
            ['.', not ('.' or '/'), ..] when touching is not null && !Characters.IsOpening(text[start - 1]) => default,
            ['/' or '~' or '.', ..] when startsWord => (Length(RootedPath, rest), TokenKind.Address),
            _ => default,
        };
    }

    /// <summary>
    /// The length of the address that begins with the word from <paramref name="start"/> to <paramref name="end"/>, or 0.
    /// </summary>
    public static int MatchAddress(ReadOnlySpan<char> text, int start, int end)
    {
        bool goesOn = text.At(end) is ':' or '@' or '/' or '+' && text.At(end + 1) > ' ';
        return goesOn || (text.At(start + 3) == '.' && text[start] is 'w' or 'W') ? Length(Address, text[start..]) : 0;
    }

    /// <summary>Whether the text holds a slot that takes the next argument, so that moving it would change what it shows.</summary>
    public static bool TakesNextArgument(ReadOnlySpan<char> token, TokenKind kind) => kind switch
    {
        TokenKind.Variable => token is "{}" or ['{', ':' or '!', ..]
            || (token is ['%', not ('(' or '{'), ..] && Length(UnnumberedPrintf, token) == token.Length),
        TokenKind.Address or TokenKind.Option or TokenKind.Tag => EmbeddedSlot.IsMatch(token),
        _ => false,
    };

    private static int Length(Regex pattern, ReadOnlySpan<char> text)
    {
        Regex.ValueMatchEnumerator matches = pattern.EnumerateMatches(text);
        return matches.MoveNext() ? matches.Current.Length : 0;
    }

    [GeneratedRegex($$"""
        ^% ( [A-Z][A-Z0-9_]{2,40}%                                  # %PATH%
           | \{[\w.]{1,64}\} | \#@\w{1,64}@ | [0-9]{1,2}![a-z0-9]{1,6}!  # Ruby, Apple, Windows
           | L[1-9] | [_^EO][A-Za-z](?![A-Za-z])                    # Qt, strftime
           | ([0-9]{1,2}\$ | \([\w .-]{1,64}\) | <(?!PRI)\w{1,64}>)? {{Conversion}}
           | [ ][0-9]{0,2}(\.[0-9]{1,2})?[df](?![\w'’])             # the space flag, but not "% de"
           | [1-9](?![0-9]|[.,][0-9])                               # Qt, but not the Turkish %50
           )
        """, Options)]
    private static partial Regex Printf { get; }

    // After digits a percent sign is nearly always just that: 20%off, 50%-ige. But see 0%o.
    [GeneratedRegex(@"^%([0-9]\$)?[0-9.]{0,4}l{0,2}[sduox](?![\w'’])", Options)]
    private static partial Regex PrintfAfterNumber { get; }

    [GeneratedRegex($"^%[ ]?{Conversion}", Options)]
    private static partial Regex UnnumberedPrintf { get; }

    [GeneratedRegex(@"%l{0,2}[sdiu@] | \{\}", Options)]
    private static partial Regex EmbeddedSlot { get; }

    [GeneratedRegex($$$$"""
        ^( \{\{\{[^{}\n]{1,200}\}\}\} | \{\{[^{}\n]{1,200}\}\} | \{%[^{}\n]{1,200}%\}
         | \{ [ ]?\w{1,64},[ ]?(plural|select|selectordinal),       # an ICU message is kept whole
              (?>([^{}] | (?<open>\{) | (?<-open>\})){1,1000}) \}
         | \{ (?>[{{{{Name}}}}.$@\[\]/\\-]{0,64}) ([:,!][^{}\n]{1,40})? \}
         | \{ [ ]\$[\w.-]{1,64}[ ] \}
         )
        """, Options)]
    private static partial Regex Braces { get; }

    [GeneratedRegex(@"^\$( \{[^{}\n]{1,200}\} | \([A-Za-z_][\w.:-]{0,64}\) | [A-Za-z_][A-Za-z0-9_]*(\$(?![\w{(]))? )", Options)]
    private static partial Regex Dollar { get; }

    // Some attribute must have a value, or "a <b and c> d" would hold a tag.
    [GeneratedRegex("""
        ^<( !--[^<]*?--> | /[A-Za-z0-9][\w:.-]*\s*> | [0-9]{1,3}/?>
          | (?>[A-Za-z][\w:.-]*)
            ( (?=[^<>=]*=) (?>\s+[\w:.@-]+ (\s*=\s*("[^"<]*" | '[^'<]*' | [^\s"'<>]+))?)+ )?
            \s*/?>
          )
        """, Options)]
    private static partial Regex Tag { get; }

    [GeneratedRegex("""
        ^( &([A-Za-z][A-Za-z0-9.]{1,31} | \#[0-9]{1,7} | \#[xX][0-9A-Fa-f]{1,6});
         | \\(u[0-9A-Fa-f]{4} | U[0-9A-Fa-f]{8} | x[0-9A-Fa-f]{2} | [0-7]{1,3} | [\\"'] | [abefv](?![a-z]))
         | \e\[[0-9;]{0,20}[A-Za-z]
         )
        """, Options)]
    private static partial Regex Entity { get; }

    // A dash before one letter is no option if a later dash closes an aside, as in Spanish "-y con razón-".
    [GeneratedRegex("""
        ^( --[A-Za-z][A-Za-z0-9_]*(-[A-Za-z0-9_]+)* (=[A-Za-z0-9_/.-]*[A-Za-z0-9_])?
         | -[A-Za-z](?![\w-]|['’]\w) (?![ ][^-]{1,200}\w-([\s,.;:]|$))
         )
        """, Options)]
    private static partial Regex Option { get; }

    [GeneratedRegex($"""
        ^( ((~|\.\.?)? /(?![0-9]+\b) | \.(?=[a-z]|[A-Z][A-Z])) {Segment} (/(\.\.|{Segment}))* /?
         | \\\\{Segment}(\\{Segment})+
         )
        """, Options)]
    private static partial Regex RootedPath { get; }

    [GeneratedRegex($$"""
        ^( ([A-Za-z][A-Za-z0-9+]{1,15}:// | mailto: | [wW]{3}\.(?=\w))
           ([.,;:!?]{0,8} ((?![.,;:!?]){{UrlCharacter}} | \(({{UrlCharacter}}){0,100}\)))+
         | [A-Za-z]:[\\/] ({{Segment}}([\\/]{1,2}{{Segment}})*[\\/]? | (?<=\\))
         | (?>[{{Name}}.+-]{1,64}) @ (?>[{{Name}}-]{1,63}) (\.[{{Name}}-]{1,63})+
         | (?>[A-Za-z0-9_.-]{1,64}/){1,12} [A-Za-z0-9_.-]{0,63}[A-Za-z0-9_]{2}\.[a-z][a-z0-9]{0,4}\b   # src/main.c, not and/or
         | (?>[a-z0-9-]{1,63}\.){1,4} [a-z]{2,6} (/{{Segment}})+                                    # example.org/help
         )
        """, Options)]
    private static partial Regex Address { get; }
}
