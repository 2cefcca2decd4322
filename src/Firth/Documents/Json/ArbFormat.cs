namespace Firth.Documents;

/// <summary>Flutter's application resource bundles: JSON whose messages are ICU's, and whose keys with @ describe them.</summary>
internal sealed class ArbFormat() : Format(DocumentFormat.Arb, "arb", ".arb")
{
    public override Pairing Pairing => Pairing.ByKey;

    public override bool Recognises(ReadOnlySpan<char> head) =>
        head is ['{', ..] && head.Contains("\"@@locale\"", StringComparison.Ordinal);

    public override Document Open(DocumentFile file) => JsonFormat.Read(file);
}
