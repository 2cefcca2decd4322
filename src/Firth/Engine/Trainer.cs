using Firth.Infrastructure;
using Firth.Methods;
using Firth.Methods.Common;
using Firth.Text;
using Firth.Training;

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
        ArgumentOutOfRangeException.ThrowIfLessThan(options.MemoryBudget, 1);
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(options.TimeBudget ?? TimeSpan.MaxValue, TimeSpan.Zero);
        var job = new Job
        {
            Threads = options.Threads,
            Seed = options.Seed,
            Progress = progress,
            Cancellation = cancellation,
            CollectsGarbage = options.CollectGarbage,
        };

        // Whatever can be refused is refused before the long work.
        IReadOnlyList<Method> methods = MethodCatalog.Choose(options.With, options.Without, options.Effort);
        SentencePair[]? tuningPairs = options.Tune ? options.TuningPairs?.ToArray() : null;
        using MemoryWatch? watch = job.CollectsGarbage ? new(options.MemoryBudget, job) : null;
        TrainingData data = TrainingData.Prepare(pairs, options, job);
        try
        {
            return new(TrainingRun.Learn(data, methods, tuningPairs), workFiles: data.Stages.Folder);
        }
        catch
        {
            data.Stages.Folder?.Dispose();
            throw;
        }
    }
}
