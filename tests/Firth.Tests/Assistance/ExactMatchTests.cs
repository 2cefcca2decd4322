using Firth.Engine;
using Firth.Tests.Learning;
using Firth.Text;

namespace Firth.Tests.Assistance;

public sealed class ExactMatchTests
{
    private static readonly SentencePair[] Memory =
    [
        new("Abre el menú.", "Open the  Menu!"), new("Abre el menú.", "Open the  Menu!"), new("Abre el menú.", "Show the menu."),
        new("", "nothing"), new("Cierra todo.", "Close all."), new("Cierra todo.", "Close everything."),
            new("Abre todo.", "Open\nall."),
    ];

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Theory]
    [InlineData("Abre el menú.", "Open the  Menu!")]
    [InlineData(" Abre el menu\u0301.\n", " Open the  Menu!\n")]
    [InlineData("Cierra todo.", "Close everything.")]
    [InlineData("Cierra todo. Abre el menú.", "Close everything. Open the  Menu!")]
    public void The_commonest_approved_translation_comes_back_from_a_saved_model(string source, string expected)
    {
        using var folder = new TempFolder();
        Train(Kitchen.Options).Save(folder["m"]);
        using var model = Model.Open(folder["m"]);
        Translation translation = new Translator(model).Translate(source, Token);
        Assert.Equal((expected, true, 1), (translation.Text, translation.IsExactMatch, translation.Confidence));
    }

    [Fact]
    public void A_correction_wins_and_evidence_counts_over_the_whole_text()
    {
        Model model = Kitchen.Model();
        model.Corrections.Learn("Pica la cebolla y el ajo.", "Mince onion and garlic!");
        Translation whole = new Translator(model, new() { Alternatives = 2 })
            .Translate("Lava la sartén.  Pica la cebolla y el ajo.", Token);

        Assert.Equal(("Wash the pan.  Mince onion and garlic!", false, 2), (whole.Text, whole.IsExactMatch, whole.Alternatives.Count));
        Assert.All(whole.SourceTokens, token => Assert.Equal(token.Text, whole.Source.Substring(token.Start, token.Text.Length)));
        Assert.All(whole.TargetTokens, token => Assert.Equal(token.Text, whole.Text.Substring(token.Start, token.Text.Length)));
        Assert.Contains(("ajo", "garlic"),
            whole.Links.Select(link => (whole.SourceTokens[link.Source].Text, whole.TargetTokens[link.Target].Text)));
    }

    [Fact]
    public void There_is_no_match_for_other_case_or_when_it_is_switched_off_or_left_out()
    {
        Assert.False(new Translator(Train(Kitchen.Options)).Translate("cierra todo.", Token).IsExactMatch);
        Assert.False(
            new Translator(Train(Kitchen.Options), new() { ExactMatches = false }).Translate("Cierra todo.", Token).IsExactMatch);
        Assert.False(
            new Translator(Train(Kitchen.Options with { KeepEvidence = false })).Translate("Cierra todo.", Token).IsExactMatch);
    }

    [Fact]
    public void A_wrapped_translation_still_takes_one_line()
    {
        using var folder = new TempFolder();
        Train(Kitchen.Options).Save(folder["m"]);
        Assert.Equal(["Open all.", "Close everything."],
            Tool.Pipe("Abre todo.\nCierra todo.\n", "translate", "-m", folder["m"]).Succeeded().Lines);
    }

    private static Model Train(TrainingOptions options) => Trainer.Train(Memory, options);
}
