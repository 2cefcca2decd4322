using System.Text.RegularExpressions;

namespace Firth.Messages.Syntaxes;

/// <summary>Mentions, hashtags and the short codes of emoji: <c>@name</c>, <c>@name@host.org</c>, <c>#topic</c>, <c>:smile:</c>.</summary>
internal sealed partial class SocialMarks : MessageSyntax
{
    public override string Symbols => "@#:";

    public override bool IsMarkup => true;

    public override bool TryRead(ref CodeReader reader) => reader.Rest is [_, > ' ', ..]
        && (Words.IsApart(reader) || reader.Touching is { Spelling: [':', .., ':'] })
        && reader.Add(Length(Mark, reader.Rest), CodeRole.Variable);

    [GeneratedRegex($$"""
        ^( @ (?=[0-9]{0,9}[A-Za-z_]) (?=\w\w) (?>[A-Za-z0-9_]{1,64} ([.-][A-Za-z0-9_]{1,64}){0,8})
           (@[a-z0-9-]{1,63}(\.[a-z0-9-]{1,63}){1,8})?
           (?![{{Words.NameCharacters}}\u1E00-\u1FFF@]|['’](?!s\b)\w)
         | \# (?=[0-9]{0,4}\p{L}) (?>[{{Words.NameCharacters}}\u0590-\u0DFF\u1E00-\u1FFF]{2,100}) (?!\#|['’](?!s\b)\w)
         | : ([a-z][a-z0-9_+-]{0,62}[a-z0-9] | [-+]1 | 100 | [xov]) : (?![A-Za-z0-9])
         )
        """, Options)]
    private static partial Regex Mark { get; }
}
