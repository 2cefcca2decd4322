using Firth.Decoding;
using Firth.Decoding.Features;
using Firth.Engine.Translating;
using Firth.Infrastructure;
using Firth.Text;
using Firth.Tuning;

namespace Firth.Engine.Training;

/// <summary>Connects a model's decoder to the <see cref="Tuner"/>.</summary>
internal sealed class ModelTuner
{
    private const int ListLength = 100;

    private readonly ModelContents _model;
    private readonly TuningSet _set;
    private readonly Job _job;

    // The model's target words, and after them those that only the references have.
    private readonly Vocabulary _words;

    private ModelTuner(ModelContents model, TuningSet set, Job job)
    {
        (_model, _set, _job) = (model, set, job);
        var words = new Vocabulary.Builder(model.TargetVocabulary);
        foreach (string word in set.Pairs.SelectMany(pair => pair.Reference))
            words.Add(word);
        _words = words.Build();
    }

    /// <summary>The model with tuned weights. Tuning starts from the weights that it has.</summary>
    public static ModelContents Tune(ModelContents model, TuningSet set, TuningSettings settings, Job job)
    {
        var tuner = new ModelTuner(model, set, job);
        FeatureSet features = model.CreateDecoder().Features;
        int[] fixedFeatures = [.. features.Dimensions.Index().Where(entry => !entry.Item.IsTuned).Select(entry => entry.Index)];
        int[][][] references = [.. set.Pairs.Select(pair => new[] { tuner._words.FindAll(pair.Reference) })];
        TuningResult result = Tuner.Tune(features.Weights, references, tuner.Decode, settings with { FixedFeatures = fixedFeatures }, job);
        return model with { Settings = model.Settings with { Weights = features.Name(result.Weights), TuningBleu = Math.Round(result.Bleu, 2) } };
    }

    private Candidate[][] Decode(float[] weights)
    {
        var lists = new Candidate[_set.Pairs.Count][];
        _job.For(lists.Length, _model.CreateDecoder, (sentence, decoder) =>
        {
            weights.CopyTo(decoder.Features.Weights, 0);
            Draft draft = Draft.Split(_model, _set.Pairs[sentence].Source, ListLength).Single();
            draft.Decode(decoder, _model.Settings.Limits, _job.Cancellation);
            lists[sentence] = Array.ConvertAll(draft.Hypotheses, hypothesis => new Candidate(WordsOf(draft.Sentence, hypothesis), hypothesis.Features));
        });
        return lists;
    }

    private int[] WordsOf(Sentence sentence, Hypothesis hypothesis) =>
        Array.ConvertAll(hypothesis.Words, word => sentence.IsKnownTarget(word) ? word : _words.Find(sentence.TargetSpelling(word)));
}
