namespace Firth.Decoding.Features;

/// <summary>
/// Prices the phrases that do not come from the rule table. Tuning data shows too few of them to learn these weights from.
/// </summary>
internal sealed class OriginFeature() : OptionFeature(
    new(Unknown, -100, IsTuned: false),
    new("lexicon", -3, IsTuned: false),
    new("supplied-confidence", 1, IsTuned: false))
{
    public const string Unknown = "unknown-words";

    public override void Score(in OptionView option, ref Accumulator accumulator)
    {
        if (option.Supplied is { } phrase)
            Price(phrase, ref accumulator);
    }

    private void Price(SuppliedPhrase phrase, ref Accumulator accumulator)
    {
        for (int part = 0; part < phrase.Parts.Count; part++)
            Price(phrase.Parts[part], ref accumulator);
        accumulator.Add(Index, phrase.Origin == PhraseOrigin.Unknown ? 1 : 0);
        accumulator.Add(Index + 1, phrase.Origin == PhraseOrigin.Lexicon ? 1 : 0);
        accumulator.Add(Index + 2, phrase.Origin is PhraseOrigin.Subwords or PhraseOrigin.Network ? 0 : phrase.LogConfidence);
    }
}
