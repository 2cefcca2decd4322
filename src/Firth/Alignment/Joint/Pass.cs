using Firth.Distribution;
using Firth.Infrastructure;
using Firth.Storage;
using Firth.Text;

namespace Firth.Alignment.Joint;

/// <summary>One renewal of some shards' links under a model, here or on a cluster. Either way gives the same bytes.</summary>
/// <param name="Corpus">The training pairs.</param>
/// <param name="Model">The current model.</param>
/// <param name="IsEarly">As for <see cref="PairShard.Relink"/>.</param>
/// <param name="JumpShards">How many of the first shards also count jumps.</param>
internal sealed record Pass(DescribedCorpus Corpus, JointModel Model, bool IsEarly, int JumpShards)
{
    public const string TaskKind = "relink";

    /// <summary>The size of one direction's jump counts.</summary>
    public const int JumpCounts = Language.Contexts * JumpTable.Width;

    public static void RunTask(ClusterTask task)
    {
        ParallelCorpus pairs = ParallelCorpus.Read(task.Input, "corpus");
        var model = JointModel.ReadParts(task.Input, "model", pairs.Source.Vocabulary, pairs.Target.Vocabulary);
        var corpus = new DescribedCorpus(
            pairs,
            JointModel.Describe(pairs.Source.Vocabulary, model.Source.Language.Describe),
            JointModel.Describe(pairs.Target.Vocabulary, model.Target.Language.Describe));
        FlatArray<int> settings = task.Input.Get<int>("pass");
        (int shardCount, bool isEarly, int jumpShards) = (settings[0], settings[1] != 0, settings[2]);
        int[] share = task.ShareOf(shardCount);
        PairShard[] shards = [.. PairShard.Read(task.Input, share)];

        var pass = new Pass(corpus, model, isEarly, JumpShards: share.Count(shard => shard < jumpShards));
        float[][] jumps = pass.Run(shards, task.Job, () => { });
        PairShard.Write(task.Output, shards);
        task.Output.Add<float>("jumps", [.. jumps.SelectMany(counts => counts)]);
    }

    /// <summary>Relinks the shards, and returns the jump counts of each that has them.</summary>
    public float[][] Run(PairShard[] shards, Job job, Action onShardDone)
    {
        float[][] jumps = new float[JumpShards][];
        job.For(shards.Length, () => new PairShard.Worker(Model), (shard, worker) =>
        {
            shards[shard].Relink(Corpus, worker, IsEarly, shard < JumpShards ? jumps[shard] = new float[2 * JumpCounts] : []);
            onShardDone();
        });
        return jumps;
    }

    /// <summary>Replaces the shards with relinked ones, and returns as the other overload does.</summary>
    public float[][] Run(PairShard[] shards, Cluster cluster, Job job)
    {
        Container[] outputs = cluster.Run(TaskKind, file =>
        {
            Corpus.Pairs.Write(file, "corpus");
            Model.Write(file, "model");
            PairShard.Write(file, shards);
            file.Add<int>("pass", [shards.Length, IsEarly ? 1 : 0, JumpShards]);
        }, job);
        outputs.SelectMany(output => PairShard.Read(output)).ToArray().CopyTo(shards, 0);
        return [.. outputs.SelectMany(output => output.Get<float>("jumps").Span.ToArray().Chunk(2 * JumpCounts))];
    }
}
