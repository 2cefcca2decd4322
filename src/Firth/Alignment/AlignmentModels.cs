using Firth.Alignment.Classic;
using Firth.Alignment.Joint;
using Firth.Alignment.Monolingual;
using Firth.Distribution;
using Firth.Infrastructure;
using Firth.Storage;
using Firth.Text;

namespace Firth.Alignment;

/// <summary>Trains or opens the kind of <see cref="AlignmentModel"/> that a method calls for.</summary>
internal static class AlignmentModels
{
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
        int[] usable = [.. Enumerable.Range(0, corpus.Count).Where(pair => AlignmentModel.LearnsFrom(corpus, pair))];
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
}
