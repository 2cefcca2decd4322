using Firth.Checking;
using Firth.Formats;
using Firth.Infrastructure;
using Firth.Text;

namespace Firth.Engine;

/// <summary>How pairs are checked.</summary>
public sealed record CheckOptions
{
    /// <summary>The source language, if it is known.</summary>
    public string? SourceLanguage { get; init; }

    /// <summary>The target language, if it is known.</summary>
    public string? TargetLanguage { get; init; }

    /// <summary>A model whose training text is learned from too. It helps most where the pairs are few.</summary>
    public Model? Model { get; init; }

    /// <summary>Terms that the translations must use.</summary>
    public IReadOnlyList<DictionaryEntry>? Glossary { get; init; }

    /// <summary>Threads to use. The findings do not depend on it.</summary>
    public int Threads { get; init; } = Job.Default.Threads;

    /// <summary>The seed for every random choice.</summary>
    public int Seed { get; init; } = Job.Default.Seed;
}

/// <summary>Finds the translations that say something else than their sources, or would break a program.</summary>
public static class Checker
{
    private const int MostWitnesses = 50_000;

    /// <summary>Learns from the pairs themselves, and judges each by the others. The findings come worst first.</summary>
    /// <exception cref="InputException">No pair has two sides.</exception>
    public static IReadOnlyList<Finding> Check(
        IEnumerable<SentencePair> pairs, CheckOptions? options = null, IProgress<ProgressReport>? progress = null,
        CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(pairs);
        options ??= new();
        ArgumentOutOfRangeException.ThrowIfLessThan(options.Threads, 1, nameof(CheckOptions.Threads));
        var job = new Job { Threads = options.Threads, Seed = options.Seed, Progress = progress, Cancellation = cancellation };
        (string? from, string? to) =
            (options.SourceLanguage ?? options.Model?.SourceLanguage, options.TargetLanguage ?? options.Model?.TargetLanguage);
        return new PairChecker(from ?? "", to ?? "", job)
        {
            Glossary = options.Glossary ?? [],
            Witnesses = options.Model is { } model ? model.Live.Using(() => TrainingText(model, job)) : [],
        }.Check([.. pairs]);
    }

    private static SentencePair[] TrainingText(Model model, Job job)
    {
        if (model.Contents.Corpus is not { } corpus)
        {
            job.Warn("The model holds no training text, so only the pairs themselves are learned from.");
            return [];
        }

        var stored = model.Contents.CreateTrainedPairs()!;
        int count = Math.Min(corpus.Count, MostWitnesses);
        return [.. Enumerable.Range(0, count).Select(index => stored.Text((int)((long)index * corpus.Count / count)))];
    }
}
