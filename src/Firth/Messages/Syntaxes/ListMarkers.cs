using System.Text.RegularExpressions;

namespace Firth.Messages.Syntaxes;

/// <summary>The number or bullet of a list item: <c>1.</c>, <c>2.1.</c>, <c>a)</c>, <c>(iv)</c>, <c>-</c>, <c>- [x]</c>.</summary>
internal sealed partial class ListMarkers : MessageSyntax
{
    private const int MaxLabel = 12;

    public override string Symbols => ".)-*+•◦‣▪●■";

    public override bool IsMarkup => true;

    public override bool TryRead(ref CodeReader reader)
    {
        if (reader.Rest is not [_, ' ' or '\t' or '\u00A0', ..])
            return false;
        ReadOnlySpan<char> near = reader.Behind[Math.Max(0, reader.Behind.Length - MaxLabel)..];
        int behind = reader.Symbol is '.' or ')' ? near.Length - near.LastIndexOfAny(' ', '\t', '\n') - 1 : 0;
        int start = reader.Position - behind;
        return Words.StartsLine(reader.Text, start)
            && Length(Marker, reader.Text.AsSpan(start, behind + reader.Ahead.Length)) is int length && length > behind
            && reader.Add(length, CodeRole.Markup, behind);
    }

    // A capital with a dot is an initial, and "a." or "v." may be an abbreviation.
    [GeneratedRegex("""
        ^( [0-9]{1,3}(\.[0-9]{1,2}){0,3}\. | \(?([0-9]{1,3} | [A-Za-zа-я] | [ivx]{2,4})\) | [-*+]([ ]\[[ xX]\])? | [•◦‣▪●■] )
        (?=[ \t\u00A0]{1,16}\S)
        """, Options)]
    private static partial Regex Marker { get; }
}
