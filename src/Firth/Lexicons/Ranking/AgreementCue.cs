using Firth.Contexts;
using Firth.Infrastructure;
using Firth.Text;

namespace Firth.Lexicons.Ranking;

/// <summary>
/// Whether two words' labels (tags, classes or endings) go together: the log of how often seeds pair those labels,
/// over how often they would by chance.
/// </summary>
internal sealed class AgreementCue : ICue
{
    private readonly ContextVectors _seeds, _pairs;
    private readonly int[] _sourceLabels, _targetLabels;
    private readonly double[] _sourceTotals, _targetShares;

    /// <param name="seeds">The known translations.</param>
    /// <param name="sourceLabels">Each source word id's label, from 0.</param>
    /// <param name="targetLabels">Each target word id's label, from 0.</param>
    /// <param name="job">The threads.</param>
    public AgreementCue(ContextVectors seeds, int[] sourceLabels, int[] targetLabels, Job job)
    {
        (_seeds, _sourceLabels, _targetLabels) = (seeds.ToDistributions(job), sourceLabels, targetLabels);
        var counter = new ContextCounter(sourceLabels.Max() + 1, targetLabels.Max() + 1, job);
        for (int word = 0; word < _seeds.Count; word++)
        {
            foreach (Weighted translation in _seeds[word])
                counter.Add(sourceLabels[word], targetLabels[translation.Id], translation.Weight);
        }

        _pairs = counter.Build();
        _sourceTotals = _pairs.RowSums();
        double total = _sourceTotals.Sum();
        _targetShares = Array.ConvertAll(_pairs.ContextSums(), sum => sum / total);
    }

    public float[] PriorWeights { get; } = [0.2f];

    /// <summary>Labels each word with its last letters, which often mark number, tense or part of speech.</summary>
    public static AgreementCue OfEndings(WordPools pools, int length, Job job) =>
        new(pools.Seeds, Endings(pools.Source.Vocabulary, length), Endings(pools.Target.Vocabulary, length), job);

    public void Describe(int source, int target, Span<float> features)
    {
        (int from, int to) = (_sourceLabels[source], _targetLabels[target]);
        (double seen, double total) = (_pairs[from].WeightOf(to), _sourceTotals[from]);
        foreach (Weighted own in _seeds[source])
            (seen, total) = (seen - (_targetLabels[own.Id] == to ? own.Weight : 0), total - own.Weight);
        features[0] = MathF.Log((float)((seen + 1) / ((total * _targetShares[to]) + 1)));
    }

    private static int[] Endings(Vocabulary vocabulary, int length)
    {
        var endings = new Vocabulary.Builder();
        int[] labels = new int[vocabulary.Count];
        for (int word = 0; word < labels.Length; word++)
            labels[word] = endings.Add(vocabulary.Spelling(word)[Math.Max(0, vocabulary.Spelling(word).Length - length)..]);
        return labels;
    }
}
