using Firth.Decoding;
using Firth.Engine;
using Firth.Formats;
using Firth.Tests.Learning;

namespace Firth.Tests.Assistance;

public sealed class TermTests
{
    [Theory]
    [InlineData("Fríe la cebolla.", "cebolla=shallot", "Fry the shallot.")]
    [InlineData("Fríe la Cebolla.", "cebolla=Vidalia® onion", "Fry the Vidalia® onion.")]
    [InlineData("Fríe la cebolla.", "fríe=sauté", "Sauté the onion.")]
    [InlineData("Fríe la cebolla.", "fríe=iFry", "iFry the onion.")]
    [InlineData("FRÍE LA CEBOLLA.", "cebolla=shallot", "FRY THE SHALLOT.")]
    [InlineData("Fríe <b>la cebolla</b> %s.", "cebolla=shallot;%s=x", "Fry <b>the shallot</b> %s.")]
    [InlineData("Lava el aceite de oliva virgen.", "aceite=fat;el aceite=the grease;aceite de oliva virgen=EVOO", "Wash the EVOO.")]
    [InlineData("Lava la Sartén.", "Sartén=Sartén", "Wash the Sartén.")]
    [InlineData("Fríe la cebolla.", "Cebolla=Cebolla;LA=Los Angeles", "Fry the onion.")]
    [InlineData("Fríe la cebolla.", "Cebolla=Mr Onion;cebolla=shallot", "Fry the shallot.")]
    [InlineData("Fríe la cebolla.", "cebolla=shallot;cebolla=scallion", "Fry the shallot.")]
    [InlineData("Fríe la cebolla.", "cebolla=shallot;cebolla=onion", "Fry the onion.")]
    [InlineData("Pica la cebolla y el ajo.", "cebolla=shallot", "Chop the shallot and the garlic.")]
    public void Terms_are_enforced_by_both_decoders(string source, string glossary, string expected) => Assert.All(
        Enum.GetValues<DecoderKind>(), decoder => Assert.Equal(expected, Translate(Kitchen.Model(decoder), source, glossary).Text));

    [Fact]
    public void A_term_is_whole_wherever_a_long_text_is_cut()
    {
        string text = string.Join(' ', Enumerable.Repeat("sal de mar", 90));
        Assert.Equal(90, Translate(Kitchen.Model(), text, "sal de mar=X9").Text.Split("X9").Length - 1);
    }

    [Fact]
    public void A_model_of_prepared_text_folds_the_terms_case() => Assert.Equal(
        "chop the big shallot",
            Translate(Kitchen.Model(Kitchen.Options with { Tokenized = true }), "pica la cebolla", "CEBOLLA=Big Shallot").Text);

    [Fact]
    public void An_exact_match_that_has_the_term_stands_and_an_enforced_term_is_certain()
    {
        Assert.True(Translate(Kitchen.Model(), "Pica la cebolla y el ajo.", "cebolla=shallot;cebolla=Onion").IsExactMatch);
        Assert.Equal(1, Translate(Kitchen.Model(), "Fríe la cebolla.", "cebolla=red shallot")
            .TargetTokens.Single(token => token.Text == "red shallot").Confidence);
        Assert.Throws<InputException>(() => Translate(Kitchen.Model(), "sal", "sal= "));
    }

    private static Translation Translate(Model model, string source, string glossary) => new Translator(model, new()
    {
        Glossary = [.. glossary.Split(';').Select(entry => entry.Split('='))
            .Select(sides => new DictionaryEntry(sides[0], sides[1], sides[0] == sides[1]))],
    }).Translate(source);
}
