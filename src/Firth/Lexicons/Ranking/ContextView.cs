using Firth.Contexts;
using Firth.Infrastructure;

namespace Firth.Lexicons.Ranking;

/// <summary>One kind of context, counted in both languages for the words of the pools.</summary>
internal sealed class ContextView
{
    private const double Smoothing = 0.65;

    // A context seen this often has half of its weight: the PMI of a rare context is high, and mostly noise.
    private const double HalfWeightCount = 60;

    // Added to each vector's length, so that two words with one context each are not a perfect match.
    private const float Shrinkage = 2;

    private readonly WordPools _pools;
    private readonly Side _source, _target;

    public ContextView(WordPools pools, (ContextVectors Source, ContextVectors Target) counts, Job job)
    {
        _pools = pools;
        _source = Side.Of(counts.Source, pools.Source, pools.SourceWords, job);
        _target = Side.Of(counts.Target, pools.Target, pools.TargetWords, job);
    }

    /// <summary>Puts the rows and the columns in one space, where a dot product is nearly a cosine.</summary>
    public (ContextVectors Source, ContextVectors Target) Project(Bridge bridge, Job job) =>
        (Weigh(_source, bridge.FromSource, bridge.Trust, job), Weigh(_target, bridge.FromTarget, bridge.Trust, job));

    /// <summary>The context words that add most to the similarity of two word ids, for a view that is a bag of words.</summary>
    public IEnumerable<(int Source, int Target)> SharedContexts(
        (ContextVectors Source, ContextVectors Target) projected, Bridge bridge, int source, int target)
    {
        int column = _pools.ColumnOf[target];
        return projected.Source[_pools.RowOf[source]].ToArray()
            .Select(context => context with { Weight = context.Weight * projected.Target[column].WeightOf(context.Id) })
            .Where(product => product.Weight > 0)
            .OrderByDescending(product => product.Weight)
            .Select(product => (product.Id, bridge.Dictionary[product.Id].ToArray().MaxBy(CountBesideTarget).Id));

        float CountBesideTarget(Weighted translation) => _target.Counts[column].WeightOf(translation.Id);
    }

    /// <summary>
    /// Positive PMI. Counts are merged through the dictionary first, so that a word's translations pool their evidence.
    /// </summary>
    private static ContextVectors Weigh(Side side, ContextVectors wordMap, float[] trust, Job job)
    {
        ContextVectors map = side.Layout.Lift(wordMap, job);
        double[] totals = new double[map.Dimensions];
        for (int context = 0; context < map.Count; context++)
        {
            foreach (Weighted image in map[context])
                totals[image.Id] += side.Totals[context] * image.Weight;
        }

        var pmi = new PmiWeights(totals, Smoothing);
        float[] worth = [.. totals.Select((total, id) => trust[side.Layout.WordOf(id)] * (float)(total / (total + HalfWeightCount)))];
        return ContextVectors.FromRows(side.Counts.Count, map.Dimensions, job, (row, vector) =>
        {
            vector.AddProjected(side.Counts[row], map);
            Span<Weighted> weights = pmi.Apply(vector.Take());
            foreach (ref Weighted context in weights)
                context = new(context.Id, context.Weight * worth[context.Id]);
            float length = weights.Norm() + Shrinkage;
            foreach (ref Weighted context in weights)
                context = new(context.Id, context.Weight / length);
            return weights;
        });
    }

    private sealed record Side(ContextVectors Counts, ContextLayout Layout, double[] Totals)
    {
        // A word is never its own context, so its dictionary entry plays no part in its own similarities. That is what
        // lets the seeds serve as training examples, and keeps a guess from confirming itself in the next round.
        public static Side Of(ContextVectors counts, MonolingualText text, int[] words, Job job)
        {
            var layout = ContextLayout.Of(counts, text.Vocabulary.Count);
            ContextVectors kept = ContextVectors.Build(words.Length, counts.Dimensions, job, (row, vector) =>
            {
                vector.Add(counts[words[row]]);
                for (int slot = 0; slot < layout.Slots; slot++)
                    vector.Add(layout.Context(words[row], slot), -vector[layout.Context(words[row], slot)]);
            });
            return new(kept, layout, counts.ContextSums());
        }
    }
}
