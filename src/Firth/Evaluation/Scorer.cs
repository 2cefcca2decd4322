using System.Collections.Concurrent;
using Firth.Infrastructure;

namespace Firth.Evaluation;

/// <summary>Scores translations of one test set, with the same results as sacreBLEU. Safe to share between threads.</summary>
public sealed class Scorer
{
    private const int ReportEvery = 5000;

    private readonly ScoreOptions _options;
    private readonly string[][] _references;
    private readonly ConcurrentDictionary<Metric, AdditiveMetric> _metrics = new();

    /// <summary>Creates a scorer with one reference for each sentence.</summary>
    public Scorer(IReadOnlyList<string> references, ScoreOptions? options = null)
        : this([references], options)
    {
    }

    /// <summary>Creates a scorer from one or more reference translations of the whole test set.</summary>
    /// <exception cref="InputException">There are no sentences, or the references differ in their number.</exception>
    public Scorer(IReadOnlyList<IReadOnlyList<string>> references, ScoreOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(references);
        if (references is [] or [[], ..])
            throw new InputException("There are no references to score against. Give at least one sentence.");
        foreach (IReadOnlyList<string> other in references)
            RequireCount(other.Count, references[0].Count, "Another reference");

        _options = options ?? new();
        _references = [.. references[0].Select((_, sentence) => references.Select(lines => Cased(lines[sentence])).ToArray())];
    }

    /// <summary>Scores a translation of each sentence.</summary>
    /// <exception cref="InputException">There are more or fewer translations than sentences.</exception>
    public Score Score(
        Metric metric, IReadOnlyList<string> translations,
        IProgress<ProgressReport>? progress = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(translations);
        RequireCount(translations.Count, _references.Length, "The translation");

        var job = new Job { Threads = _options.Threads, Progress = progress, Cancellation = cancellation };
        AdditiveMetric definition = _metrics.GetOrAdd(metric, Define);
        double[][] statistics = new double[translations.Count][];
        job.For(statistics.Length, sentence =>
        {
            if ((sentence + 1) % ReportEvery == 0)
                job.Report($"Scoring {definition.Name}", (double)sentence / statistics.Length);
            statistics[sentence] = definition.Measure(sentence, Cased(translations[sentence]));
        });
        return new(metric, definition, statistics, Signature(metric, definition));
    }

    private static void RequireCount(int count, int expected, string what)
    {
        if (count != expected)
        {
            throw new InputException(FormattableString.Invariant(
                $"{what} has {count} sentences but the first reference has {expected}. Give one for each, in the same order."));
        }
    }

    private string Cased(string text) => _options.Lowercase ? ScoringText.Lower(text) : text;

    private AdditiveMetric Define(Metric metric) => metric switch
    {
        Metric.Bleu => new BleuMetric(_references, _options.Tokenizer),
        Metric.Chrf => new ChrfMetric(_references, wordOrder: 0),
        Metric.ChrfPlusPlus => new ChrfMetric(_references, wordOrder: 2),
        Metric.Ter => new TerMetric(_references),
        Metric.Nist => new NistMetric(_references, _options.Tokenizer),
        _ => throw new ArgumentOutOfRangeException(nameof(metric)),
    };

    private string Signature(Metric metric, AdditiveMetric definition)
    {
        string casing = _options.Lowercase || metric == Metric.Ter ? "lc" : "mixed";
        string? version = typeof(Scorer).Assembly.GetName().Version?.ToString(3);
        return FormattableString.Invariant(
            $"nrefs:{_references[0].Length}|case:{casing}|{definition.Settings}|version:firth-{version}");
    }
}
