using System.Text.Json;
using Firth.Engine;
using Firth.Engine.Parts.StandIns;
using Firth.Engine.Training;
using Firth.Formats;
using Firth.Infrastructure;
using Firth.Text;

namespace Firth.Benchmarks.StandIns;

/// <summary>A default phrase-based model without stand-ins. It and its tuned weights are made once and kept.</summary>
internal sealed class BaseSystem : IDisposable
{
    private const int TuningRounds = 4;

    private readonly string _folder;
    private readonly string _stem;
    private readonly TrainingOptions _options;
    private readonly Model _model;

    /// <param name="folder">The data set.</param>
    /// <param name="stem">How the paths of the kept files start.</param>
    /// <param name="job">Threads and progress.</param>
    public BaseSystem(string folder, string stem, Job job)
    {
        (string from, int pairs) = Path.GetFileName(folder) switch
        {
            "news" => ("es", 100_000),
            "chinese" => ("zh", int.MaxValue),
            "swahili" => ("sw", int.MaxValue),
            _ => throw InputException.In(folder, "there is no such set. Choose news, chinese or swahili."),
        };
        (_folder, _stem) = (folder, stem);
        _options = new(from, "en") { Tokenized = from == "es", Tune = false, Without = [StandInMethods.Name], Threads = job.Threads };
        if (!File.Exists($"{stem}.firth"))
        {
            using Model trained = Trainer.Train(Pairs("train").Take(pairs), _options, job.Progress);
            using var kept = new Model(trained.Contents with { Aligner = null });
            kept.Save($"{stem}.firth");
        }

        _model = Model.Open($"{stem}.firth");
    }

    public ModelContents Untuned => _model.Contents;

    public IEnumerable<SentencePair> Pairs(string part) => CorpusReader.Read(
        Path.Combine(_folder, $"{part}.{_options.SourceLanguage}.gz"), Path.Combine(_folder, $"{part}.{_options.TargetLanguage}.gz"));

    /// <summary>The tuner draws no random numbers, so the seed draws the dev pairs to tune on: three quarters, and at most 750.</summary>
    public ModelContents Tuned(int seed, Job job)
    {
        string path = $"{_stem}.weights{seed}.json";
        if (!File.Exists(path))
        {
            SentencePair[] dev = [.. Pairs("dev")];
            new SeededRandom(seed).Shuffle(dev.AsSpan());
            var set = TuningSet.From(dev.Take(Math.Min(750, dev.Length * 3 / 4)), Untuned);
            File.WriteAllText(
                path, JsonSerializer.Serialize(ModelTuner.Tune(Untuned, set, new() { MaxRounds = TuningRounds }, job).Settings.Weights));
        }

        Dictionary<string, float> weights = JsonSerializer.Deserialize<Dictionary<string, float>>(File.ReadAllText(path))!;
        return Untuned with { Settings = Untuned.Settings with { Weights = weights } };
    }

    public void Dispose() => _model.Dispose();
}
