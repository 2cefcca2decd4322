using Firth.Decoding;
using Firth.Infrastructure;
using Firth.Methods.Common;
using Firth.Methods.Subwords;
using Firth.Pipeline.Core;

namespace Firth.Training;

/// <summary>
/// Tunes a model that has views, and keeps them only if the held-out pairs are then translated better than by words alone.
/// </summary>
internal static class SubwordTuning
{
    // Each sentence is searched once for each view, so fewer are tuned on.
    private const int MostWords = 10_000;

    // Views make a model several times slower and larger, and have more weights with which to fit these very pairs.
    private const double LeastGain = 0.75;

    /// <param name="model">The model with its views.</param>
    /// <param name="set">Pairs that it has not seen.</param>
    /// <param name="tune">Tunes the search of words.</param>
    /// <param name="job">Threads and progress.</param>
    public static ModelContents Tune(ModelContents model, TuningSet set, Func<ModelContents, TuningSet, ModelContents> tune, Job job)
    {
        if (model.Part<SubwordPart>() is not { } part)
            return tune(model, set);
        (model, set) = (model with { Settings = model.Settings with { IsTunedOnLetters = true } }, set.Sample(MostWords));
        ModelContents words = tune(model.Without(SubwordPart.Name), set);

        Dictionary<string, float> viewWeights = [];
        (Sentence, string[])[] pairs =
            [.. set.Pairs.Select(pair => (Draft.Split(words, pair.Source, 1).Single().Sentence, pair.Reference))];
        foreach ((int index, View view) in part.Views.Index())
        {
            job.Report("Tuning pieces of words", (double)index / part.Views.Count);
            foreach ((string name, float weight) in ViewTuner.Tune(view, pairs, job with { Progress = null }).Weights)
                viewWeights[SubwordPart.PrefixOf(index) + name] = weight;
        }

        var remembering = new SubwordPart(part.Views) { Remembered = new() };
        ModelContents both = model with { Parts = [.. model.Parts.Select(other => other == part ? remembering : other)] };
        both = tune(both with { Settings = both.Settings with { Weights = viewWeights } }, set);

        (Quality alone, Quality together) = (Quality.Of(words, set, job), Quality.Of(both, set, job));
        return Helps(alone, together, job) ? together.NoteIn(model with { Settings = both.Settings }) : alone.NoteIn(words);
    }

    /// <summary>Makes the same choice with the default weights, where there are pairs to judge by but too few to tune on.</summary>
    public static ModelContents Choose(ModelContents model, TuningSet set, Job job)
    {
        if (model.Part<SubwordPart>() is null)
            return model;
        ModelContents words = model.Without(SubwordPart.Name);
        return Helps(Quality.Of(words, set, job), Quality.Of(model, set, job), job) ? model : words;
    }

    private static bool Helps(Quality alone, Quality together, Job job)
    {
        bool helps = together.Chrf >= alone.Chrf + LeastGain;
        job.Note(FormattableString.Invariant($"On held-out pairs, pieces of words take chrF from {alone.Chrf:F1} to {together.Chrf:F1}, ")
            + (helps ? "and are kept." : "and are left out."));
        return helps;
    }
}
