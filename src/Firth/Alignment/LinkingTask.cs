using Firth.Distribution;
using Firth.Infrastructure;
using Firth.Storage;
using Firth.Text;

namespace Firth.Alignment;

/// <summary>Links a model's own training corpus on a cluster, each task a run of pairs.</summary>
internal static class LinkingTask
{
    public const string Kind = "link";

    public static Jagged<Link> Submit(AlignmentModel model, ParallelCorpus corpus, AlignmentSettings settings, Cluster cluster, Job job)
    {
        job.Report("Linking words");
        return Jagged<Link>.Concatenate(cluster.Run(Kind, file =>
        {
            corpus.Write(file, "corpus");
            model.Write(file, "model");
            file.Add<Symmetrization>("symmetrization", [settings.Symmetrization]);
            file.Add<float>("threshold", [settings.Threshold]);
        }, job).Select(output => Jagged<Link>.Read(output, "links")));
    }

    public static void Run(ClusterTask task)
    {
        ParallelCorpus corpus = ParallelCorpus.Read(task.Input, "corpus");
        var settings = new AlignmentSettings
        {
            Symmetrization = task.Input.Get<Symmetrization>("symmetrization")[0],
            Threshold = task.Input.Get<float>("threshold")[0],
        };
        int[] share = task.ShareOf(corpus.Count);
        AlignmentModels.Read(task.Input, "model", corpus.Source.Vocabulary, corpus.Target.Vocabulary)
            .Align(new ParallelCorpus(corpus.Source.Subset(share), corpus.Target.Subset(share)), settings, task.Job)
            .Write(task.Output, "links");
    }
}
