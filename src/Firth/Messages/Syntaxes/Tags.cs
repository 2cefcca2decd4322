using System.Text.RegularExpressions;

namespace Firth.Messages.Syntaxes;

/// <summary>The tags and comments of HTML and XML. <see cref="CodePairs"/> matches them once all are known.</summary>
internal sealed partial class Tags : MessageSyntax
{
    public override string Symbols => "<";

    public override bool TryRead(ref CodeReader reader)
    {
        ReadOnlySpan<char> tag = reader.Rest[..Length(Tag, reader.Rest)];
        return !tag.IsEmpty && reader.Add(new(CodeRole.Markup, tag.ToString()) { Order = Placeholders.OrderOfHolder(tag), IsTag = true });
    }

    // Some attribute must have a value, or "a <b and c> d" would hold a tag.
    [GeneratedRegex("""
        ^<( !--[^<]*?--> | /[A-Za-z0-9][\w:.-]*\s*> | [0-9]{1,3}/?>
          | (?>[A-Za-z][\w:.-]*)
            ( (?=[^<>=]*=) (?>\s+[\w:.@-]+ (\s*=\s*("[^"<]*" | '[^'<]*' | [^\s"'<>]+))?)+ )?
            \s*/?>
          )
        """, Options)]
    private static partial Regex Tag { get; }
}
