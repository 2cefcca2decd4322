using System.Text.RegularExpressions;

namespace Firth.Messages.Syntaxes;

/// <summary>
/// The placeholders of a message whose family nothing names, wherever they stand, even inside an address. C's rules hold for those
/// with a percent sign. A fault counts only if the source is free of it, since the message may be no format at all.
/// </summary>
internal sealed partial class UnflaggedDirectives
{
    private readonly List<Argument> _arguments = [];
    private readonly int _emptyBraces;
    private readonly bool _hasStrayPercent, _hasPrintf;

    private UnflaggedDirectives(string text)
    {
        foreach (Match directive in Directive.Matches(text))
        {
            GroupCollection parts = directive.Groups;
            _hasPrintf |= parts["printf"].Success;
            _hasStrayPercent |= directive.ValueSpan is "%";
            _emptyBraces += directive.ValueSpan is "{}" ? 1 : 0;

            // A width or precision of * is an argument too, and comes before the value.
            _arguments.AddRange(parts["star"].Captures.Select(star => new Argument(star.Value.TrimEnd('$'), "d")));
            if (parts["conversion"].Success)
                _arguments.Add(new(parts["argument"].Value.TrimEnd('$'), TypeOf(parts["size"].Value, parts["conversion"].Value)));
            else if (parts["named"].Success)
                _arguments.Add(new(directive.Value));
        }
    }

    public static Argument[] ArgumentsOf(string text) =>
        text is "%s" or "%d" ? [new("", text[1..])] : [.. new UnflaggedDirectives(text)._arguments];

    public static bool Agree(string source, string translation, bool inPart)
    {
        UnflaggedDirectives first = new(source), second = new(translation);
        Signature before = new(first._arguments), after = new(second._arguments);
        bool takesTheSame = inPart
            ? before.StartsWith(after) && first._emptyBraces >= second._emptyBraces
            : before.IsSameAs(after) && first._emptyBraces == second._emptyBraces;
        return takesTheSame && (IsMixed(before) || !IsMixed(after))
            && (first._hasStrayPercent || !second._hasStrayPercent || !first._hasPrintf);

        static bool IsMixed(Signature signature) => signature.HasNumbered && signature.HasUnnamed;
    }

    /// <summary>The type that a conversion takes from the stack, named by one conversion that takes it.</summary>
    private static string TypeOf(string size, string conversion) => conversion switch
    {
        "d" or "i" => size + "d",
        "o" or "u" or "x" or "X" => size + "u",
        "a" or "A" or "e" or "E" or "f" or "F" or "g" or "G" => size is "" or "l" ? "f" : "Lf",
        _ => size + conversion,
    };

    [GeneratedRegex(
        """
        (?<printf> %[%m]
          | % (?<argument>[0-9]+\$ | \(\w+\))? (?>[-+\#0'I]*)
            (\*(?<star>([0-9]+\$)?) | (?>[0-9]*)) (\.(\*(?<star>([0-9]+\$)?) | (?>[0-9]*)))?
            ( <PRI(?<conversion>[diouxX])(?<size>\w+)>
            | (?<size>[hlLqjzt]{0,2}) (?<conversion>(?(argument)[a-zA-Z@]|[diouxXeEfFgGcspr@])) ) )
        | (?<named> %[1-9] | [$%]?\{\w+([:!.][^{}\s]*)?\} ) | \{\} | %
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Directive { get; }
}
