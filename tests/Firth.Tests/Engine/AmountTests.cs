using Firth.Decoding;
using Firth.Engine;
using Firth.Text;

namespace Firth.Tests.Engine;

public sealed class AmountTests
{
    private static readonly SentencePair[] Pairs =
    [
        .. Enumerable.Repeat<SentencePair[]>(
        [
            new("it is", "es ist"), new("it is in the room", "es ist im raum"), new("in", "im"), new("the room", "raum"),
            new("twenty", "20"), new("100", "hundert"), new("$", "2,52"), new("m", "bin"), new("2.5", "2,5"), new("7 days", "woche"),
            new("days", "tage"), new("of", "von"),
        ], 3).SelectMany(pairs => pairs),
        new("paris", "1999"),
    ];

    private static readonly Dictionary<DecoderKind, Lazy<Model>> Models =
        Enum.GetValues<DecoderKind>().ToDictionary(decoder => decoder, decoder => new Lazy<Model>(() => Train("en", "de", decoder)));

    [Theory]
    [InlineData("it is 100", "es ist 100")]
    [InlineData("it is 7 days", "es ist 7 tage")]
    [InlineData("it is paris", "es ist paris")]
    [InlineData("it is twenty", "es ist 20")]
    [InlineData("it is $1,204.72", "es ist 1.204,72\u00A0$")]
    [InlineData("it is $1.5 million", "es ist $1,5 million")]
    [InlineData("it is 100 m", "es ist 100 m")]
    [InlineData("it is <b>100</b> m", "es ist <b>100</b> m")]
    [InlineData("it is -3.5 °C", "es ist -3,5 °C")]
    [InlineData("it is 8' x 10'", "es ist 8' x 10'")]
    [InlineData("it is 12.5%", "es ist 12,5%")]
    [InlineData("it is 5 in the room", "es ist 5 im raum")]
    [InlineData("it is Firth 2.5", "es ist Firth 2.5")]
    [InlineData("it is 10.0.0.1", "es ist 10.0.0.1")]
    [InlineData("it is 2024", "es ist 2024")]
    public void A_draft_has_the_amounts_of_its_source_and_no_others(string source, string expected) =>
        Assert.All(Models.Values, model => Assert.Equal(expected, new Translator(model.Value).Translate(source).Text));

    [Theory]
    [InlineData("en", "ru", "it is 1.5 GB", "es ist 1,5 ГБ")]
    [InlineData("ru", "en", "it is 12 500,5 кг", "es ist 12,500.5 kg")]
    [InlineData("ru", "en", "it is 2010 г", "es ist 2010 г")]
    [InlineData("ar", "en", "it is ١٢", "es ist 12")]
    [InlineData("en", "xx", "it is $1,500.25", "es ist $1,500.25")]
    public void The_languages_give_separators_digits_and_symbols(string from, string to, string source, string expected)
    {
        using Model model = Train(from, to, DecoderKind.Phrase);

        Assert.Equal(expected, new Translator(model).Translate(source).Text);
    }

    [Fact]
    public void Tokens_are_not_spelled_anew_and_gain_no_number()
    {
        using Model model = Trainer.Train(Pairs, new("en", "de") { Tune = false, Tokenized = true });

        Assert.Equal("es ist $ 1,500", new Translator(model).Translate("it is $ 1,500").Text);
    }

    private static Model Train(string from, string to, DecoderKind decoder) =>
        Trainer.Train(Pairs, new(from, to) { Tune = false, Decoder = decoder });
}
