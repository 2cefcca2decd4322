using Firth.Alignment.Classic;
using Firth.Contexts;
using Firth.Infrastructure;
using Firth.Text;

namespace Firth.Alignment.Monolingual;

/// <summary>
/// Mixes a table p(target | source) with q, and finds the weight of q by EM on held-out pairs (equations 6, 7 and 10).
/// </summary>
internal static class Interpolation
{
    /// <summary>The paper's own choice for the dictionary, which also serves where there are too few pairs to hold any out.</summary>
    public const float UsualWeight = 0.3f;

    private const int HeldOutShare = 10, MostHeldOut = 2000;
    private const int Iterations = 100;

    public static (ParallelCorpus Training, ParallelCorpus HeldOut) Split(ParallelCorpus corpus)
    {
        int step = Math.Max(HeldOutShare, corpus.Count / MostHeldOut);
        ILookup<bool, int> isHeldOut = Enumerable.Range(0, corpus.Count).ToLookup(pair => pair % step == step - 1);
        return (Part(isHeldOut[false]), Part(isHeldOut[true]));

        ParallelCorpus Part(IEnumerable<int> pairs) => new(corpus.Source.Subset(pairs), corpus.Target.Subset(pairs));
    }

    /// <summary>
    /// The weight is q's share of a row, as it is in <see cref="EstimateWeight"/>, so q is scaled to a row of p that is no
    /// distribution. A source word for which q knows nothing keeps its row of p whole.
    /// </summary>
    public static ContextVectors Mix(ContextVectors p, ContextVectors q, float weight, Job job) =>
        ContextVectors.Build(p.Count, p.Dimensions, job, (source, row) =>
        {
            row.Add(p[source], q[source].IsEmpty ? 1 : 1 - weight);
            row.Add(q[source], p[source].IsEmpty ? weight : weight * p[source].Sum());
        });

    /// <summary>
    /// Summed over its possible producers, a target word's probability is linear in the weight. So each held-out word
    /// gives two numbers, its probability under each table, and EM is that of a mixture of two fixed components.
    /// </summary>
    public static float EstimateWeight(ParallelCorpus heldOut, ContextVectors p, ContextVectors q, IndependentPositions positions)
    {
        (double P, double Q)[] words =
            [.. Enumerable.Range(0, heldOut.Count).SelectMany(Probabilities).Where(word => word.P + word.Q > 0)];
        double weight = UsualWeight;
        for (int iteration = 0; iteration < Iterations && words.Length > 0; iteration++)
            weight = words.Average(word => weight * word.Q / ((weight * word.Q) + ((1 - weight) * word.P)));
        return (float)weight;

        (double P, double Q)[] Probabilities(int pair)
        {
            int[] producers = [TranslationTable.NoWord, .. heldOut.Source[pair]];
            ReadOnlySpan<int> produced = heldOut.Target[pair];
            float[] prior = new float[producers.Length];
            var sums = new (double P, double Q)[produced.Length];
            for (int word = 0; word < produced.Length; word++)
            {
                positions.Prior(word + 1, produced.Length, prior);
                foreach ((int place, int producer) in producers.Index())
                {
                    sums[word].P += prior[place] * p[producer].WeightOf(produced[word]);
                    sums[word].Q += prior[place] * (q[producer].IsEmpty ? p : q)[producer].WeightOf(produced[word]);
                }
            }

            return sums;
        }
    }
}
