using Firth.Infrastructure;
using Firth.Storage;
using Firth.Text;

namespace Firth.Rules;

/// <summary>Makes a table from explicit rules in any order, and keeps their scores exact.</summary>
internal sealed class RuleTableBuilder(IReadOnlyList<string> featureNames, Reordering reordering = Reordering.None)
{
    private readonly RuleTable.SortedBuilder _table = new(featureNames, reordering);
    private readonly Jagged<int>.Builder _sources = new();
    private readonly Jagged<Link>.Builder _links = new();
    private readonly Arena<(int Start, int Length)> _targets = new();
    private readonly Arena<float> _scores = new();

    public int Count => _sources.Count;

    public RuleTableBuilder Add(Rule rule)
    {
        Add(rule.Source, rule.Target, rule.Features, rule.Links, rule.Reordering);
        return this;
    }

    /// <summary>Adds a rule from the parts that <see cref="Rule"/> describes.</summary>
    public void Add(
        ReadOnlySpan<int> source, ReadOnlySpan<int> target, ReadOnlySpan<float> features,
        ReadOnlySpan<Link> links = default, ReadOnlySpan<float> orientations = default)
    {
        ArgumentOutOfRangeException.ThrowIfZero(source.Length);
        ArgumentOutOfRangeException.ThrowIfNotEqual(features.Length, featureNames.Count);
        _sources.Add(source);
        _links.Add(links);
        _targets.Add((_table.AddTargetText(target), target.Length));
        Span<float> scores = _scores.Extend(_table.ScoreCount);
        scores.Clear();
        features.CopyTo(scores);
        orientations.CopyTo(scores[features.Length..]);
    }

    /// <summary>
    /// Builds the table, once. The rules of a source side are ranked by their features under <paramref name="weights"/>,
    /// and otherwise stay in the order in which they were added.
    /// </summary>
    public RuleTable Build(IReadOnlyList<float>? weights = null)
    {
        int[] order = [.. Enumerable.Range(0, Count)];
        float[] costs = Array.ConvertAll(order, rule => weights is null ? 0 : -Score(rule, weights));
        Array.Sort(order, (one, other) => _sources[one].SequenceCompareTo(_sources[other]) is int bySource and not 0
            ? bySource
            : (costs[one], one).CompareTo((costs[other], other)));
        foreach (int rule in order)
            _table.Add(_sources[rule], _targets[rule], _links[rule], Scores(rule));
        return _table.Build();
    }

    private Span<float> Scores(int rule) => _scores.Slice(rule * _table.ScoreCount, _table.ScoreCount);

    private float Score(int rule, IReadOnlyList<float> weights)
    {
        float sum = 0;
        for (int feature = 0; feature < featureNames.Count; feature++)
            sum += weights[feature] * Scores(rule)[feature];
        return sum;
    }
}
