using Firth.Decoding;
using Firth.Engine;
using Firth.Syntax;

namespace Firth.Tests.StandIns;

public class StandInMethodTests
{
    private static readonly TrainingOptions Quick =
        new("es", "en") { Tune = false, Threads = 1, Without = ["class-model", "bilingual-model", "wsd"] };

    [Theory]
    [InlineData("stand-ins", false)]
    [InlineData("stand-ins-distributional,stand-ins-tag-only,stand-ins-window-4", false)]
    [InlineData("stand-ins-forward,stand-ins-unconstrained,stand-ins-literal", false)]
    [InlineData("stand-ins-backward,stand-ins-tag-only", true)]
    [InlineData("stand-ins-bidirectional,stand-ins-copy", true)]
    public void Each_variant_survives_saving_and_needs_no_context(string methods, bool hasTagger)
    {
        using var folder = new TempFolder();
        using Parser? tagger = hasTagger ? Parser.Open(Repository.PathOf("tests/Firth.Tests/Syntax/version1.parser")) : null;
        using Model trained = Trainer.Train(Sample.Pairs.Take(300), Quick with { With = methods.Split(','), SourceParser = tagger });
        trained.Save(folder["model"]);
        using var opened = Model.Open(folder["model"]);

        const string Text = "Compra el qwxo con la qwxa.";
        Translation before = new Translator(trained).Translate(Text), after = new Translator(opened).Translate(Text);
        Assert.Equal(before.Text, after.Text);
        Assert.Equal(before.SourceTokens.Select(token => token.StandIn), after.SourceTokens.Select(token => token.StandIn));
        Assert.Contains(after.SourceTokens, token => token.StandIn is not null);
        Assert.Equal("qwxo", new Translator(opened).Translate("qwxo").Text);
        Assert.Equal(["2931", "qwxa", "qwxo"], new Translator(opened).Translate("qwxo qwxa 2931").Text.Split(' ').Order());
    }

    [Fact]
    public void A_dictionary_entry_fills_the_slot_and_nothing_is_derived_for_it()
    {
        using Model model = Trainer.Train(Sample.Pairs.Take(300), Quick with { Dictionary = [new("vinito", "tipple")] });
        Translation translation = new Translator(model, new() { Alternatives = 20 }).Translate("Compra el vinito.");
        Assert.NotNull(translation.SourceTokens[2].StandIn);
        Assert.All(
            translation.Alternatives.Prepend(translation),
            one => Assert.Contains("tipple", one.Text, StringComparison.OrdinalIgnoreCase));
    }

    [Theory]
    [InlineData("Compra el víno.", "wine")]
    [InlineData("Compra el perol.", "perol")]
    [InlineData("Compra el vino para Blancos.", "Blancos")]
    [InlineData("Compra el vino para Víno.", "Víno")]
    public void Words_are_derived_and_names_are_copied(string text, string expected) =>
        Assert.Contains(expected, new Translator(Sample.ModelFor(DecoderKind.Phrase)).Translate(text).Text, StringComparison.Ordinal);

    [Theory]
    [InlineData("stand-ins-forward,stand-ins-backward", "'stand-ins-forward' has no effect, since another variant")]
    [InlineData("stand-ins-tag-only", "'stand-ins-tag-only' has no effect without a model")]
    [InlineData("stand-ins-window-5", "'stand-ins-window-5' has no effect without 'stand-ins-distributional'")]
    public void A_variant_that_has_no_effect_is_reported(string methods, string expected)
    {
        var progress = new RecordedProgress();
        Trainer.Train(Sample.Pairs.Take(3), Quick with { With = methods.Split(',') }, progress).Dispose();
        Assert.Contains(progress.Warnings, warning => warning.StartsWith(expected, StringComparison.Ordinal));
    }
}
