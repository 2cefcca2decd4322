using System.Text.RegularExpressions;

namespace Firth.Messages.Syntaxes;

/// <summary>Directives of GCC, Java, Pascal, Go, Qt, Python and Lisp that prose never holds, and so need no flag.</summary>
internal sealed partial class RareDirectives : MessageSyntax
{
    private static readonly Lisp Tildes = new();

    public override string Symbols => "%{~";

    public override bool TryRead(ref CodeReader reader)
    {
        ReadOnlySpan<char> rest = reader.Rest;
        if (rest is ['%', '<' or '>', ..])
            return reader.Shows(GccQuotation) && Length(NamedByBrackets, rest) == 0 && Printf.TryReadQuote(ref reader);
        if (rest is ['%', >= '1' and <= '9', >= '0' and <= '9', ..] && Length(TenthOrLater, rest) > 0 && reader.Shows(NinthArgument))
            return Slots.Qt.TryRead(ref reader);
        if (rest is ['~', '%', ..])
            return reader.Shows(LispArgument) && Tildes.TryRead(ref reader);
        bool mayStart = rest[0] == '~' ? Words.IsApart(reader) : !char.IsDigit(reader.Previous);
        if (!mayStart || Length(Directive, rest) is not (> 0 and int length))
            return false;
        MessageSyntax family = rest switch
        {
            ['{', ..] => Slots.PythonBrace,
            ['~', ..] => Tildes,
            [_, 'q', ..] => Printf.Gcc,
            [_, '[', ..] => Printf.Go,
            [_, 'L', ..] => Slots.QtPlural,
            _ => rest[..length].Contains(':') ? Printf.ObjectPascal : Printf.Java,
        };
        return family.TryRead(ref reader);
    }

    [GeneratedRegex("""
        ^( %q[+\#]?[B-DH-Z] | %\[[1-9]\][a-z] | %Ln
         | %([1-9]\$)?,[0-9]{0,2}(\.[0-9])?[df] | %[0-9]:-?[0-9]{0,2}[sd]
         | ~[asdAS] (?![/.]\w)
         ) (?!\w)
        | ^\{\w{0,64}:[^{}\s]{0,9}\{\w{0,64}\}
        """, Options)]
    private static partial Regex Directive { get; }

    [GeneratedRegex(@"%<\S[^<>\n]{0,200}%>", Options)]
    private static partial Regex GccQuotation { get; }

    // Without one, ~%d is a rough number.
    [GeneratedRegex(@"(?<!\w)~[asdAS]\b", Options)]
    private static partial Regex LispArgument { get; }

    // Ruby's %<name>s and C's %<PRIu64>.
    [GeneratedRegex(@"^%<\w{1,64}>", Options)]
    private static partial Regex NamedByBrackets { get; }

    [GeneratedRegex(@"^%[1-9][0-9](?![\w$.])", Options)]
    private static partial Regex TenthOrLater { get; }

    // Without one, %50 is Turkish.
    [GeneratedRegex(@"%9(?![\w$]|[.,][0-9])", Options)]
    private static partial Regex NinthArgument { get; }
}
