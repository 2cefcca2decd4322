using Firth.Alignment;
using Firth.Engine;
using Firth.Text;

namespace Firth.Tests.Text;

public sealed class AlphabetTests
{
    [Theory]
    [InlineData("t+ma m+k+ +kit+a", "one two three", "M+k+, +ka 2+2.", "m+k+|,|+ka|2|+|2|.")]
    [InlineData("Ha'u sa'e uma ki'ik", "I don't climb", "La’o ba 'uma' bo'ot.", "la'o|ba|'|uma|'|bo'ot|.")]
    [InlineData("ye' dör ie'pa be' tö", "yo soy", "Se' e'pa.", "se'|e'pa|.")]
    [InlineData("Huom: asun EU:ssa", "Note: I live in the EU", "Virhe: YK:ssa", "virhe|:|yk:ssa")]
    [InlineData("ni:ka: tla:katl", "aquí hombre", "ki:sa: ya", "ki:sa:|ya")]
    [InlineData("!nona khoe ta³ni²³", "three people", "!gam ka²³!", "!gam|ka²³|!")]
    public void A_sign_that_the_corpus_uses_as_a_letter_stays_in_its_word(string known, string translation, string text, string words) =>
        Assert.Equal(words, Split(known, translation, text));

    [Theory]
    [InlineData("the dog's bone is a dog bone", "der Knochen", "the cat's", "the|cat|'s")]
    [InlineData("l'eau est une eau d'%s", "the water", "l'ami d' ici", "l'|ami|d|'|ici")]
    [InlineData("ein/aus", "on/off", "ja/nein", "ja|/|nein")]
    [InlineData("ein/aus ein aus", "toggle", "ja/nein", "ja|/|nein")]
    [InlineData("open `this' or 'that' file", "öffne", "a 'new' file", "a|'|new|'|file")]
    [InlineData("wathi ukuthi: hamba", "he said go", "ukuthi: yebo", "ukuthi|:|yebo")]
    public void Punctuation_and_clitics_stay_apart(string known, string translation, string text, string words) =>
        Assert.Equal(words, Split(known, translation, text));

    [Fact]
    public void Each_side_keeps_its_own_alphabet_in_a_file()
    {
        using var folder = new TempFolder();
        SentencePair[] pairs = [new("the dog's house", "asu ne'e uma"), new("the dog", "asu"), new("small", "ki'ik"), new("climb", "sa'e")];
        using (Model trained = Trainer.Train(pairs, new("en", "tet") { Tune = false }))
            trained.Save(folder["m.firth"]);
        using (WordAligner trained = WordAligner.Train(pairs))
            trained.Save(folder["a.firth"]);

        using var model = Model.Open(folder["m.firth"]);
        Assert.Equal("Ki'ik sa'e", new Translator(model).Translate("Small climb").Text);
        foreach (string file in (string[])["m.firth", "a.firth"])
        {
            using var aligner = WordAligner.Open(folder[file]);
            WordAlignment links = aligner.Align("cat's", "bo'ot");
            Assert.Equal((2, 1), (links.Source.Count, links.Target.Count));
        }
    }

    [Theory]
    [InlineData("nl", "water", "IJs")]
    [InlineData("li", "IJzer", "IJs")]
    [InlineData("nl", "Ijzer", "Ijs")]
    [InlineData("sq", "water", "Ijs")]
    public void The_corpus_or_else_the_language_decides_on_IJ(string language, string other, string expected)
    {
        using Model model = Trainer.Train([new("ice", "ijs"), new("Iron", other)], new("en", language) { Tune = false });
        Assert.Equal(expected, new Translator(model, new() { ExactMatches = false }).Translate("Ice").Text);
    }

    private static string Split(string known, string translation, string text) => string.Join(
        '|', Tokenizers.Learn(Tokenizer.Standard, [new(known, translation)]).Source.Tokenize(text).Select(token => token.Word));
}
