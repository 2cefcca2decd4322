using Firth.Decoding;
using Firth.Decoding.Features;
using Firth.Infrastructure;
using Firth.Tuning;

namespace Firth.Methods.Subwords;

/// <summary>Sets a view's weights as if it were the only translator.</summary>
internal static class ViewTuner
{
    private const int ListLength = 60, Rounds = 3;

    /// <summary>The weights, and their BLEU over <see cref="LetterRuns"/>.</summary>
    public static (IReadOnlyDictionary<string, float> Weights, double Score) Tune(
        View view, (Sentence Source, string[] Reference)[] pairs, Job job)
    {
        FeatureSet features = view.CreateDecoder(new Dictionary<string, float>()).Features;
        var settings = new TuningSettings { MaxRounds = Rounds, CountsLetters = true, FixedFeatures = features.Fixed };
        int[][][] references = Array.ConvertAll(pairs, pair => new[] { LetterRuns.Of(pair.Reference) });
        TuningResult result = Tuner.Tune(features.Weights, references, Decode, settings, job);
        return (features.Name(result.Weights), result.Bleu);

        Candidate[][] Decode(float[] weights)
        {
            var lists = new Candidate[pairs.Length][];
            job.For(lists.Length, () => view.CreateDecoder(features.Name(weights)), (pair, decoder) =>
            {
                var cut = new CutSentence(view, pairs[pair].Source, isName: _ => false, columns: []);
                Hypothesis[] found = decoder.Decode(cut.Pieces, View.Limits, ListLength, cancellation: job.Cancellation);
                lists[pair] = Array.ConvertAll(found, one => new Candidate(LetterRuns.Of(cut.Join(one).Words), one.Features));
            });
            return lists;
        }
    }
}
