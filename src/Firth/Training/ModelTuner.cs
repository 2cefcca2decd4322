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
        int[] fixedFeatures = [.. features.Dimensions.Index().Where(entry => !entry.Item.IsTuned).Select(entry => entry.Index)];
        settings = settings with { FixedFeatures = fixedFeatures };
        TuningResult result = Tuner.Tune(features.Weights, decoder.References, Decode, settings, job);
        ModelSettings tuned = model.Settings with { Weights = features.Name(result.Weights), TuningBleu = Math.Round(result.Bleu, 2) };
        return model with { Settings = tuned };

        Candidate[][] Decode(float[] weights) => cluster is null ? decoder.Decode(weights, job) : decoder.Decode(weights, cluster, job);
    }
}
