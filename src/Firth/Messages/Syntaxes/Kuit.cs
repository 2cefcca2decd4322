namespace Firth.Messages.Syntaxes;

/// <summary>KDE's messages with semantic tags, which must also be well-formed XML.</summary>
internal sealed class Kuit : MessageSyntax
{
    private static readonly Tags Tags = new();

    public override string Symbols => "%<";

    protected override string Reserved => "<";

    public override bool TryRead(ref CodeReader reader) => reader.Symbol == '<' ? Tags.TryRead(ref reader) : Slots.Kde.TryRead(ref reader);

    protected override Signature? SignatureOf(string text) =>
        CodesOf(text)?.All(code => !code.IsTag || code.Partner >= 0 || code.Spelling is [_, '!', ..] or [.., '/', _]) == true
            ? new(ArgumentsOf(text))
            : null;
}
