using System.Text.RegularExpressions;

namespace Firth.Messages.Syntaxes;

/// <summary>The printf of one language. They differ in the parts that a directive may have, and in the types that it takes.</summary>
internal sealed class Printf : MessageSyntax
{
    private const string Number = @"((?<argument>[1-9][0-9]{0,3})\$)?";
    private const string Digits = @"(?>[0-9]{0,9})(\.(?>[0-9]{0,9}))?";
    private const string Amount = @"(\*(?<star>([1-9][0-9]{0,3}\$)?)|(?>[0-9]{0,9}))";
    private const string Stars = $@"{Amount}(\.{Amount})?";
    private const string Conversion = "(?<conversion>[A-Za-z@])";
    private const string CSize = "(?<size>hh|ll|[hlLqjzZt])?";
    private const string CDirective =
        $@"{Number}[-+\ \#0'I]{{0,8}}{Stars}(<PRI(?<conversion>[diouxX])(?<size>\w{{1,9}})>|{CSize}{Conversion})";

    private readonly Lazy<Regex> _directive;
    private readonly string[] _types;

    /// <param name="directive">The pattern of what follows the percent sign.</param>
    /// <param name="types">The conversions, in groups that take the same type.</param>
    private Printf(string directive, string types)
    {
        _directive = new(() => new(@$"\G%({directive})", Options));
        _types = types.Split(' ');
    }

    public static Printf C { get; } = new(CDirective, "di uoxX feEFgGaA c s C S p n") { Bare = "m", TakesFromStack = true };

    public static Printf ObjectiveC { get; } = new(CDirective, "di uoxX feEFgGaA c s C S p n @") { Bare = "m", TakesFromStack = true };

    public static Printf Python { get; } =
        new($@"((?<argument>\([^()]{{0,99}}\)))?[-+\ \#0]{{0,8}}{Stars}[hlL]?{Conversion}", "diuoxX feEFgG c sra") { TakesTuple = true };

    public static Printf Java { get; } = new(
        $@"({Number}|(?<again><))[-+\ \#0,(]{{0,8}}{Digits}([tT](?<conversion>(?<=[tT]))[A-Za-z]|{Conversion})",
        "sSbBhH cC doxX feEgGaA tT")
    { Bare = "n", MayMix = true };

    public static Printf JavaScript { get; } = new($@"{Number}[-+\ 0I]{{0,8}}{Digits}{Conversion}", "dboxX f c s j");

    public static Printf Awk { get; } = new($@"{Number}[-+\ \#0]{{0,8}}{Stars}{Conversion}", "di uoxX feEgG c s");

    public static Printf Lua { get; } = new($@"[-+\ \#0]{{0,5}}{Digits}{Conversion}", "diuoxX feEgGaA c s q") { TakesTuple = true };

    public static Printf Php { get; } = new($@"{Number}([-+\ 0]|'.){{0,8}}{Digits}l?{Conversion}", "dbuoxX feEFgG c s") { MayMix = true };

    public static Printf Perl { get; } = new(
        $@"{Number}[-+\ \#0]{{0,8}}(?<size>v)?{Stars}(?<size>ll|[hlLqV])?{Conversion}", "di uboxX feEFgG c s p n D U O")
    { MayMix = true };

    public static Printf Tcl { get; } = new($@"{Number}[-+\ \#0]{{0,8}}{Stars}((?<size>h)|l)?{Conversion}", "di uoxX feEgG c s");

    public static Printf Ruby { get; } = new(
        $@"[-+\ \#0]{{0,8}}{Digits}\{{(?<argument>\w{{1,99}})\}}"
            + $@"|[-+\ \#0]{{0,8}}(<(?<argument>\w{{1,99}})>|{Number})[-+\ \#0]{{0,8}}{Stars}(<(?<argument>\w{{1,99}})>)?{Conversion}",
        "s diuoxXbB feEgGaA c p")
    { TakesTuple = true };

    public static Printf EmacsLisp { get; } =
        new($@"{Number}[-+\ \#0]{{0,8}}{Stars}{Conversion}", "dixXo feEgG c s S") { MayMix = true, GoesOn = true };

    public static Printf Librep { get; } =
        new($@"{Number}[-+\ ^0]{{0,8}}{Digits}{Conversion}", "dxXo c s S") { MayMix = true, GoesOn = true };

    public static Printf ObjectPascal { get; } = new(
        $@"((?<argument>[0-9]{{1,4}}):)?-?{Stars}{Conversion}", "dDuUxX fFeEgGnNmM sS pP")
    { First = 0, MayMix = true };

    public static Printf Boost { get; } = new(
        $@"(?<argument>[1-9][0-9]{{0,3}})%|(?<bar>\|)?{Number}[-+\ \#0'_=hl]{{0,8}}{Stars}[hlL]{{0,2}}(?(bar){Conversion}?\||{Conversion})",
        "sS diuoxX feEgG cC p")
    { Bare = "nt" };

    public static Printf Gcc { get; } = new(
        $@"{Number}[q+\#]{{0,3}}(?<size>ll|[lwzt])?(\.(\*(?<star>([1-9]\$)?)|[0-9]{{1,4}}))?{Conversion}|['{{}}]",
        "di uox c s p r e f H J K D F T E A C L O P Q V G I S X Z @")
    { Bare = "R", Implicit = "m", HasQuotes = true };

    public static Printf Gfortran { get; } =
        new($@"{Number}(?<size>l)?{Conversion}", "di u c s L C") { MayMix = true, GoesOn = true };

    public static Printf Go { get; } = new(
        $@"[-+\ \#0]{{0,8}}{Stars}(\[(?<argument>[1-9][0-9]{{0,3}})\])?{Conversion}", "v T t doOb cU xX feEFgG sq p w")
    { MayMix = true, GoesOn = true };

    public static Printf D { get; } =
        new($@"{Number}[-+\ \#0=]{{0,8}}{Stars}(,[0-9]{{0,2}})?{Conversion}", "s dubo xX feEFgGaA c r") { MayMix = true };

    public static Printf Modula2 { get; } = new($@"-?[0-9]{{0,9}}{Conversion}", "s c d ux") { TakesFromStack = true };

    public static Printf Shell { get; } = new($@"{Number}[-+\ \#0]{{0,8}}{Digits}{Conversion}", "di uoxX feEFgGaA c sb");

    public override string Symbols => "%";

    protected override string Reserved => "%";

    /// <summary>The conversions that take no argument.</summary>
    private string Bare { get; init; } = "";

    /// <summary>The conversions that show a value which is not passed, and that a translation must show too.</summary>
    private string Implicit { get; init; } = "";

    /// <summary>The number of the first argument.</summary>
    private int First { get; init; } = 1;

    /// <summary>Whether numbered directives may stand beside others.</summary>
    private bool MayMix { get; init; }

    /// <summary>Whether a directive without a number takes the argument after that of the last with one.</summary>
    private bool GoesOn { get; init; }

    /// <summary>Whether an argument can be reached only through those before it.</summary>
    private bool TakesFromStack { get; init; }

    /// <summary>Whether an argument without a name that is left over is a fault.</summary>
    private bool TakesTuple { get; init; }

    /// <summary>Whether <c>%&lt;</c> and <c>%&gt;</c> are quotation marks.</summary>
    private bool HasQuotes { get; init; }

    public override bool TryRead(ref CodeReader reader)
    {
        ReadOnlySpan<char> rest = reader.Rest;
        if (rest is ['%', '%', ..])
            return reader.Add(2, CodeRole.Entity);
        if (HasQuotes && rest is ['%', '<' or '>', ..])
            return TryReadQuote(ref reader);
        Match directive = _directive.Value.Match(reader.Text, reader.Position, rest.Length);
        if (!directive.Success || TakenBy(directive) is not { } arguments)
            return false;

        // As in text without a flag, a percentage is one word.
        int length = directive.Length + (rest[(directive.Length - 1)..] is ['d' or 'i' or 'u' or 'f', '%', '%', ..] ? 2 : 0);
        CodeRole role = directive.ValueSpan switch
        {
            "%n" when arguments is [] => CodeRole.Break,
            "%'" => CodeRole.Entity,
            _ => CodeRole.Variable,
        };
        bool isFixed = directive.Groups["again"].Success || arguments.Any(argument => argument.Name == "");
        CodeOrder order = isFixed ? CodeOrder.Fixed : CodeOrder.Free;
        return reader.Add(new(role, rest[..length].ToString()) { Arguments = arguments, Order = order });
    }

    /// <summary>Reads one of GCC's quotation marks, with its partner if it opens.</summary>
    public static bool TryReadQuote(ref CodeReader reader)
    {
        ReadOnlySpan<char> ahead = reader.Ahead;
        int end = ahead[1] == '<' ? ahead[..Math.Min(ahead.Length, 400)].IndexOf("%>") : -1;
        return (end > 0 && ahead[end - 1] != '%' && reader.AddPair(2, end..(end + 2)))
            || reader.Add(new(CodeRole.Markup, ahead[..2].ToString()) { Order = CodeOrder.Half });
    }

    protected override Signature? SignatureOf(string text)
    {
        if (CodesOf(text) is not { } codes)
            return null;
        var signature = new Signature(codes.SelectMany(code => code.Arguments), First, GoesOn);
        return !MayMix && signature.HasUnnamed && (signature.HasNumbered || (TakesTuple && signature.HasNamed)) ? null : signature;
    }

    protected override bool MayIgnoreSome(Signature source, Signature translation) =>
        TakesFromStack ? source.StartsWith(translation)
        : source.Includes(translation) && !(TakesTuple && source.Positions.Length != translation.Positions.Length);

    /// <summary>The arguments that a directive takes, or nothing if the language lacks its conversion.</summary>
    private Argument[]? TakenBy(Match directive)
    {
        GroupCollection parts = directive.Groups;
        Group conversion = parts["conversion"];
        if (!conversion.Success && !parts["argument"].Success && !parts["bar"].Success)
            return [];

        // Java's %tY has its conversion before the end.
        char letter = !conversion.Success ? 's' : conversion.Length == 0 ? 't' : conversion.ValueSpan[0];
        if (Bare.Contains(letter) || parts["again"].Success)
            return [];
        if (Implicit.Contains(letter))
            return [new(directive.Value)];
        if (Array.Find(_types, group => group.Contains(letter)) is not [char type, ..])
            return null;
        string size = (type, parts["size"].Value) switch
        {
            ('f', "l" or "h") => "",
            (_, "L" or "q") => "ll",
            (_, "Z") => "z",
            (_, string other) => other,
        };
        return
        [
            .. parts["star"].Captures.Select(star => new Argument(star.Value.TrimEnd('$'), "d")),
            new(parts["argument"].Value, size + type),
        ];
    }
}
