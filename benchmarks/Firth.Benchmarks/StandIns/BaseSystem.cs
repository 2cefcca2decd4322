using System.Text.Json;
using Firth.Engine;
using Firth.Infrastructure;
using Firth.Methods.Common;
using Firth.Methods.StandIns;
using Firth.Pipeline.Core;
using Firth.Training;

namespace Firth.Benchmarks.StandIns;

/// <summary>A default phrase-based model without stand-ins. It and its tuned weights are made once and kept.</summary>
internal sealed class BaseSystem : IDisposable
{
    private const int TuningRounds = 4;
    private const int MostTuningPairs = 750;

    private readonly PublicCorpus _set;
    private readonly string _stem;
    private readonly Model _model;

    /// <param name="set">The data set.</param>
    /// <param name="stem">How the paths of the kept files start.</param>
    /// <param name="job">Threads and progress.</param>
    public BaseSystem(PublicCorpus set, string stem, Job job)
    {
        (_set, _stem) = (set, stem);
        if (!File.Exists($"{stem}.firth"))
        {
            TrainingOptions options = set.Options with { Tune = false, Without = [StandInMethods.Name], Threads = job.Threads };
            using Model trained = Trainer.Train(set.TrainingPairs, options, job.Progress);
            using var kept = new Model(trained.Contents with { Aligner = null });
            kept.Save($"{stem}.firth");
        }

        _model = Model.Open($"{stem}.firth");
    }

    public ModelContents Untuned => _model.Contents;

    /// <summary>The model tuned on the dev pairs that the seed draws.</summary>
    public ModelContents Tuned(int seed, Job job)
    {
        string path = $"{_stem}.weights{seed}.json";
        if (!File.Exists(path))
        {
            var dev = TuningSet.From(PublicCorpus.DrawForTuning(_set.Pairs("dev"), seed).Take(MostTuningPairs), Untuned);
            ModelContents tuned = ModelTuner.Tune(Untuned, dev, new() { MaxRounds = TuningRounds }, job);
            File.WriteAllText(path, JsonSerializer.Serialize(tuned.Settings.Weights));
        }

        Dictionary<string, float> weights = JsonSerializer.Deserialize<Dictionary<string, float>>(File.ReadAllText(path))!;
        return Untuned with { Settings = Untuned.Settings with { Weights = weights } };
    }

    public void Dispose() => _model.Dispose();
}
