using Firth.Engine;

namespace Firth.Tests.Learning;

public sealed class RetrainingTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public RetrainingTests() => Office.Model().Save(Path);

    private string Path => _folder["office.firth"];

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Corrections_become_training_text_once_and_hold_with_or_without_the_journal()
    {
        using (var old = Model.Open(Path))
        {
            old.Corrections.LearnAll([new("Draw", "Malen"), new("Show queue", "Schlange anzeigen")], null, Token);
            old.Corrections.Learn("Show queue", "Warteschlange anzeigen");
            old.Corrections.LearnWithin(new() { Project = "chess" }, [new("Draw", "Remis")], null, Token);
        }

        string lines = _folder.Write("lines", "Delete file\nDraw\n");
        Assert.Contains(
            "absorbed: 3. Pairs added: 2. Pairs replaced by a correction: 3.", Retrain("--compare", lines).Error, StringComparison.Ordinal);
        Assert.Contains("absorbed: 0. Pairs added: 0. Pairs replaced by a correction: 0.", Retrain().Error, StringComparison.Ordinal);
        using (var model = Model.Open(Path))
        {
            Assert.Equal(Office.Pairs.Length + 2 - 3, model.Describe().TrainingPairs);
            Assert.Equal("Remis", new Translator(model, new() { Project = "chess" }).Translate("Draw", Token).Text);
            Assert.Equal([false, false, false, true], model.Corrections.Latest().All.Select(pair => pair.Teaches));
            Assert.Throws<InputException>(() => model.Corrections.Withdraw(1));
        }

        File.Delete($"{Path}.corrections");
        using var alone = Model.Open(Path);
        Assert.Equal(("Malen", "Warteschlange anzeigen"), (alone.Translate("Draw"), alone.Translate("Show queue")));
        Assert.All(Office.Pairs.Where(pair => pair.Source.EndsWith("file", StringComparison.Ordinal)),
            pair => Assert.Equal(pair.Target, alone.Translate(pair.Source)));
    }

    [Fact]
    public void It_reports_held_out_quality_and_the_drafts_that_change()
    {
        IEnumerable<string> rows =
            from noun in Enumerable.Range(0, 15).Select(number => (char)('a' + number))
            from pair in Office.Pairs.Where(pair => pair.Source.EndsWith(" disk", StringComparison.Ordinal)).Take(9)
            select $"{pair.Source.Replace("disk", $"zork{noun}")}\t{pair.Target.Replace("Platte", $"Ding{noun}")}";
        ToolResult result = Retrain("--corpus", _folder.Write("more.tsv", $"en\tde\n{string.Join('\n', rows)}"));

        Assert.Matches(
            @"On 33 new pairs that were held out of a trial, chrF goes from [\d.]+ to [\d.]+, .* from 0 to [23]\d\.", result.Error);
        Assert.Matches(@"(?m)^Select zorka\t.+\tDinga auswählen$", result.Output);
    }

    [Fact]
    public void Another_name_gets_the_journal_and_the_old_model_stays()
    {
        byte[] before = File.ReadAllBytes(Path);
        using (var old = Model.Open(Path))
            old.Corrections.LearnWithin(new() { IsMessageOnly = true }, [new("Draw", "Malen")], null, Token);
        Tool.Run("retrain", "-m", Path, "-o", _folder["new.firth"], "--no-tune").Succeeded();

        using var model = Model.Open(_folder["new.firth"]);
        Assert.Equal("Malen", model.Translate("Draw"));
        Assert.Equal(before, File.ReadAllBytes(Path));
    }

    [Fact]
    public void A_model_of_release_1_gains_the_newer_methods_and_keeps_its_corrections()
    {
        using var old = Model.Open(Repository.PathOf("tests/Firth.Tests/Compatibility/version1.phrase.firth"));
        var retraining = new Retraining(old);
        using Model model = retraining.Train(retraining.Options with { Tune = false }, null, Token);

        Assert.Contains("near-matches", model.Describe().Methods);
        Assert.NotEmpty(old.Corrections.All);
        Assert.All(old.Corrections.All, one => Assert.Equal(old.Translate(one.Source), model.Translate(one.Source)));
    }

    [Fact]
    public void A_model_without_its_text_is_refused()
    {
        using Model bare = Trainer.Train(Office.Pairs, new("en", "de") { Tune = false, KeepEvidence = false }, null, Token);
        Assert.Contains("--no-evidence", Assert.Throws<InputException>(() => new Retraining(bare)).Message, StringComparison.Ordinal);
    }

    private ToolResult Retrain(params string[] flags) => Tool.Run(["retrain", "-m", Path, "-o", Path, "--no-tune", .. flags]).Succeeded();
}
