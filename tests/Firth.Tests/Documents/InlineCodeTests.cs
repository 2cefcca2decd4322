using System.Text;
using Firth.Engine;

namespace Firth.Tests.Documents;

/// <summary>Where a trained model puts the codes of a document.</summary>
public class InlineCodeTests
{
    [Theory]
    [InlineData("<span>P</span>ica la cebolla.", "<span>Chop</span> the onion.")]
    [InlineData("Pica <a>la ce</a>bolla.", "Chop <a>the onion</a>.")]
    [InlineData("Pica la ce<b>bo</b>lla.", "Chop the <b>onion</b>.")]
    [InlineData("Pica la cebolla.<sup>3</sup> Lava la sartén.", "Chop the onion.<sup>3</sup> Wash the pan.")]
    [InlineData("Pica la cebolla<sup><a>[2]</a></sup> y el ajo.", "Chop the onion<sup><a>[2]</a></sup> and the garlic.")]
    public void Formatting_cuts_no_word_and_a_note_stays_behind_its_own(string source, string expected)
    {
        Assert.Equal($"<p>{expected}</p>", Translate("a.html", $"<p>{source}</p>"));
        Assert.Equal(expected, NewTranslator().Translate(source).Text);
    }

    [Theory]
    [InlineData("<x id='START_LINK_1'/>", "<x id='CLOSE_LINK'/>")]
    [InlineData("<ph id='1'>&lt;b&gt;</ph>", "<ph id='2'>&lt;/b&gt;</ph>")]
    public void Lone_codes_that_are_really_a_pair_follow_their_words(string opening, string closing) => Assert.Contains(
        $">Add the {opening}white{closing} wine.</target>", Translate("a.xlf", Unit("", $"Añade el vino {opening}blanco{closing}.")));

    [Theory]
    [InlineData(14, 1)]
    [InlineData(15, 0)]
    public void A_draft_past_its_units_width_gets_a_warning(int width, int warnings)
    {
        var progress = new RecordedProgress();
        string unit = Unit($" maxwidth='{width}' size-unit='char'", "Pica <g id='1'>la cebolla</g>.");

        Assert.Contains("Chop <g id='1'>the onion</g>.", Translate("a.xlf", unit, progress));
        Assert.Equal(warnings, progress.Warnings.Count(warning => warning.Contains("has 15 characters")));
    }

    [Fact]
    public void A_shortcut_inside_a_compound_changes_no_word() => Assert.Equal(
        NewTranslator().Translate("Pica cebolla-tomate").Text, NewTranslator().Translate("Pica ce_bolla-tomate").Text.Replace("_", ""));

    [Fact]
    public void A_model_that_never_met_a_variable_places_it_as_a_number()
    {
        using Model model =
            Trainer.Train([new("tengo 2 gatos", "cats 2 mine"), new("tengo", "mine"), new("gatos", "cats")], new("es", "en"));
        Assert.Equal("cats %count% mine", new Translator(model).Translate("tengo %count% gatos").Text);
    }

    private static string Unit(string attributes, string source) =>
        $"<xliff version='1.2'><file><trans-unit{attributes}><source>{source}</source></trans-unit></file></xliff>";

    private static Translator NewTranslator() => new(Sample.ModelFor(default), new() { ExactMatches = false });

    private static string Translate(string name, string text, RecordedProgress? progress = null)
    {
        using var output = new MemoryStream();
        NewTranslator().TranslateDocument(new MemoryStream(Encoding.UTF8.GetBytes(text)), output, name, progress: progress);
        return Encoding.UTF8.GetString(output.ToArray());
    }
}
