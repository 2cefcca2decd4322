using Firth.Rules;

namespace Firth.Decoding.Features;

/// <summary>Counts target words and phrases, which offsets the other features' taste for short translations.</summary>
internal sealed class CountFeature() : OptionFeature(new(Words, 0.45f), new(Phrases, 0))
{
    public const string Words = "words";
    public const string Phrases = "phrases";

    public override void Score(in OptionView option, ref Accumulator accumulator)
    {
        int words = 0;
        foreach (int symbol in option.Target)
            words += Symbol.IsGap(symbol) ? 0 : 1;
        accumulator.Add(Index, words);
        accumulator.Add(Index + 1, 1);
    }
}
