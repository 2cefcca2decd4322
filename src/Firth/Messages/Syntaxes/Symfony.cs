using System.Text.RegularExpressions;

namespace Firth.Messages.Syntaxes;

/// <summary>Symfony's <c>%name%</c>. Its plural forms are <see cref="PipeForms"/>.</summary>
/// <param name="isNamed">Whether a flag names it.</param>
internal sealed partial class Symfony(bool isNamed) : MessageSyntax
{
    public override string Symbols => "%";

    public override bool TryRead(ref CodeReader reader) =>
        (isNamed || !char.IsAsciiDigit(reader.Previous)) && reader.AddNamed(Length(isNamed ? Name : SureName, reader.Rest));

    [GeneratedRegex(@"^%\w[\w.-]{0,63}%", Options)]
    private static partial Regex Name { get; }

    // Not the directives of %lu%%, %dx%d, %sError%s or %dx%-3d.
    [GeneratedRegex("""
        ^% (?!(hh?|ll?|[zjt])[diuxf]%) ([a-z]|[A-Z](?=[a-z]{2})) [A-Za-z0-9_.-]{0,62} [A-Za-z0-9] %
        (?![A-Za-z0-9] | %(?![a-z]{3}) | [-+.*\#']{1,2}[0-9*] | [-+*\#'][sdu]\b | \(\w+\)[a-z] | <PRI | [{@])
        """, Options)]
    private static partial Regex SureName { get; }
}
