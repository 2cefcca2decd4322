using System.Runtime.CompilerServices;
using Firth.Contexts;
using Firth.Infrastructure;
using Firth.Text;

namespace Firth.Alignment.Joint;

/// <summary>Sums the shards' soft links into counts at every level, always in the same order.</summary>
internal sealed class LinkCounter
{
    /// <summary>How many links a dictionary's entry is worth.</summary>
    private const float PriorWeight = 2;

    /// <summary>Shards are summed in groups, so that the links are never all copied at once.</summary>
    private const int ShardsPerGroup = 128;

    private readonly DescribedCorpus _corpus;
    private readonly Job _job;
    private readonly ContextVectors _priors;
    private readonly Grouping[] _groupings;

    public LinkCounter(DescribedCorpus corpus, Language source, Language target, PriorPair[] priors, Job job)
    {
        (_corpus, _job) = (corpus, job);
        ILookup<int, PriorPair> priorsOf = priors.ToLookup(prior => prior.Source);
        _priors = ContextVectors.Build(corpus.SourceWords.Length, corpus.TargetWords.Length, job, (word, row) =>
        {
            foreach (PriorPair prior in priorsOf[word])
                row.Add(prior.Target, PriorWeight * prior.Weight);
        });
        _groupings = [.. Enumerable.Range(1, Level.Count - 1).Select(GroupingAt)];

        Grouping GroupingAt(int level)
        {
            Word[] words = corpus.SourceWords;
            ContextVectors classes = ContextVectors.Build(
                words.Length, source.ClassCount(level), job, (word, row) => row.Add(words[word].Classes[level]));
            int[] targetClasses = Array.ConvertAll(corpus.TargetWords, word => word.Classes[level]);
            return new(classes.Transpose(), targetClasses, target.ClassCount(level));
        }
    }

    private Job Alone => _job with { Threads = 1 };

    /// <summary>How often each word stands in the shards.</summary>
    public static int[] Seen(PairShard[] shards, Corpus corpus)
    {
        int[] seen = new int[corpus.Vocabulary.Count];
        foreach (int pair in shards.SelectMany(shard => shard.Pairs))
        {
            foreach (int word in corpus[pair])
                seen[word]++;
        }

        return seen;
    }

    /// <summary>The counts, by level.</summary>
    public PairCounts[] Count(PairShard[] shards)
    {
        PairShard[][] groups = [.. shards.Chunk(ShardsPerGroup)];
        ContextVectors[] parts = [.. new ContextVectors[groups.Length], _priors];
        _job.For(groups.Length, () => new Arena<Weighted>(), (group, buffer) => parts[group] = Sum(groups[group], buffer));
        ContextVectors words = ContextVectors.Build(_priors.Count, _priors.Dimensions, _job, (word, row) =>
        {
            foreach (ContextVectors part in parts)
                row.Add(part[word]);
        });

        var counts = new PairCounts[Level.Count];
        _job.For(Level.Count, level =>
            counts[level] = PairCounts.Of(level == Level.Word ? words : _groupings[level - 1].Sum(words, Alone)));
        return counts;
    }

    // A counting sort by source word, after which each word's row is summed by itself.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ContextVectors Sum(PairShard[] shards, Arena<Weighted> sorted)
    {
        int[] starts = new int[_priors.Count + 1];
        foreach (PairShard shard in shards)
        {
            for (int index = 0; index < shard.Pairs.Length; index++)
            {
                ReadOnlySpan<int> source = _corpus.Pairs.Source[shard.Pairs[index]];
                foreach (SoftLink link in shard.LinksOf(index))
                    starts[source[link.Source - 1] + 1]++;
            }
        }

        sorted.Clear();
        sorted.Extend(ContextVectors.Accumulate(starts));
        int[] next = [.. starts];
        foreach (PairShard shard in shards)
        {
            for (int index = 0; index < shard.Pairs.Length; index++)
            {
                ReadOnlySpan<int> source = _corpus.Pairs.Source[shard.Pairs[index]];
                ReadOnlySpan<int> target = _corpus.Pairs.Target[shard.Pairs[index]];
                foreach (SoftLink link in shard.LinksOf(index))
                    sorted[next[source[link.Source - 1]]++] = new(target[link.Target - 1], link.Weight);
            }
        }

        return ContextVectors.Build(
            _priors.Count, _priors.Dimensions, Alone, (word, row) => row.Add(sorted.Span[starts[word]..next[word]]));
    }

    /// <summary>One level's classes: the words of each source class, the class of each target word, and how many there are.</summary>
    private sealed record Grouping(ContextVectors Members, int[] TargetClasses, int Width)
    {
        public ContextVectors Sum(ContextVectors words, Job job) => ContextVectors.Build(Members.Count, Width, job, (source, row) =>
        {
            foreach (Weighted member in Members[source])
            {
                foreach (Weighted pair in words[member.Id])
                    row.Add(TargetClasses[pair.Id], pair.Weight);
            }
        });
    }
}
