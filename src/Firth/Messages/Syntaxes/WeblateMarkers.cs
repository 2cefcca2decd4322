using System.Text.RegularExpressions;

namespace Firth.Messages.Syntaxes;

/// <summary>What Weblate puts in the place of each placeholder before it asks a machine: <c>[X12X]</c>.</summary>
internal sealed partial class WeblateMarkers : MessageSyntax
{
    public override string Symbols => "[";

    public override bool TryRead(ref CodeReader reader) => reader.AddNamed(Length(Marker, reader.Rest));

    [GeneratedRegex(@"^\[X[0-9]{1,6}X\]", Options)]
    private static partial Regex Marker { get; }
}
