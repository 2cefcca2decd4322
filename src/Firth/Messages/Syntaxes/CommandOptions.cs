using System.Text.RegularExpressions;

namespace Firth.Messages.Syntaxes;

/// <summary>The options of a command line: <c>-v</c>, <c>--color=auto</c>.</summary>
internal sealed partial class CommandOptions : MessageSyntax
{
    public override string Symbols => "-";

    public override bool TryRead(ref CodeReader reader) =>
        Words.MayStart(reader) && !(Words.EndsInWord(reader.Behind) && reader.Rest is [_, not '-', ..])
        && reader.Add(Length(Option, reader.Rest), CodeRole.Option);

    // A dash before one letter is no option if a later dash closes an aside, as in Spanish "-y con razón-".
    [GeneratedRegex("""
        ^( --[A-Za-z][A-Za-z0-9_]*(-[A-Za-z0-9_]+)* (=[A-Za-z0-9_/.-]*[A-Za-z0-9_])?
         | -[A-Za-z](?![\w-]|['’]\w) (?![ ][^-]{1,200}\w-([\s,.;:]|$))
         )
        """, Options)]
    private static partial Regex Option { get; }
}
