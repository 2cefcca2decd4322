using Firth.Engine.Parts;
using Firth.Engine.Parts.Disambiguation;
using Firth.Engine.Training;
using Firth.Infrastructure;
using Firth.Text;

namespace Firth.Engine;

/// <summary>Learns a translation model from sentence pairs.</summary>
public static class Trainer
{
    /// <summary>Reads the pairs once, links their words, learns rules and language models, and tunes.</summary>
    /// <exception cref="InputException">The text or an option can't be used.</exception>
    public static Model Train(
        IEnumerable<SentencePair> pairs, TrainingOptions options,
        IProgress<ProgressReport>? progress = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(pairs);
        ArgumentNullException.ThrowIfNull(options);
        ArgumentException.ThrowIfNullOrWhiteSpace(options.SourceLanguage);
        ArgumentException.ThrowIfNullOrWhiteSpace(options.TargetLanguage);
        ArgumentOutOfRangeException.ThrowIfLessThan(options.Threads, 1);
        var job = new Job { Threads = options.Threads, Seed = options.Seed, Progress = progress, Cancellation = cancellation };

        // Whatever can be refused is refused before the long work.
        IReadOnlyList<Method> methods = Methods.Choose(options.With, options.Without);
        SentencePair[]? tuningPairs = options.Tune ? options.TuningPairs?.ToArray() : null;
        TrainingData data = TrainingData.Prepare(pairs, options, job);
        if (methods.Any(method => method.Name == LexiconPart.Name))
            data = LexiconTraining.Induce(data);
        if (!options.Tune)
            return new(ModelBuilder.Build(data, methods));
        if (tuningPairs is null)
            return new(TuneOnHeldOut(data, methods));

        ModelContents model = ModelBuilder.Build(data, methods);
        var set = TuningSet.From(tuningPairs, model);
        return new(set.IsEnough(job) ? Tune(model, set, data) : model);
    }

    private static ModelContents Tune(ModelContents model, TuningSet set, TrainingData data) =>
        RerankPart.TuneAll(ModelTuner.Tune(model, set, new() { Optimizer = data.Options.Optimizer }, data.Job), set, data.Job);

    // Weights must be tuned on pairs that the model has not seen, but the finished model should lack none of the user's
    // text. So it is built twice, and the second takes the first one's weights.
    private static ModelContents TuneOnHeldOut(TrainingData data, IReadOnlyList<Method> methods)
    {
        int[] heldOut = TuningSet.ChoosePairs(data.Corpus, data.Job.Seed);
        var set = TuningSet.From(data.Corpus, heldOut);
        if (!set.IsEnough(data.Job))
            return ModelBuilder.Build(data, methods);

        data.Job.Note($"Holding {heldOut.Length:N0} pairs out while tuning; the finished model learns from them too.");
        ModelSettings tuned = Tune(ModelBuilder.Build(data.Without(heldOut), methods), set, data).Settings;
        data.Job.Report("Adding the held-out pairs");
        ModelContents whole = ModelBuilder.Build(data, methods);
        return whole with { Settings = whole.Settings with { Weights = tuned.Weights, TuningBleu = tuned.TuningBleu } };
    }
}
