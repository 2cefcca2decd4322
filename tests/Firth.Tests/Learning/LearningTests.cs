using Firth.Decoding;
using Firth.Engine;
using Firth.Formats;
using Firth.Learning;
using Firth.Text;

namespace Firth.Tests.Learning;

public sealed class LearningTests
{
    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Theory]
    [InlineData(DecoderKind.Phrase)]
    [InlineData(DecoderKind.Hierarchical)]
    public void A_new_word_is_used_in_the_next_sentence_until_it_is_withdrawn(DecoderKind decoder)
    {
        Model model = Kitchen.Model(decoder);
        Translation before = new Translator(model).Translate("Lava el perol.", Token);
        Correction correction = model.Corrections.Learn("Calienta el perol en la cocina.", "Heat the MegaPot in the kitchen.");

        Translation after = new Translator(model).Translate("Lava el perol.", Token);
        Assert.Equal("Wash the MegaPot.", after.Text);
        Assert.Contains(after.Phrases, phrase => phrase.Origin == PhraseOrigin.Correction);
        Assert.Equal((true, false), (before.SourceTokens[2].IsUnknown, after.SourceTokens[2].IsUnknown));
        IReadOnlyDictionary<string, float> weights = model.Describe().Weights;
        Assert.Equal(after.Score, after.Features.Sum(feature => feature.Value * weights[feature.Key]), 0.01);

        model.Corrections.Withdraw(correction.Id);
        Assert.Equal(before.Score, new Translator(model).Translate("Lava el perol.", Token).Score);
    }

    [Theory]
    [InlineData(DecoderKind.Phrase)]
    [InlineData(DecoderKind.Hierarchical)]
    public void One_correction_overrules_a_well_known_translation_and_a_later_one_overrules_it(DecoderKind decoder)
    {
        Model model = Kitchen.Model(decoder);
        Assert.Equal("Fry the onion.", model.Translate("Fríe la cebolla."));
        model.Corrections.Learn("Pica la cebolla y el ajo.", "Chop the shallot and the garlic.");
        Assert.Equal("Fry the shallot.", model.Translate("Fríe la cebolla."));
        model.Corrections.Learn("Pica la cebolla y el ajo.", "Chop the scallion and the garlic.");
        Assert.Equal("Fry the scallion.", model.Translate("Fríe la cebolla."));
    }

    [Fact]
    public void A_model_without_an_aligner_links_by_its_rules()
    {
        var model = new Model(Kitchen.Model().Contents with { Aligner = null });
        model.Corrections.Learn("Calienta el perol grande en la cocina.", "Heat the large cauldron in the kitchen.");
        Assert.Equal("Wash the cauldron.", model.Translate("Lava el perol."));
    }

    [Fact]
    public void The_scale_of_the_weights_does_not_change_what_corrections_do()
    {
        Model plain = Kitchen.Model();
        var tripled = new Model(plain.Contents with
        {
            Settings = plain.Contents.Settings with
            {
                Weights = plain.Describe()
                .Weights.ToDictionary(weight => weight.Key, weight => 3 * weight.Value)
            },
        });
        float[] scores = Array.ConvertAll([plain, tripled], model =>
        {
            model.Corrections.Learn("Fríe el ajo.", "Fry the garlic.");
            return new Translator(model).Translate("Pica el ajo.", Token).Score;
        });
        Assert.Equal(3 * scores[0], scores[1], 0.01);
    }

    [Fact]
    public async Task Translating_goes_on_while_another_thread_learns_and_withdraws()
    {
        Model model = Kitchen.Model();
        model.Corrections.Learn("Calienta el perol.", "Heat the cauldron.");
        var learning = Task.Run(
            () =>
            {
                for (int count = 0; count < 200; count++)
                {
                    Correction correction = model.Corrections.Learn($"Bate {count} huevos.", $"Beat {count} eggs.");
                    Assert.True(count % 20 > 0 || model.Corrections.Withdraw(correction.Id));
                }
            },
            Token);
        do
            Assert.Equal("Wash the cauldron.", model.Translate("Lava el perol."));
        while (!learning.IsCompleted);
        await learning;
        Assert.Equal(191, model.Corrections.All.Count);
    }

    [Fact]
    public void Saving_takes_the_corrections_along_once_and_retraining_keeps_them()
    {
        using var folder = new TempFolder();
        Model model = Kitchen.Model();
        Correction correction = model.Corrections.Learn("Calienta el perol.", "Heat the cauldron.");
        Assert.Null(model.Corrections.Path);
        model.Save(folder["m"]);
        model.Save(folder["m"]);
        Kitchen.Model(DecoderKind.Hierarchical).Save(folder["m"]);

        using var opened = Model.Open(folder["m"]);
        Assert.Equal([correction], opened.Corrections.All);
        Assert.Equal("Wash the cauldron.", opened.Translate("Lava el perol."));
    }

    [Fact]
    public void Odd_pairs_are_learned_or_refused_but_never_break_the_model()
    {
        Model model = Kitchen.Model();
        string lengthy = string.Join(' ', Enumerable.Repeat("sal", 1500));
        model.Corrections.LearnAll(
            [new(lengthy, "lots of salt"), new("<br/>", "<hr/>"), new("Pica %s.", "Chop it."), new("<s> |||", "</s>")], null, Token);
        Assert.Equal("lots of salt", model.Translate(lengthy));
        Assert.Contains("%d", model.Translate("Pica %d."), StringComparison.Ordinal);
        Assert.Throws<InputException>(() => model.Corrections.Learn("sal", " "));
        Assert.Throws<InputException>(() => model.Corrections.Learn(new('a', 100_001), "salt"));
        model.Dispose();
        Assert.Throws<ObjectDisposedException>(() => model.Corrections.Learn("sal", "salt"));
    }

    [Fact]
    public void The_command_learns_lists_exports_and_withdraws_and_an_open_model_follows()
    {
        using var folder = new TempFolder();
        string path = Kitchen.File(folder);
        using var serving = Model.Open(path);
        Tool.Run("learn", "-m", path).Refused("--corpus");
        ToolResult learned = Tool.Run(
            "learn", "-m", path, "--source", folder.Write("es", "Calienta el perol.\n\nSal & <b>ajo</b>\n"),
            "--target", folder.Write("en", "Heat the cauldron.\nlost\nSalt & <b>garlic</b>\n"), "--export", folder["out.tmx"])
                .Succeeded();
        Assert.Contains("left out", learned.Error, StringComparison.Ordinal);
        Assert.Equal("Wash the cauldron.", serving.Translate("Lava el perol."));
        Assert.Equal(
            [new SentencePair("Calienta el perol.", "Heat the cauldron."), new("Sal & <b>ajo</b>", "Salt & <b>garlic</b>")],
            CorpusReader.Read([folder["out.tmx"]], "es", "en"));

        Tool.Run("learn", "-m", path, "--withdraw", "1", "7").Refused("no correction 7");
        Assert.Matches(
            @"^2\t[-\d]+T[:\d]+Z\tSal & <b>ajo</b>\tSalt & <b>garlic</b>\n$",
                Tool.Run("learn", "-m", path, "--withdraw", "1", "--list").Succeeded().Output);
        Assert.DoesNotContain("cauldron", serving.Translate("Lava el perol."), StringComparison.Ordinal);
    }
}
