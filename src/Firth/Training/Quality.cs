using Firth.Evaluation;
using Firth.Infrastructure;
using Firth.Methods.Common;
using Firth.Pipeline.Core;
using Firth.Text;

namespace Firth.Training;

/// <summary>How well a model translates pairs that it has not seen, judged on its own lower-case words. Both run from 0 to 100.</summary>
internal readonly record struct Quality(double Chrf, double Bleu)
{
    /// <summary>With fewer pairs, chance moves the figures by more than five points.</summary>
    public const int FewestPairs = 30;

    /// <summary>More words would sharpen the figures by less than a point.</summary>
    public const int EnoughWords = 6000;

    public static Quality Of(ModelContents model, TuningSet set, Job job)
    {
        string[][] drafts = new TuningDecoder(model, set, listLength: 1).Translate(job);
        var chrf = new ChrfMetric([.. set.Pairs.Select(pair => new[] { string.Join(' ', pair.Reference) })], wordOrder: 0);
        double[] sum = drafts.Select((draft, pair) => chrf.Measure(pair, string.Join(' ', draft)))
            .Aggregate((total, one) => [.. total.Zip(one, (left, right) => left + right)]);
        var words = new Vocabulary.Builder();
        BleuStatistics bleu = drafts.Zip(set.Pairs, (draft, pair) => new Bleu(Number(pair.Reference)).Measure(Number(draft)))
            .Aggregate((total, one) => total + one);
        return new(Math.Round(chrf.Score(sum), 2), Math.Round(100 * bleu.Score, 2));

        int[] Number(string[] sentence) => Array.ConvertAll(sentence, word => words.Add(word));
    }

    /// <summary>What to tell the user to expect. The bands are rules of thumb.</summary>
    public static string Describe(double chrf)
    {
        string outlook = chrf switch
        {
            < 35 => "help with words and phrases, but no usable drafts",
            < 50 => "rough drafts, most of which must be rewritten",
            < 65 => "drafts that are worth revising, with a mistake in most sentences",
            _ => "drafts that need light revision",
        };
        return FormattableString.Invariant($"On pairs that it had not seen, the model scores chrF {chrf:F0} of 100. ")
            + $"For text like them, expect {outlook}. Text of another kind will fare worse.";
    }

    public ModelContents NoteIn(ModelContents model) =>
        model with { Settings = model.Settings with { HeldOutChrf = Chrf, TuningBleu = Bleu } };
}
