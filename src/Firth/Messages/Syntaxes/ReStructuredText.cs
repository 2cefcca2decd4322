using System.Text.RegularExpressions;

namespace Firth.Messages.Syntaxes;

/// <summary>The roles, links and references of reStructuredText. Its literals and emphasis are read as <see cref="Markdown"/>'s.</summary>
/// <param name="isNamed">Whether a flag names it.</param>
internal sealed partial class ReStructuredText(bool isNamed) : MessageSyntax
{
    public override string Symbols => isNamed ? ":`[|" : ":`[";

    public override bool IsMarkup => true;

    public override bool TryRead(ref CodeReader reader)
    {
        ReadOnlySpan<char> rest = reader.Rest;
        if (rest is not [_, > ' ', ..] || char.IsAsciiLetterOrDigit(reader.Previous) || reader.Previous == '`')
            return false;
        if (rest[0] is '[' or '|')
            return reader.Add(Length(Reference, rest), rest[0] == '[' ? CodeRole.Markup : CodeRole.Variable);
        ReadOnlySpan<char> code = rest[..Length(RoleOrLink, rest)];
        if (code.IsEmpty)
            return false;
        int start = code.IndexOf('`') + 1, end = code.LastIndexOf('`');
        int target = code[end - 1] == '>' ? code[..end].LastIndexOf('<') - 1 : -1;
        if (target > start && char.IsWhiteSpace(code[target]))
            return reader.AddPair(start, target..code.Length, order: Placeholders.OrderOfHolder(code[target..]));
        return code[..start] is ":guilabel:`" or ":menuselection:`" or ":emphasis:`" or ":strong:`" or ":dfn:`"
            ? reader.AddPair(start, end..code.Length)
            : reader.Add(new(CodeRole.Variable, code.ToString()) { Order = Placeholders.OrderOfHolder(code) });
    }

    [GeneratedRegex(@"^( (:[A-Za-z][\w.+-]{0,40}){1,3}:`[^`]{1,500}` | `[^`\s][^`]{0,500}(?<=\S)`__?(?!\w) )", Options)]
    private static partial Regex RoleOrLink { get; }

    [GeneratedRegex(@"^( \[([0-9]{1,3} | \* | \#?[\w.-]{0,40})\]_(?!\w) | \|\w[\w .-]{0,60}(?<=\S)\|_{0,2} )", Options)]
    private static partial Regex Reference { get; }
}
