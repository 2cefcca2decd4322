using Firth.Engine;
using Firth.Pipeline.Judging;
using Firth.Text;
using Firth.Training;

namespace Firth.Tests.Learning;

public sealed class CalibrationTests
{
    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Fact]
    public void Fitting_finds_how_often_each_kind_is_right_and_leaves_other_clues_alone()
    {
        float[] draft = Clues(Clue.Draft), match = Clues(Clue.Match), unmet = Clues(Clue.MatchIsCopy);
        var fitted = new Calibration(
            Calibration.Fit(
                [.. Enumerable.Range(0, 2000).SelectMany(count => new[] { (draft, count % 10 < 2), (match, count % 10 < 9) })]));

        Assert.Equal(0.2, fitted.Chance(draft), 0.015);
        Assert.Equal(0.9, fitted.Chance(match), 0.015);
        Assert.Equal(new Calibration(null).Chance(unmet), fitted.Chance(unmet), 0.001);

        static float[] Clues(Clue only) => [.. Enum.GetValues<Clue>().Select(clue => clue == only ? 1f : 0)];
    }

    [Fact]
    public void Only_a_correction_is_certain_and_a_disputed_match_is_less_sure_than_a_unanimous_one()
    {
        Model model = Office.Model();
        model.Corrections.Learn("Show queue", "Warteschlange anzeigen");
        float[] confidences = [.. new Translator(model).TranslateAll(["Show queue", "Copy image", "Line:", "Frobnicate the word"], Token)
            .Select(draft => draft.Confidence)];

        Assert.Equal(1, confidences[0]);
        Assert.Equal(confidences.Distinct().OrderDescending(), confidences);
    }

    [Fact]
    public void A_model_is_surer_of_itself_where_its_held_out_drafts_were_right()
    {
        SentencePair[] unseen =
            [.. Office.Pairs.Where(pair => pair.Source.Length < 20).Select(pair => pair with { Source = $"{pair.Source}!" })];
        Model model = Office.Model();
        Assert.InRange(Confidence(pair => model.Translate(pair.Source)), 0.7, 1);
        Assert.InRange(Confidence(_ => "something else"), 0, 0.15);

        float Confidence(Func<SentencePair, string> reference)
        {
            SentencePair[] pairs = Array.ConvertAll(unseen, pair => pair with { Target = reference(pair) });
            var translator = new Translator(new(Calibrator.Calibrate(model.Contents, pairs, new())));
            return unseen.Take(20).Average(pair => translator.Translate(pair.Source, Token).Confidence);
        }
    }

    [Theory]
    [InlineData(20, 4)]
    [InlineData(3, 0)]
    public void Whole_files_are_held_out_where_there_are_enough(int fileCount, int expected)
    {
        var text = Corpus.FromWords(Enumerable.Range(0, 4000).Select(pair => new[] { "a", "b", $"{(pair % 10 == 0 ? 0 : pair)}" }));
        int[] files = [.. Enumerable.Range(0, text.Count).Select(pair => pair * fileCount / text.Count)];
        var heldOut = HeldOut.Choose(new(text, text), files, seed: 1);

        Assert.Equal(expected, heldOut.Files);
        Assert.Equal(expected, heldOut.Removed.CountBy(pair => files[pair]).Count(file => file.Value == text.Count / fileCount));
        Assert.All(heldOut.ForTuning, one => Assert.True(one.Pair % 10 > 0 && heldOut.Removed.Contains(one.Pair)));
        Assert.Contains(heldOut.ForCalibration, one => one.Pair % 10 == 0);
    }
}
