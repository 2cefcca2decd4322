using System.Text.RegularExpressions;

namespace Firth.Messages.Syntaxes;

/// <summary>
/// The placeholders that most families share, as far as they can be told from prose without a flag: <c>%s</c>, <c>{name}</c>,
/// <c>$HOME</c>. Models of release 1 depend on just what this finds, so a new spelling belongs in a syntax of its own.
/// </summary>
internal sealed partial class Placeholders : MessageSyntax
{
    private const string Conversion = """
        [-+#0']{0,5} (I(?=[0-9]{0,4}l{0,2}[diu]))? (?>[0-9]{1,4} | \*([0-9]{1,2}\$)?)? (\.(?>[0-9]{1,4} | \*([0-9]{1,2}\$)?)?(?=[a-zA-Z<]))?
        ( (hh|ll|I64|I32|[hljztLq])[diouxXeEfFgGaAcsn] | <PRI[A-Za-z0-9]{1,12}> | [a-zA-Z@] ) ((?<=[diuf])%%)?
        """;

    public override string Symbols => "%{#$";

    public override bool TryRead(ref CodeReader reader)
    {
        ReadOnlySpan<char> rest = reader.Rest;
        if (rest is ['%', '%', ..])
            return reader.Add(2, CodeRole.Entity);
        int length = rest switch
        {
            ['%', ' ', ..] when reader.Text.AsSpan(0, reader.Position).TrimEnd() is [.., >= '0' and <= '9'] => 0,
            ['%', ..] => Length(Words.EndsInNumber(reader.Behind) ? PrintfAfterNumber : Printf, rest),
            ['{', ..] => Length(Braces, rest),
            ['#', '{', ..] when reader.Behind is not [.., '#'] && Length(Braces, rest[1..]) is > 0 and int braces => braces + 1,
            ['$', ..] => Length(Dollar, rest),
            _ => 0,
        };
        return length > 0 && reader.Add(Variable(rest[..length].ToString()));
    }

    public override bool Agree(string source, string translation, bool inPart) => UnflaggedDirectives.Agree(source, translation, inPart);

    /// <summary>The order of a code that may hold a slot for the next argument, as <c>&lt;a href="%s"&gt;</c> does.</summary>
    public static CodeOrder OrderOfHolder(ReadOnlySpan<char> code) => EmbeddedSlot.IsMatch(code) ? CodeOrder.Fixed : CodeOrder.Free;

    private static Code Variable(string spelling)
    {
        bool takesNext = spelling is "{}" or ['{', ':' or '!', ..]
            || (spelling is ['%', not ('(' or '{'), ..] && Length(UnnumberedPrintf, spelling) == spelling.Length);
        return new(CodeRole.Variable, spelling)
        {
            Order = takesNext ? CodeOrder.Fixed : CodeOrder.Free,
            Arguments = UnflaggedDirectives.ArgumentsOf(spelling) is [_, ..] known ? known : [new(takesNext ? "" : spelling)],
        };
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
         | \{ (?>[{{{{Words.NameCharacters}}}}.$@\[\]/\\-]{0,64}) ([:,!][^{}\n]{1,40})? \}
         | \{ [ ]\$[\w.-]{1,64}[ ] \}
         )
        """, Options)]
    private static partial Regex Braces { get; }

    [GeneratedRegex(@"^\$( \{[^{}\n]{1,200}\} | \([A-Za-z_][\w.:-]{0,64}\) | [A-Za-z_][A-Za-z0-9_]*(\$(?![\w{(]))? )", Options)]
    private static partial Regex Dollar { get; }
}
