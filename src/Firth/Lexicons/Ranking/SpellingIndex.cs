using Firth.Contexts;
using Firth.Infrastructure;

namespace Firth.Lexicons.Ranking;

/// <summary>
/// Finds words that are spelled alike, by the cosine of their runs of two and three letters. Rare runs weigh more, so a
/// shared stem counts for more than a shared ending.
/// </summary>
internal sealed class SpellingIndex
{
    private const int Dimensions = 1 << 18;

    private readonly float[] _rarity;
    private readonly SimilarityIndex _index;

    public SpellingIndex(string[] words, Job job)
    {
        ContextVectors runs = ContextVectors.Build(words.Length, Dimensions, job, (word, vector) =>
        {
            foreach (int run in Runs(words[word]))
                vector.Add(run);
        });
        _rarity = Array.ConvertAll(runs.ContextSums(), holding => (float)Math.Log((words.Length + 10) / (holding + 5)));
        _index = new(runs.Reweight((_, run) => _rarity[run.Id], job).ToUnitLength(job));
    }

    public void Score(string word, Span<float> scores)
    {
        Weighted[] query = [.. Runs(word).Select(run => new Weighted(run, _rarity[run]))];
        float norm = SparseVector.Norm(query);
        _index.Score(Array.ConvertAll(query, run => run with { Weight = run.Weight / norm }), scores);
    }

    private static HashSet<int> Runs(string word)
    {
        string padded = $" {word} ";
        HashSet<int> runs = [];
        for (int length = 2; length <= 3; length++)
        {
            for (int start = 0; start + length <= padded.Length; start++)
                runs.Add(Hash.Bucket(Hash.Of(padded.AsSpan(start, length)), Dimensions));
        }

        return runs;
    }
}
