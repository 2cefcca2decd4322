using System.Runtime.CompilerServices;
using Firth.Infrastructure;
using Firth.Storage;
using Firth.Text;

namespace Firth.Alignment.Joint;

/// <summary>The training pairs, with each word described by its id.</summary>
internal sealed record DescribedCorpus(ParallelCorpus Pairs, Word[] SourceWords, Word[] TargetWords);

/// <summary>A link that a pass of training believes in to some degree. Words count from 1.</summary>
internal readonly record struct SoftLink(ushort Source, ushort Target, float Weight);

/// <summary>
/// A fixed set of training pairs, and the soft links that they were last given. Those links are all the state that training
/// has: a shard needs only the current model to renew them, and the next model is their sum.
/// </summary>
internal sealed class PairShard(int[] pairs)
{
    /// <summary>Fainter links are forgotten, which leaves fewer than two for each word.</summary>
    private const float LeastWeight = 0.02f;

    private SoftLink[] _links = [];
    private int[] _starts = new int[pairs.Length + 1];

    /// <summary>The pairs' numbers in the corpus.</summary>
    public int[] Pairs => pairs;

    /// <summary>The shards that <see cref="Write"/> stored, or those with the given numbers.</summary>
    public static IEnumerable<PairShard> Read(Container file, IEnumerable<int>? numbers = null)
    {
        Jagged<int> members = Jagged<int>.Read(file, "shards/pairs"), starts = Jagged<int>.Read(file, "shards/link-starts");
        var links = Jagged<SoftLink>.Read(file, "shards/links");
        return (numbers ?? Enumerable.Range(0, members.Count))
            .Select(shard => new PairShard([.. members[shard]]) { _starts = [.. starts[shard]], _links = [.. links[shard]] });
    }

    public static void Write(ContainerWriter file, PairShard[] shards)
    {
        Jagged.Of(shards.Select(shard => shard.Pairs)).Write(file, "shards/pairs");
        Jagged.Of(shards.Select(shard => shard._starts)).Write(file, "shards/link-starts");
        Jagged.Of(shards.Select(shard => shard._links)).Write(file, "shards/links");
    }

    public ReadOnlySpan<SoftLink> LinksOf(int index) => _links.AsSpan(_starts[index].._starts[index + 1]);

    /// <summary>Links every pair afresh, each by the counts of all the others, keeping what the directions agree on.</summary>
    /// <param name="corpus">The corpus.</param>
    /// <param name="worker">The current model, and room to work in.</param>
    /// <param name="isEarly">Whether posteriors are still so flat that their product would leave nothing.</param>
    /// <param name="jumpCounts">Receives the expected jumps, unless it is empty.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Relink(DescribedCorpus corpus, Worker worker, bool isEarly, Span<float> jumpCounts)
    {
        int[] starts = new int[pairs.Length + 1];
        worker.Links.Clear();
        for (int index = 0; index < pairs.Length; index++)
        {
            Span<Word> sourceWords = JointModel.Gather(corpus.Pairs.Source[pairs[index]], corpus.SourceWords, worker.Source);
            Span<Word> targetWords = JointModel.Gather(corpus.Pairs.Target[pairs[index]], corpus.TargetWords, worker.Target);
            Posteriors posteriors = worker.Inference.Expect(sourceWords, targetWords, LinksOf(index), jumpCounts);
            var agreement = new Agreement(posteriors, sourceWords, targetWords);
            foreach ((int source, int target) in posteriors.Candidates())
            {
                float weight = isEarly ? MathF.Sqrt(agreement.Full(source, target)) : agreement.TrainingWeight(source, target);
                if (weight >= LeastWeight)
                    worker.Links.Add(new((ushort)source, (ushort)target, weight));
            }

            starts[index + 1] = worker.Links.Count;
        }

        (_links, _starts) = (worker.Links.ToArray(), starts);
    }

    internal sealed class Worker(JointModel model)
    {
        public JointInference Inference { get; } = new(model);

        public Arena<Word> Source { get; } = new();

        public Arena<Word> Target { get; } = new();

        public Arena<SoftLink> Links { get; } = new();
    }
}
