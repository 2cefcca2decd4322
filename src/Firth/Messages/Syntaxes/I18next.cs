using System.Text.RegularExpressions;

namespace Firth.Messages.Syntaxes;

/// <summary>The nested keys of i18next, <c>$t(key, { "count": 2 })</c>, and its <c>{{name, format}}</c>.</summary>
/// <param name="isNamed">Whether a flag names it. If not, <see cref="Placeholders"/> reads its braces.</param>
internal sealed partial class I18next(bool isNamed) : MessageSyntax
{
    public override string Symbols => isNamed ? "${" : "$";

    public override bool TryRead(ref CodeReader reader)
    {
        if (reader.Rest is ['$', 't', '(', ..])
        {
            int length = IndexOfClosing(reader.Ahead[2..], ')') + 3;
            return (length > 3 && length <= reader.Rest.Length && reader.AddNamed(length)) || reader.Miss();
        }
        return reader.Symbol == '{' && Interpolation.Match(reader.Text, reader.Position, reader.Rest.Length) is { Success: true } match
            && reader.Add(new(CodeRole.Variable, match.Value) { Arguments = [new(match.Groups["name"].Value)] });
    }

    [GeneratedRegex(@"\G\{\{ -?[ ]{0,9} (?<name>(?>[^{},\s]{1,99})) [^{}\n]{0,200} \}\}", Options)]
    private static partial Regex Interpolation { get; }
}
