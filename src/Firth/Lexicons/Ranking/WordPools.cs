using Firth.Contexts;
using Firth.Text;

namespace Firth.Lexicons.Ranking;

/// <summary>
/// The words that are compared. They include frequent words that nobody asked about: those supply new dictionary
/// entries, show which target words are near to everything, and compete for translations. A row is a place in
/// <see cref="SourceWords"/>, and a column a place in <see cref="TargetWords"/>.
/// </summary>
internal sealed class WordPools
{
    private const int MinimumCount = 3;
    private const int MostFrequentSources = 8_000, MostFrequentTargets = 20_000;
    private const int MostExamples = 6_000;

    public WordPools(InductionTask task)
    {
        (Source, Target, Seeds) = (task.Source, task.Target, task.Seeds);
        int[] seeds = [.. Source.FrequentWords().Where(word => !Seeds[word].IsEmpty)];

        // Examples are spread evenly over the ranks, so that the ranker meets rare words too.
        ExampleCount = Math.Min(seeds.Length, MostExamples);
        IEnumerable<int> examples = Enumerable.Range(0, ExampleCount).Select(i => seeds[(int)((long)i * seeds.Length / ExampleCount)]);
        int[] learning = [.. examples.Union(Source.FrequentWords(MinimumCount).Take(MostFrequentSources))];
        LearningCount = learning.Length;
        SourceWords = [.. learning.Union(task.Words)];
        TargetWords = [.. Target.FrequentWords(MinimumCount).Take(MostFrequentTargets).Union(task.Candidates)];
        RowOf = Places(SourceWords, Source.Vocabulary);
        ColumnOf = Places(TargetWords, Target.Vocabulary);
    }

    public MonolingualText Source { get; }

    public MonolingualText Target { get; }

    public ContextVectors Seeds { get; }

    public int[] SourceWords { get; }

    public int[] TargetWords { get; }

    /// <summary>The first so many rows are seeds, which train the ranker.</summary>
    public int ExampleCount { get; }

    /// <summary>The first so many rows take part in every round. The others are only answered.</summary>
    public int LearningCount { get; }

    /// <summary>Each source word id's row, or -1.</summary>
    public int[] RowOf { get; }

    /// <summary>Each target word id's column, or -1.</summary>
    public int[] ColumnOf { get; }

    private static int[] Places(int[] words, Vocabulary vocabulary)
    {
        int[] places = [.. Enumerable.Repeat(-1, vocabulary.Count)];
        for (int place = 0; place < words.Length; place++)
            places[words[place]] = place;
        return places;
    }
}
