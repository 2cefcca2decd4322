using Firth.Contexts;
using Firth.Infrastructure;
using Firth.Text;

namespace Firth.Lexicons.Ranking;

/// <summary>
/// Relatives translate into relatives: if the dictionary gives "mercado" as "market", then "mercados" is likely to be a
/// word that looks like "market". Spellings are compared only within a language, so the scripts may differ.
/// </summary>
internal sealed class RelativesCue : IProposingCue
{
    private const int RelativesKept = 6;
    private const float LeastLikeness = 0.3f;

    private readonly WordPools _pools;

    // For each row, the translations of the seeds that look like it. For each such translation, the columns that look like it.
    private readonly ContextVectors _viaRelatives, _lookAlikes;

    public RelativesCue(WordPools pools, Job job)
    {
        _pools = pools;
        int[] seeds = [.. Enumerable.Range(0, pools.Seeds.Count).Where(word => !pools.Seeds[word].IsEmpty)];
        ContextVectors relatives = Nearest(pools.Source.Vocabulary, pools.SourceWords, seeds, job);
        _viaRelatives = ContextVectors.Build(relatives.Count, pools.Seeds.Dimensions, job, (row, vector) =>
        {
            foreach ((int seed, float likeness) in relatives[row])
            {
                if (seeds[seed] == pools.SourceWords[row])
                    continue;
                foreach (Weighted translation in pools.Seeds[seeds[seed]])
                    vector.Add(translation.Id, Math.Max(0, likeness - vector[translation.Id]));
            }
        });

        double[] used = _viaRelatives.ContextSums();
        int[] translations = [.. Enumerable.Range(0, used.Length).Select(word => used[word] > 0 ? word : Vocabulary.Unknown)];
        _lookAlikes = Nearest(pools.Target.Vocabulary, translations, pools.TargetWords, job);
    }

    public float[] PriorWeights { get; } = [0.3f, 0.1f];

    public void Propose(int source, Span<float> scores)
    {
        scores.Clear();
        foreach (Weighted translation in _viaRelatives[_pools.RowOf[source]])
        {
            foreach (Weighted column in _lookAlikes[translation.Id])
                scores[column.Id] = Math.Max(scores[column.Id], translation.Weight * column.Weight);
        }
    }

    public void Describe(int source, int target, Span<float> features)
    {
        ReadOnlySpan<Weighted> translations = _viaRelatives[_pools.RowOf[source]];
        features[0] = 0;
        foreach (Weighted translation in translations)
            features[0] = Math.Max(features[0], translation.Weight * _lookAlikes[translation.Id].WeightOf(_pools.ColumnOf[target]));
        features[1] = translations.WeightOf(target);
    }

    /// <summary>For each query, the places of the words that look most like it.</summary>
    private static ContextVectors Nearest(Vocabulary vocabulary, int[] queries, int[] words, Job job)
    {
        var index = new SpellingIndex([.. words.Select(word => Letters.Plain(vocabulary[word]))], job);
        var nearest = new Weighted[queries.Length][];
        job.For(queries.Length, () => (Scores: new float[words.Length], Best: new TopK(RelativesKept)), (query, work) =>
        {
            if (queries[query] == Vocabulary.Unknown)
                return;
            index.Score(Letters.Plain(vocabulary[queries[query]]), work.Scores);
            work.Best.OfferAll(work.Scores, LeastLikeness);
            nearest[query] = work.Best.Take().ToArray();
        });
        return ContextVectors.Build(queries.Length, words.Length, job, (query, vector) => vector.Add(nearest[query]));
    }
}
