using Firth.Contexts;
using Firth.Infrastructure;

namespace Firth.Lexicons.Ranking;

/// <summary>One pass with one dictionary: it shortlists candidates for the learning rows, and trains a ranker on the seeds'.</summary>
internal sealed class Round
{
    private static readonly float[] ViewPriorWeights = [0, 0.2f, 0.4f, 0.2f];

    private readonly WordPools _pools;
    private readonly Shortlister _shortlister;
    private readonly Neighbourhoods[] _neighbourhoods;
    private readonly ICue[] _cues;
    private readonly int _width;
    private readonly Shortlist[] _shortlists;
    private readonly Ranker _ranker;

    /// <param name="pools">The words.</param>
    /// <param name="shortlister">The views, as this round's dictionary projects them.</param>
    /// <param name="cues">All other evidence.</param>
    /// <param name="proposals">The cues' candidates for the learning rows.</param>
    /// <param name="job">The threads and the seed.</param>
    public Round(WordPools pools, Shortlister shortlister, ICue[] cues, Proposals proposals, Job job)
    {
        (_pools, _shortlister, _cues) = (pools, shortlister, cues);
        _neighbourhoods = [.. Enumerable.Range(0, shortlister.ViewCount).Select(_ => new Neighbourhoods(pools.TargetWords.Length))];
        _shortlists = new Shortlist[pools.LearningCount];
        int[] rows = [.. Enumerable.Range(0, pools.LearningCount)];
        shortlister.Sweep(rows, proposals, 0, _neighbourhoods, (row, shortlist) => _shortlists[row] = shortlist);

        float[] priorWeights = [.. _neighbourhoods.SelectMany(_ => ViewPriorWeights), .. cues.SelectMany(cue => cue.PriorWeights)];
        _width = priorWeights.Length;
        var examples = new RankingExample[pools.ExampleCount];
        job.For(examples.Length, row => examples[row] = new(Describe(_shortlists[row]), MarkSeeds(_shortlists[row])));
        _ranker = new(priorWeights, examples, job);
    }

    /// <summary>For each view, the mean of each column's neighbourhood.</summary>
    public float[][] Hubness() =>
        Array.ConvertAll(_neighbourhoods, view => Enumerable.Range(0, _pools.TargetWords.Length).Select(view.Mean).ToArray());

    /// <summary>A learning row's candidates as target word ids with their confidences, best first.</summary>
    public IEnumerable<Weighted> Rank(int row) => Rank(_shortlists[row]);

    /// <summary>The same for any source word ids, among the columns that <paramref name="proposals"/> allows.</summary>
    public Weighted[][] Answer(int[] words, Proposals proposals, int top)
    {
        var answers = new Weighted[words.Length][];
        int[] rows = Array.ConvertAll(words, word => _pools.RowOf[word]);
        _shortlister.Sweep(rows, proposals, top, [], (word, shortlist) => answers[word] = [.. Rank(shortlist).Take(top)]);
        return answers;
    }

    private IEnumerable<Weighted> Rank(Shortlist shortlist) => _ranker.Probabilities(Describe(shortlist))
        .Select((probability, candidate) => new Weighted(_pools.TargetWords[shortlist.Columns[candidate]], probability))
        .OrderByDescending(translation => translation.Weight);

    private bool[] MarkSeeds(Shortlist shortlist) => Array.ConvertAll(
        shortlist.Columns, column => _pools.Seeds[_pools.SourceWords[shortlist.Row]].WeightOf(_pools.TargetWords[column]) > 0);

    private float[] Describe(Shortlist shortlist)
    {
        float[] all = new float[shortlist.Columns.Length * _width];
        Span<float> features = all;
        for (int candidate = 0; candidate < shortlist.Columns.Length; candidate++)
        {
            int column = shortlist.Columns[candidate];
            for (int view = 0; view < _neighbourhoods.Length; view++, features = features[ViewPriorWeights.Length..])
            {
                float similarity = shortlist.Similarities[(candidate * _neighbourhoods.Length) + view];
                (float best, float mean) = shortlist.Nearest[view];
                features[0] = MathF.Sqrt(similarity);
                features[1] = similarity / (best + Shortlister.Tiny);
                features[2] = 2 * similarity / (mean + _neighbourhoods[view].Mean(column) + Shortlister.Tiny);
                features[3] = 2 * similarity / (similarity + _neighbourhoods[view].BestRival(column, similarity) + Shortlister.Tiny);
            }

            foreach (ICue cue in _cues)
            {
                cue.Describe(_pools.SourceWords[shortlist.Row], _pools.TargetWords[column], features);
                features = features[cue.PriorWeights.Length..];
            }
        }

        return all;
    }
}
