using System.Numerics.Tensors;
using Firth.Distribution;
using Firth.Infrastructure;
using Firth.Text;

namespace Firth.Alignment.Joint;

/// <summary>
/// Learns the joint model. Each pass links some shards under the current counts, keeping what the two directions agree on
/// (Liang, Taskar and Klein 2006), and sums those links into new counts. Word order and the common words are learnt from a few
/// thousand pairs as well as from millions, so the early passes read a random sample, which doubles until it is the whole corpus.
/// A corpus of any size is thus read about twice over.
/// </summary>
internal sealed class JointTrainer
{
    private const string Stage = "Learning word links";
    private const int PairsPerShard = 128;

    /// <summary>The sample's size in shards, and the least number of passes over it.</summary>
    private const int SampleShards = 64, SamplePasses = 4;

    private const int LeastPasses = 8;

    /// <summary>Passes that learn words only, before there are links good enough to learn word order from.</summary>
    private const int EarlyPasses = 2;

    /// <summary>
    /// In a few hundred pairs a word may have only one neighbour, and a taste for the same order would link each to the other's
    /// translation for good. So these start with passes that ignore order.
    /// </summary>
    private const int MostOrderlessShards = 3, OrderlessPasses = 6;

    /// <summary>A pass over fewer shards is over before a cluster would have started it. The last goes there all the same.</summary>
    private const int LeastClusterShards = 1024;

    private readonly Job _job;
    private readonly Language _source, _target;
    private readonly DescribedCorpus _corpus;
    private readonly LinkCounter _counter;
    private readonly PairShard[] _shards;

    public JointTrainer(ParallelCorpus corpus, int[] usable, PriorPair[] priors, Job job)
    {
        job.Report(Stage);
        _job = job;
        Corpus[] sides = [corpus.Source, corpus.Target];
        var languages = new Language[2];
        var words = new Word[2][];
        job.For(2, side =>
        {
            languages[side] = Language.Of(sides[side]);
            words[side] = JointModel.Describe(sides[side].Vocabulary, languages[side].Describe);
        });
        (_source, _target, _corpus) = (languages[0], languages[1], new(corpus, words[0], words[1]));
        _counter = new(_corpus, _source, _target, priors, job);

        int[] order = [.. usable];
        new SeededRandom(job.Seed).Shuffle(order.AsSpan());
        _shards = [.. order.Chunk(PairsPerShard).Select(pairs => new PairShard(pairs))];
    }

    public JointModel Train(Cluster? cluster = null)
    {
        JumpTable initial = JumpTable.Initial(Language.Contexts);
        JointModel model = Estimate([], initial, initial);
        JumpTable flat = JumpTable.Orderless(Language.Contexts);
        for (int pass = 0; _shards.Length is > 1 and <= MostOrderlessShards && pass < OrderlessPasses; pass++)
        {
            JointModel orderless = Estimate(pass == 0 ? [] : _shards, flat, flat);
            new Pass(_corpus, orderless, IsEarly: pass < EarlyPasses, JumpShards: 0).Run(_shards, _job, () => { });
            model = Estimate(_shards, initial, initial);
        }

        int[] schedule = Schedule(_shards.Length);
        int done = 0, total = schedule.Sum();
        for (int pass = 0; pass < schedule.Length; pass++)
        {
            PairShard[] shards = _shards[..schedule[pass]];
            bool isEarly = pass < EarlyPasses;
            var renewal = new Pass(_corpus, model, isEarly, JumpShards: isEarly ? 0 : Math.Min(shards.Length, 2 * SampleShards));
            float[][] jumpCounts = cluster is not null && (shards.Length >= LeastClusterShards || pass == schedule.Length - 1)
                ? renewal.Run(shards, cluster, _job)
                : renewal.Run(shards, _job, () => _job.Report(Stage, (double)Interlocked.Increment(ref done) / total));
            shards.CopyTo(_shards, 0);
            model = isEarly
                ? Estimate(shards, initial, initial)
                : Estimate(shards, Jumps(jumpCounts, 0), Jumps(jumpCounts, Pass.JumpCounts));
        }

        return model;
    }

    /// <summary>How many shards each pass reads.</summary>
    private static int[] Schedule(int shards)
    {
        List<int> sizes = [shards];
        while (sizes[0] > 2 * SampleShards)
            sizes.Insert(0, (sizes[0] + 1) / 2);
        int samplePasses = Math.Max(SamplePasses, LeastPasses - sizes.Count);
        return [.. Enumerable.Repeat(Math.Min(shards, SampleShards), samplePasses), .. sizes];
    }

    private static JumpTable Jumps(float[][] countsOfShards, int start)
    {
        float[] total = new float[Pass.JumpCounts];
        foreach (float[] counts in countsOfShards)
            TensorPrimitives.Add(total, counts.AsSpan(start, Pass.JumpCounts), total);
        return JumpTable.Estimate(total);
    }

    private JointModel Estimate(PairShard[] shards, JumpTable sourceJumps, JumpTable targetJumps) => new(
        new(_source, LinkCounter.Seen(shards, _corpus.Pairs.Source), sourceJumps),
        new(_target, LinkCounter.Seen(shards, _corpus.Pairs.Target), targetJumps),
        _counter.Count(shards));
}
