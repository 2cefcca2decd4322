using System.Text.Json;
using Firth.Decoding;
using Firth.Engine;
using Firth.Formats;
using Firth.Text;

namespace Firth.Tests.Learning;

public sealed class NearMatchTests
{
    private const string Like = "The server could not open the folder because its name is too long.";

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Theory]
    [InlineData(DecoderKind.Phrase)]
    [InlineData(DecoderKind.Hierarchical)]
    public void Only_what_differs_from_a_near_match_is_translated(DecoderKind decoder)
    {
        Model model = Kitchen.Model(decoder);
        model.Corrections.Learn(
            "Si no tienes tiempo, corta la cebolla con un cuchillo grande y sirve la sopa.",
            "Cut the onion with a large knife and serve the soup, should time be short.");
        Translation draft =
            new Translator(model).Translate("Si no tienes tiempo, corta la zanahoria con un cuchillo grande y sirve la sopa.", Token);

        Assert.Equal("Cut the carrot with a large knife and serve the soup, should time be short.", draft.Text);
        Assert.Equal((TranslationOrigin.NearMatch, 94, false), (draft.Origin, draft.MatchPercent, draft.IsExactMatch));
        Assert.Equal(1, draft.Matches[0].CorrectionId);
        IReadOnlyDictionary<string, float> weights = model.Describe().Weights;
        Assert.Equal(draft.Score, draft.Features.Sum(feature => feature.Value * weights[feature.Key]), 0.01);
    }

    [Fact]
    public void A_repair_keeps_the_new_texts_numbers_and_placeholders()
    {
        Model model = Kitchen.Model();
        model.Corrections.Learn("Hornea el pan de %s durante 20 minutos en el horno.", "In the oven, bake the bread of %s for 20 minutes.");
        string draft = model.Translate("Hornea el pan de {name} durante 45 minutos en el horno.");
        Assert.Equal("In the oven, bake the bread of {name} for 45 minutes.", draft);
    }

    [Fact]
    public void A_match_shows_its_percentage_differences_file_context_and_date()
    {
        MemoryMatch match = new Translator(Office.Model()).Translate(Like, Token).Matches[0];

        Assert.Equal((92, "files.po", "error", 2024), (match.Percent, match.File, match.Context, match.Date?.Year));
        Assert.Equal([new() { Text = "folder", Start = 30, MatchText = "file", MatchStart = 30 }], match.Differences);
    }

    [Fact]
    public void An_exact_match_says_how_often_it_was_seen_and_disputed()
    {
        Translation draft = new Translator(Office.Model()).Translate("Draw", Token);

        Assert.Equal((TranslationOrigin.Approved, 100), (draft.Origin, draft.MatchPercent));
        Assert.Equal(
            [("Zeichnen", 100, 2, 1), ("Ziehen", 100, 1, 2)],
                draft.Matches.Select(one => (one.Target, one.Percent, one.Seen, one.Disputed)));
    }

    [Fact]
    public void Matches_reach_the_json_of_a_saved_model()
    {
        using var folder = new TempFolder();
        Office.Model().Save(folder["m"]);
        string json = Tool.Run("translate", "-m", folder["m"], "--json", "-i", folder.Write("in", Like)).Succeeded().Output;

        JsonElement match = JsonDocument.Parse(json).RootElement.GetProperty("matches")[0];
        Assert.Equal((92, "files.po"), (match.GetProperty("percent").GetInt32(), match.GetProperty("file").GetString()));
        Assert.Equal("file", match.GetProperty("differences")[0].GetProperty("matchText").GetString());
    }

    [Theory]
    [InlineData("20240101T000000Z", "20100101T000000Z", "Sichern")]
    [InlineData("20100101T000000Z", "20240101T000000Z", "Speichern")]
    [InlineData("never", "", "Speichern")]
    public void Of_translations_that_are_equally_common_the_newest_wins(string firstDate, string secondDate, string expected)
    {
        using var folder = new TempFolder();
        string path = folder.Write("m.tmx", $"<tmx><body>{Unit(firstDate, "Sichern")}{Unit(secondDate, "Speichern")}</body></tmx>");
        using Model model = Trainer.Train(CorpusReader.Read([path], "en", "de"), new("en", "de"), null, Token);
        Assert.Equal(expected, model.Translate("Save"));

        static string Unit(string date, string target) =>
            $"""<tu changedate="{date}"><tuv xml:lang="en"><seg>Save</seg></tuv><tuv xml:lang="de"><seg>{target}</seg></tuv></tu>""";
    }

    [Fact]
    public void A_catalogues_pairs_know_their_file_and_date()
    {
        using var folder = new TempFolder();
        string path = folder.Write(
            "a.po", "msgid \"\"\nmsgstr \"Language: de\\nPO-Revision-Date: 2023-02-01 10:30+0100\\n\"\n\nmsgid \"a\"\nmsgstr \"b\"\n");
        SentencePair pair = Assert.Single(CorpusReader.Read([path], "en", "de"));
        Assert.Equal((path, new DateTimeOffset(2023, 2, 1, 9, 30, 0, TimeSpan.Zero)), (pair.File, pair.Date));
    }
}
