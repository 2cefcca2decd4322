using Firth.Engine;
using Firth.Learning;
using Firth.Messages;
using Firth.Pipeline;
using Firth.Text;

namespace Firth.Tests.Learning;

/// <summary>Corrections do no harm beyond where they are meant.</summary>
public sealed class ScopeTests
{
    private static readonly SentencePair Shallot = new("Pica la cebolla y el ajo.", "Chop the shallot and the garlic.");

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Fact]
    public void A_name_that_is_left_untranslated_does_not_undo_its_words()
    {
        Model model = Office.Model();
        model.Corrections.Learn("Instant Save", "Instant Save");
        Assert.Equal(("Instant Save", "Kurve speichern"), (model.Translate("Instant Save"), model.Translate("Save curve")));
        Assert.Equal("Wort speichern", model.Translate("Save word"));
    }

    [Fact]
    public void One_pair_of_a_whole_file_decides_its_own_message_and_no_other()
    {
        Model model = Kitchen.Model();
        model.Corrections.LearnAll([.. Sample.Pairs.Where(pair => !pair.Source.Contains("ceboll")).Take(300), Shallot], null, Token);
        Assert.Equal((Shallot.Target, "Fry the onion."), (model.Translate(Shallot.Source), model.Translate("Fríe la cebolla.")));
    }

    [Fact]
    public void A_correction_for_one_message_teaches_no_other()
    {
        Model model = Kitchen.Model();
        model.Corrections.LearnWithin(new() { IsMessageOnly = true }, [Shallot], null, Token);
        Assert.Equal((Shallot.Target, "Fry the onion."), (model.Translate(Shallot.Source), model.Translate("Fríe la cebolla.")));
    }

    [Theory]
    [InlineData("bistro", "shallot")]
    [InlineData("canteen", "onion")]
    [InlineData(null, "onion")]
    public void A_correction_for_one_project_touches_no_other(string? project, string word)
    {
        Model model = Kitchen.Model();
        model.Corrections.LearnWithin(new() { Project = "bistro" }, [Shallot], null, Token);
        var translator = new Translator(model, new() { Project = project });

        Assert.Contains(word, translator.Translate(Shallot.Source, Token).Text, StringComparison.Ordinal);
        Translation other = translator.Translate("Fríe la cebolla.", Token);
        Assert.Equal($"Fry the {word}.", other.Text);
        Assert.Equal(project == "bistro", translator.Translate(Shallot.Source, Token).Matches.Any(match => match.CorrectionId == 1));
    }

    [Fact]
    public void Corrections_of_one_text_in_two_contexts_both_stand()
    {
        Model model = Office.Model();
        model.Corrections.LearnAll([new("Draw", "Remis") { Context = "chess" }, new("Draw", "Malen") { Context = "tool" }], null, Token);
        Message[] messages =
            [.. ((string[])["chess", "tool"]).Select(key => Message.Read(new Segment("Draw").WithContext(key), Dialect.Plain))];

        Assert.Equal(
            ["Remis", "Malen"],
            new TranslationPipeline(model.Live, new()).TranslateTogether(messages, [], new()).Select(outcome => outcome.Segment.Text));
    }

    [Fact]
    public void A_correction_with_a_shortcut_does_not_overrule_the_approved_text_without_one()
    {
        Model model = Office.Model();
        model.Corrections.Learn("_Delete file", "Datei _entfernen");
        Assert.Equal(("Datei _entfernen", "Datei löschen"), (model.Translate("_Delete file"), model.Translate("Delete file")));
    }

    [Fact]
    public void The_command_scopes_and_learns_a_file_only_once()
    {
        using var folder = new TempFolder();
        string[] learn = ["learn", "-m", Kitchen.File(folder), "--corpus", folder.Write("a.tsv", "es\ten\nsal fina\ttable salt\n")];
        Tool.Run([.. learn, "--project", "bistro", "--message-only"]).Succeeded();

        Assert.Contains(
            "learned: 0", Tool.Run([.. learn, "--project", "bistro", "--message-only"]).Succeeded().Error, StringComparison.Ordinal);
        using var model = Model.Open(learn[2]);
        Correction correction = Assert.Single(model.Corrections.All);
        Assert.Equal(("a.tsv", new CorrectionScope { Project = "bistro", IsMessageOnly = true }), (correction.File, correction.Scope));
        Assert.Equal(
            "table salt\n",
            Tool.Run("translate", "-m", learn[2], "--project", "bistro", "-i", folder.Write("in", "sal fina")).Succeeded().Output);
        Tool.Run([.. learn[..3], "--list", "--project", "bistro"]).Refused("--project");
    }
}
