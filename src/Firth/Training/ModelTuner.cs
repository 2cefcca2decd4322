using Firth.Decoding.Features;
using Firth.Distribution;
using Firth.Infrastructure;
using Firth.Methods.Common;
using Firth.Pipeline.Core;
using Firth.Tuning;

namespace Firth.Training;

/// <summary>Connects a model's decoder to the <see cref="Tuner"/>.</summary>
internal static class ModelTuner
{
    /// <summary>The model with tuned weights. Tuning starts from the weights that it has.</summary>
    public static ModelContents Tune(ModelContents model, TuningSet set, TuningSettings settings, Job job, Cluster? cluster = null)
    {
        var decoder = new TuningDecoder(model, set);
        FeatureSet features = model.CreateDecoder().Features;
        settings = settings with { FixedFeatures = features.Fixed, CountsLetters = decoder.CountsLetters };
        TuningResult result = Tuner.Tune(features.Weights, decoder.References, Decode, settings, job);

        // A part may keep weights of its own beside the search's.
        OrderedDictionary<string, float> weights = features.Name(result.Weights);
        foreach ((string name, float weight) in model.Settings.Weights)
            weights.TryAdd(name, weight);
        ModelSettings tuned = model.Settings with { Weights = weights, TuningBleu = Math.Round(result.Bleu, 2) };
        return model with { Settings = tuned };

        Candidate[][] Decode(float[] tried) => cluster is null ? decoder.Decode(tried, job) : decoder.Decode(tried, cluster, job);
    }
}
