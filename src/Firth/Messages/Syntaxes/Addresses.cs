using System.Globalization;
using System.Text.RegularExpressions;

namespace Firth.Messages.Syntaxes;

/// <summary>URLs, e-mail addresses and paths.</summary>
internal sealed partial class Addresses : MessageSyntax
{
    private const string Name = Words.NameCharacters;
    private const string Step = $@"[{Name}.+@~*-]*[{Name}*]";

    // Thai, its neighbours and Korean run straight on too, but may spell a part of the path.
    private const string UrlCharacter = @"(?!(?<=[A-Za-z0-9])[\u0E00-\u0EFF\u1000-\u109F\u1780-\u17FF\uAC00-\uD7AF])"
        + @"[^\s<>""'`()\[\]\\\p{C}«»،؛؟۔।॥።។။\u2010-\u2027\u3000-\u9FFF\uFF00-\uFFEF]";

    public override string Symbols => ":@/+.~\\";

    public override bool TryRead(ref CodeReader reader)
    {
        ReadOnlySpan<char> rest = reader.Rest;
        if (rest is not [_, > ' ', ..] && rest is not ['.', _, ..])
            return false;
        int behind = LengthOfFirstWord(reader.Behind, rest);
        if (behind > 0 && TryAdd(ref reader, Address, behind))
            return true;
        bool mayBePath = rest switch
        {
            ['.', not ('.' or '/'), ..] => !Words.Touches(reader) || IsOpening(reader.Previous),
            _ => rest[0] is '/' or '~' or '.' or '\\',
        };
        return mayBePath && Words.MayStart(reader) && TryAdd(ref reader, RootedPath, 0);
    }

    /// <summary>The length of the word before the symbol, if the two may begin an address.</summary>
    private static int LengthOfFirstWord(ReadOnlySpan<char> behind, ReadOnlySpan<char> rest) => rest[0] switch
    {
        '.' when behind is [.., 'w' or 'W', _, _] && Words.LengthOfLast(behind, limit: 4) == 3 => 3,
        ':' or '@' or '/' or '+' when !Words.GoesOn(behind, rest) => Words.LengthOfLast(behind),
        _ => 0,
    };

    private static bool TryAdd(ref CodeReader reader, Regex pattern, int behind)
    {
        ReadOnlySpan<char> text = reader.Text.AsSpan(reader.Position - behind, behind + reader.Rest.Length);
        ReadOnlySpan<char> address = text[..Length(pattern, text)];
        return address.Length > behind
            && reader.Add(new(CodeRole.Address, address.ToString()) { Order = Placeholders.OrderOfHolder(address) }, behind);
    }

    private static bool IsOpening(char character) => character is '¿' or '¡'
        || char.GetUnicodeCategory(character) is UnicodeCategory.OpenPunctuation or UnicodeCategory.InitialQuotePunctuation;

    [GeneratedRegex($"""
        ^( ((~|\.\.?)? /(?![0-9]+\b) | \.(?=[a-z]|[A-Z][A-Z])) {Step} (/(\.\.|{Step}))* /?
         | \\\\{Step}(\\{Step})+
         )
        """, Options)]
    private static partial Regex RootedPath { get; }

    [GeneratedRegex($$"""
        ^( ([A-Za-z][A-Za-z0-9+]{1,15}:// | mailto: | [wW]{3}\.(?=\w))
           ([.,;:!?]{0,8} ((?![.,;:!?]){{UrlCharacter}} | \(({{UrlCharacter}}){0,100}\)))+
         | [A-Za-z]:[\\/] ({{Step}}([\\/]{1,2}{{Step}})*[\\/]? | (?<=\\))
         | (?>[{{Name}}.+-]{1,64}) @ (?>[{{Name}}-]{1,63}) (\.[{{Name}}-]{1,63})+
         | (?>[A-Za-z0-9_.-]{1,64}/){1,12} [A-Za-z0-9_.-]{0,63}[A-Za-z0-9_]{2}\.[a-z][a-z0-9]{0,4}\b   # src/main.c, not and/or
         | (?>[a-z0-9-]{1,63}\.){1,4} [a-z]{2,6} (/{{Step}})+                                    # example.org/help
         )
        """, Options)]
    private static partial Regex Address { get; }
}
