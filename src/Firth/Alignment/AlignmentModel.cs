using Firth.Contexts;
using Firth.Infrastructure;
using Firth.Storage;
using Firth.Text;

namespace Firth.Alignment;

/// <summary>One pair's links, ordered by source and then by target.</summary>
/// <param name="Links">The links.</param>
/// <param name="Confidences">Each link's confidence, from 0 to 1.</param>
/// <param name="Score">How well the two sentences translate each other, from 0 to 1.</param>
internal sealed record PairLinks(Link[] Links, float[] Confidences, float Score);

/// <summary>
/// A trained word aligner. Immutable, and safe to share between threads. The training corpus is linked by the finished model
/// like any other text, so a pair gets the same links in training, after reloading, and in any batch.
/// </summary>
internal abstract class AlignmentModel
{
    /// <summary>Pairs with a longer side are left out of training, and are aligned in pieces.</summary>
    public const int LongestSentence = 255;

    public abstract AlignmentMethod Method { get; }

    /// <summary>The vocabularies that the ids of <see cref="TargetGivenSource"/> belong to.</summary>
    public abstract (Vocabulary Source, Vocabulary Target) Vocabularies { get; }

    /// <summary>Whether neither side of a pair is empty or too long.</summary>
    public static bool LearnsFrom(ParallelCorpus corpus, int pair) =>
        corpus.Source[pair].Length is > 0 and <= LongestSentence && corpus.Target[pair].Length is > 0 and <= LongestSentence;

    public void Write(ContainerWriter file, string name)
    {
        file.Add<AlignmentMethod>($"{name}/method", [Method]);
        WriteParts(file, name);
    }

    /// <summary>p(target | source), or 0 for words that were hardly ever linked.</summary>
    public abstract float TargetGivenSource(int source, int target);

    /// <summary>p(source | target), or 0 for words that were hardly ever linked.</summary>
    public abstract float SourceGivenTarget(int source, int target);

    /// <summary>The pairs of words that have a probability in at least one direction, in no special order.</summary>
    public abstract IEnumerable<(int Source, int Target)> WordPairs();

    /// <summary>Links one pair, given as a tokeniser's words. Only the settings' symmetrisation and threshold count.</summary>
    public abstract PairLinks Align(ReadOnlySpan<string> source, ReadOnlySpan<string> target, AlignmentSettings? settings = null);

    /// <summary>Links every pair of a corpus, whose vocabularies need not be the model's.</summary>
    public abstract Jagged<Link> Align(ParallelCorpus corpus, AlignmentSettings settings, Job job);

    /// <summary>The pairs of ids in a table's rows.</summary>
    internal static IEnumerable<(int Row, int Id)> Cells(Jagged<Weighted> table) =>
        Enumerable.Range(0, table.Count).SelectMany(row => table[row].ToArray().Select(cell => (row, cell.Id)));

    /// <summary>Warns if the first few hundred pairs fit the model far better the other way round.</summary>
    public void WarnIfSwapped(IEnumerable<(string[] Source, string[] Target)> pairs, Job job)
    {
        float straight = 0, swapped = 0;
        foreach ((string[] source, string[] target) in pairs)
        {
            straight += Align(source, target).Score;
            swapped += Align(target, source).Score;
        }

        if (swapped > (1.2f * straight) + 0.2f)
            job.Warn("Source and target seem to be swapped: the text fits the model better the other way round. Exchange them.");
    }

    protected abstract void WriteParts(ContainerWriter file, string name);
}
