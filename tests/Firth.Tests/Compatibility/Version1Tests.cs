using Firth.Engine;

namespace Firth.Tests.Compatibility;

/// <summary>
/// The files here were written in format 1, from the first 60 pairs of the sample. They stand for users' files, so they are never
/// regenerated: a later format gets files of its own beside them.
/// </summary>
public sealed class Version1Tests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("phrase")]
    [InlineData("hiero")]
    [InlineData("published")]
    public void A_model_gives_the_translations_and_scores_that_it_gave(string name)
    {
        string[] expected = File.ReadAllLines(Stored($"version1.{name}.expected"));
        string[] found =
            Tool.Pipe(File.ReadAllText(Stored("version1.input")), "translate", "-m", Copy($"version1.{name}.firth"), "--nbest", "1")
            .Succeeded().Lines;

        Assert.Equal(expected.Select(line => line.Split('\t')[2]), found.Select(line => line.Split('\t')[2]));
        Assert.Equal(expected.Select(Score), found.Select(Score), (one, other) => Math.Abs(one - other) < 0.01);

        static double Score(string line) => double.Parse(line.Split('\t')[1], System.Globalization.CultureInfo.InvariantCulture);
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
