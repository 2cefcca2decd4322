using Firth.Infrastructure;

namespace Firth.Decoding;

/// <summary>
/// Draws derivations from a forest, each with odds of e to its score. A k-best list of a long sentence varies in one or two
/// places, while a sample shows the search's doubts about every word.
/// </summary>
internal sealed class Sampler(Forest forest, KBest derivations)
{
    // For each node, the log of the summed weights of its derivations.
    private readonly Arena<float> _inside = new();
    private SeededRandom _random;

    public void Begin()
    {
        _random = new(seed: 0);
        _inside.Clear();
        _inside.Extend(forest.NodeCount).Fill(float.NaN);
    }

    /// <summary>A derivation of the node, as an index into the <see cref="KBest"/>.</summary>
    public int Draw(int node)
    {
        if (node == Forest.None)
            return Forest.None;
        (int edge, float total, float left) = (forest.FirstEdge(node), Inside(node), _random.NextSingle());
        while ((left -= MathF.Exp(LogWeight(edge) - total)) > 0 && forest.NextEdge(edge) != Forest.None)
            edge = forest.NextEdge(edge);
        return derivations.Add(edge, Draw(forest[edge].FirstTail), Draw(forest[edge].SecondTail));
    }

    private float LogWeight(int edge) => forest[edge].Score + Inside(forest[edge].FirstTail) + Inside(forest[edge].SecondTail);

    private float Inside(int node)
    {
        if (node == Forest.None)
            return 0;
        if (!float.IsNaN(_inside[node]))
            return _inside[node];
        (float best, float sum) = (LogWeight(forest.BestEdge(node)), 0);
        for (int edge = forest.FirstEdge(node); edge != Forest.None; edge = forest.NextEdge(edge))
            sum += MathF.Exp(LogWeight(edge) - best);
        return _inside[node] = best + MathF.Log(sum);
    }
}
