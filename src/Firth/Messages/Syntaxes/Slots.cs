using System.Text.RegularExpressions;

namespace Firth.Messages.Syntaxes;

/// <summary>A format whose directives only name or number their arguments: <c>{0:N2}</c>, <c>%1</c>, <c>$name</c>.</summary>
internal sealed class Slots : MessageSyntax
{
    private const string DoubledBraces = @"(?<literal>\{\{|\}\})";
    private const string Identifier = "[A-Za-z_][A-Za-z0-9_]{0,99}";

    // A width or precision in braces is an argument too.
    private const string Specification = @"(:([^{}]|\{(?<argument>\w{0,99})\}){0,99})?";

    private readonly Lazy<Regex> _directive;

    /// <param name="symbols">What a directive starts with.</param>
    /// <param name="directive">Its pattern, with the groups <c>argument</c> and <c>type</c>, or <c>literal</c>.</param>
    /// <param name="isStrict">Whether a symbol that starts no directive is a fault.</param>
    private Slots(string symbols, string directive, bool isStrict = true)
    {
        (Symbols, Reserved) = (symbols, isStrict ? symbols : "");
        _directive = new(() => new(@$"\G({directive})", Options));
    }

    // msgfmt wants each field just as the source spells it.
    public static Slots PythonBrace { get; } = new(
        "{}",
        $@"{DoubledBraces}|\{{(?<argument>\w{{0,99}})(?<type>(\.\w{{1,99}}|\[[^\]{{}}]{{1,99}}\]){{0,9}}(![rsa])?{Specification})\}}");

    public static Slots DotNet { get; } =
        new("{}", $@"{DoubledBraces}|\{{(?<argument>[0-9]{{1,4}})(,-?[0-9]{{1,4}})?(:[^{{}}]{{0,99}})?\}}");

    public static Slots Cpp { get; } = new("{}", $@"{DoubledBraces}|\{{(?<argument>[0-9]{{0,4}}){Specification}\}}") { MayMix = false };

    public static Slots Rust { get; } = new("{}", $@"{DoubledBraces}|\{{(?<argument>\w{{0,99}})\ ?(:[^{{}}]{{0,99}})?\}}");

    public static Slots PerlBrace { get; } = new("{", $@"\{{(?<argument>{Identifier})\}}", isStrict: false);

    public static Slots Shell { get; } = new("$", $@"\$((?<argument>{Identifier})|\{{(?<argument>{Identifier})\}})");

    public static Slots Qt { get; } = new("%", "%(?<type>L?)(?<argument>[0-9]{1,2})", isStrict: false);

    public static Slots QtPlural { get; } = new("%", "%L?(?<argument>n)", isStrict: false);

    public static Slots Kde { get; } = new("%", "%(?<argument>[1-9][0-9]{0,3})", isStrict: false);

    public static Slots Smalltalk { get; } = new("%", "(?<literal>%%)|%(?<argument>[1-9])");

    public override string Symbols { get; }

    protected override string Reserved { get; }

    /// <summary>Whether numbered directives may stand beside those that take the next argument.</summary>
    private bool MayMix { get; init; } = true;

    public override bool TryRead(ref CodeReader reader)
    {
        Match directive = _directive.Value.Match(reader.Text, reader.Position, reader.Rest.Length);
        if (!directive.Success || directive.Groups["literal"].Success)
            return reader.Add(directive.Length, CodeRole.Entity);
        string type = directive.Groups["type"].Value;
        Argument[] arguments = [.. directive.Groups["argument"].Captures.Select(name => new Argument(name.Value, type))];
        CodeOrder order = arguments.Any(argument => argument.Name == "") ? CodeOrder.Fixed : CodeOrder.Free;
        return reader.Add(new(CodeRole.Variable, directive.Value) { Arguments = arguments, Order = order });
    }

    protected override Signature? SignatureOf(string text)
    {
        Signature? signature = CodesOf(text) is { } codes ? new(codes.SelectMany(code => code.Arguments), first: 0) : null;
        return !MayMix && signature is { HasNumbered: true, HasUnnamed: true } ? null : signature;
    }
}
