using System.Text.RegularExpressions;

namespace Firth.Messages.Syntaxes;

/// <summary>The <c>format</c> of Common Lisp and Scheme. Its directives loop and branch, so all but layout keep their order.</summary>
internal sealed partial class Lisp : MessageSyntax
{
    public override string Symbols => "~";

    protected override string Reserved => "~";

    public override bool TryRead(ref CodeReader reader)
    {
        ReadOnlySpan<char> directive = reader.Rest[..Length(Directive, reader.Rest)];
        return directive switch
        {
            [] => false,
            [_, '~'] => reader.Add(2, CodeRole.Entity),
            [_, '%' or '&' or '|' or '\n'] => reader.Add(2, CodeRole.Break),
            _ => reader.Add(new("[]{}()<>;^*".Contains(directive[^1]) ? CodeRole.Markup : CodeRole.Variable, directive.ToString())
            {
                Arguments = [new("", TypeOf(directive))],
                Order = CodeOrder.Fixed,
            }),
        };
    }

    // What is left over may be the end of a loop.
    protected override bool MayIgnoreSome(Signature source, Signature translation) => source.IsSameAs(translation);

    private static string TypeOf(ReadOnlySpan<char> directive) => directive.ToString().ToLowerInvariant() switch
    {
        "~s" => "~a",
        "~b" or "~o" or "~x" => "~d",
        "~e" or "~g" => "~f",
        string other => other,
    };

    [GeneratedRegex("""
        ^~ (?>(([-+]?[0-9]{1,9} | '. | [vV\#])? ,?){0,8}) [:@]{0,2}   # parameters and modifiers
        (/[\w:*+-]{1,64}/ | [A-Za-z$%&|~\n\[\]{}()<>;^*?_!/])
        """, Options)]
    private static partial Regex Directive { get; }
}
