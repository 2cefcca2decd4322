using Firth.Alignment.Classic;
using Firth.Alignment.Joint;
using Firth.Alignment.Monolingual;
using Firth.Contexts;
using Firth.Distribution;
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

    /// <summary>Learns from a corpus, and links it. Every pair gets a row, which is empty if one of its sides is.</summary>
    public static (AlignmentModel Model, Jagged<Link> Links) Train(
        ParallelCorpus corpus, AlignmentSettings settings, Job job, Cluster? cluster = null)
    {
        AlignmentModel model = Learn(corpus, settings, job, cluster);
        Jagged<Link> links = cluster is null
            ? model.Align(corpus, settings, job)
            : LinkingTask.Submit(model, corpus, settings, cluster, job);
        return (model, links);
    }

    /// <summary>Learns from a corpus without linking it.</summary>
    public static AlignmentModel Learn(ParallelCorpus corpus, AlignmentSettings settings, Job job, Cluster? cluster = null)
    {
        int[] usable = [.. Enumerable.Range(0, corpus.Count).Where(pair => LearnsFrom(corpus, pair))];
        if (MonolingualTrainer.Trains(settings.Method))
        {
            var pairs = new ParallelCorpus(corpus.Source.Subset(usable), corpus.Target.Subset(usable));
            return new MonolingualTrainer(pairs, settings.Resources, job).Train(settings.Method);
        }

        PriorPair[] priors = [.. settings.Priors.Where(IsUsable)];
        return settings.Method == AlignmentMethod.Joint
            ? new JointTrainer(corpus, usable, priors, job).Train(cluster)
            : ClassicModel.Train(corpus, usable, settings.Method, priors, job);

        static bool IsUsable(PriorPair prior) => Math.Min(prior.Source, prior.Target) >= Vocabulary.FirstWord && prior.Weight > 0;
    }

    /// <summary>Whether neither side of a pair is empty or too long.</summary>
    public static bool LearnsFrom(ParallelCorpus corpus, int pair) =>
        corpus.Source[pair].Length is > 0 and <= LongestSentence && corpus.Target[pair].Length is > 0 and <= LongestSentence;

    /// <summary>Opens a stored model. The vocabularies may have gained words since it was trained.</summary>
    public static AlignmentModel Read(Container file, string name, Vocabulary source, Vocabulary target) =>
        file.Get<AlignmentMethod>($"{name}/method").Span switch
        {
            [AlignmentMethod.Joint] => JointModel.ReadParts(file, name, source, target),
            [var method] when HeuristicModel.Serves(method) => HeuristicModel.ReadParts(file, name, method, source, target),
            [var method] when Enum.IsDefined(method) => ClassicModel.ReadParts(file, name, method, source, target),
            _ => throw InputException.In(
                file.Path, "a newer Firth wrote this file, with an aligner that this one lacks. Upgrade Firth to open it."),
        };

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
        foreach ((string[] source, string[] target) in pairs.Take(200))
        {
            straight += Align(source, target).Score;
            swapped += Align(target, source).Score;
        }

        if (swapped > (1.2f * straight) + 0.2f)
            job.Warn("Source and target seem to be swapped: the text fits the model better the other way round. Exchange them.");
    }

    protected abstract void WriteParts(ContainerWriter file, string name);
}
