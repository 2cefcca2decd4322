using System.Text.RegularExpressions;

namespace Firth.Messages.Syntaxes;

/// <summary>Laravel's <c>:name</c>. Its plural forms are <see cref="PipeForms"/>.</summary>
/// <param name="isNamed">Whether a flag names it.</param>
internal sealed partial class Laravel(bool isNamed) : MessageSyntax
{
    public override string Symbols => ":";

    public override bool TryRead(ref CodeReader reader)
    {
        int length = Length(Name, reader.Rest);
        return length > 0 && (isNamed ? reader.Previous != ':' : IsSure(reader, reader.Rest[..length])) && reader.AddNamed(length);
    }

    // A colon that has slipped from its word is mostly followed by a capital, and Chinese puts no space after one.
    private static bool IsSure(in CodeReader reader, ReadOnlySpan<char> name) =>
        name.Length > 2 && (char.IsAsciiLetterLower(name[1]) || reader.Position == 0)
        && (reader.Behind is "-" or "/" or "–" or "#" or [.., ' ', '#' or '$'] || (Words.MayStart(reader) && !FollowsLabel(reader)));

    private static bool FollowsLabel(in CodeReader reader) => reader.Touching is { } code
        ? code.IsWord || code.Role == CodeRole.Closing || code.Spelling is ['<', '/', ..]
        : reader.Previous >= '\u3000' || reader.Behind is [.., not (' ' or '('), '"'];

    [GeneratedRegex(@"^:(?>[A-Za-z][A-Za-z0-9_]{0,63})(?![\u00C0-\u052F]|:`)", Options)]
    private static partial Regex Name { get; }
}
