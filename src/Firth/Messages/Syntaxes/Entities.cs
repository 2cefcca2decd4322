using System.Text.RegularExpressions;

namespace Firth.Messages.Syntaxes;

/// <summary>Characters written in code: <c>&amp;amp;</c>, <c>\n</c>, <c>\u00E9</c>, a terminal's colours.</summary>
internal sealed partial class Entities : MessageSyntax
{
    public override string Symbols => "&\e\\";

    public override bool TryRead(ref CodeReader reader) =>
        IsBreak(reader.Rest) ? reader.Add(2, CodeRole.Break) : reader.Add(Length(Entity, reader.Rest), CodeRole.Entity);

    private static bool IsBreak(ReadOnlySpan<char> text) => text is ['\\', 'n' or 'r' or 't', ..];

    [GeneratedRegex("""
        ^( &([A-Za-z][A-Za-z0-9.]{1,31} | \#[0-9]{1,7} | \#[xX][0-9A-Fa-f]{1,6});
         | \\(u[0-9A-Fa-f]{4} | U[0-9A-Fa-f]{8} | x[0-9A-Fa-f]{2} | [0-7]{1,3} | [\\"'] | [abefv](?![a-z]))
         | \e\[[0-9;]{0,20}[A-Za-z]
         )
        """, Options)]
    private static partial Regex Entity { get; }
}
