using Firth.Alignment.Sentences;
using Firth.Infrastructure;

namespace Firth.Alignment;

/// <summary>
/// Finds which sentences of a text and its translation belong together, with nothing pretrained. It allows for merged and split
/// sentences and for missing passages, but takes both texts to be in the same order.
/// </summary>
public static class SentenceAligner
{
    /// <summary>Groups the sentences. Each is in exactly one group, and the groups are in order.</summary>
    public static IReadOnlyList<SentenceGroup> Align(
        IReadOnlyList<string> source, IReadOnlyList<string> target, SentenceAlignerOptions? options = null,
        IProgress<ProgressReport>? progress = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(source);
        ArgumentNullException.ThrowIfNull(target);
        return AlignAll([(source, target)], options, progress, cancellation)[0];
    }

    /// <summary>Groups the sentences of each pair of documents. They share one lexicon, so short ones gain from the others.</summary>
    public static IReadOnlyList<IReadOnlyList<SentenceGroup>> AlignAll(
        IEnumerable<(IReadOnlyList<string> Source, IReadOnlyList<string> Target)> documents, SentenceAlignerOptions? options = null,
        IProgress<ProgressReport>? progress = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(documents);
        options ??= new();
        ArgumentOutOfRangeException.ThrowIfLessThan(options.Threads, 1);
        var job = new Job { Threads = options.Threads, Progress = progress, Cancellation = cancellation };
        var text = new Bitext([.. documents], job);
        return [.. text.Documents.Zip(Rounds.Run(text, options.Lexicon?.Model, job), Publish)];
    }

    private static SentenceGroup[] Publish(Stretch document, Group[] groups) => Array.ConvertAll(groups, group => new SentenceGroup
    {
        Source = [.. Enumerable.Range(group.Source - document.Source, group.Shape.Sources)],
        Target = [.. Enumerable.Range(group.Target - document.Target, group.Shape.Targets)],
        Confidence = group.Confidence,
    });
}
