using Firth.Engine;

namespace Firth.Tests.Compatibility;

/// <summary>
/// The files here were written in the format that their names give, from the first 60 pairs of the sample. They stand for users' files,
/// so they are never regenerated: a later format gets files of its own beside them.
/// </summary>
public sealed class StoredFileTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("version1.phrase")]
    [InlineData("version1.hiero")]
    [InlineData("version1.published")]
    [InlineData("version2.phrase")]
    [InlineData("version2.network")]
    public void A_model_gives_the_translations_and_scores_that_it_gave(string name)
    {
        string[] expected = File.ReadAllLines(Stored($"{name}.expected"));
        string[] found =
            Tool.Pipe(File.ReadAllText(Stored("version1.input")), "translate", "-m", Copy($"{name}.firth"), "--nbest", "1")
            .Succeeded().Lines;

        Assert.Equal(expected.Select(line => line.Split('\t')[2]), found.Select(line => line.Split('\t')[2]));
        Assert.Equal(expected.Select(Score), found.Select(Score), (one, other) => Math.Abs(one - other) < 0.01);

        static double Score(string line) => double.Parse(line.Split('\t')[1], System.Globalization.CultureInfo.InvariantCulture);
    }

    [Theory]
    [InlineData("version1.phrase.firth")]
    [InlineData("version2.phrase.firth")]
    public void A_model_gives_back_its_pairs_as_they_were_written_also_once_saved_again(string name)
    {
        using (var stored = Model.Open(Copy(name)))
            stored.Save(_folder["again.firth"]);
        using var model = Model.Open(_folder["again.firth"]);

        Assert.Equal(
            Sample.Pairs[..60].Select(pair => (pair.Source, pair.Target)),
            Enumerable.Range(0, 60).Select(model.Contents.CreateTrainedPairs().Text).Select(pair => (pair.Source, pair.Target)));
    }

    [Fact]
    public void A_journal_gives_its_corrections_less_the_withdrawn_one()
    {
        Copy("version1.phrase.firth.corrections");
        using var model = Model.Open(Copy("version1.phrase.firth"));

        Assert.Equal(
            [("Lava el perol.", "Wash the cauldron."), ("Añade el ñame.", "Add the yam.")],
            model.Corrections.All.Select(correction => (correction.Source, correction.Target)));
        Assert.Contains("yam", new Translator(model).Translate("Corta el ñame.").Text);
    }

    [Theory]
    [InlineData("version1.aligner")]
    [InlineData("version1.phrase.firth")]
    public void An_aligner_gives_the_links_that_it_gave(string name) => Assert.Equal(
        File.ReadAllLines(Stored($"{name}.links")),
        Tool.Run("align", "-m", Copy(name), "--corpus", _folder.Write("pairs.tsv", File.ReadAllText(Stored("version1.pairs"))))
        .Succeeded().Lines);

    [Fact]
    public void A_language_model_gives_the_scores_that_it_gave() => Assert.Equal(
        File.ReadAllLines(Stored("version1.lm.expected")),
        Tool.Pipe(File.ReadAllText(Stored("version1.input")), "lm", "query", "-m", Stored("version1.lm")).Succeeded().Lines);

    private static string Stored(string name) => Repository.PathOf($"tests/Firth.Tests/Compatibility/{name}");

    // Opening a model may create files beside it.
    private string Copy(string name) => _folder.Write(name, File.ReadAllBytes(Stored(name)));
}
