using Firth.Contexts;
using Firth.Infrastructure;

namespace Firth.Lexicons.Ranking;

/// <summary>
/// The space that two languages share through a dictionary: one dimension for each source word that has an entry. A
/// target word's counts are shared out among the source words that it translates, by their frequency.
/// </summary>
internal sealed class Bridge(ContextVectors dictionary, MonolingualText source, Job job)
{
    /// <summary>The seeds at weight 1, and guesses at their confidence.</summary>
    public ContextVectors Dictionary => dictionary;

    public ContextVectors FromSource { get; } = ContextVectors.Build(
        dictionary.Count, dictionary.Count, job, (word, vector) => vector.Add(word, dictionary[word].IsEmpty ? 0 : 1));

    public ContextVectors FromTarget { get; } =
        dictionary.Transpose().Reweight((_, entry) => entry.Weight * source.Counts[entry.Id], job).ToDistributions(job);

    /// <summary>Each dimension's weight. It is applied on both sides, so a product is weighted by the entry's confidence.</summary>
    public float[] Trust { get; } = Array.ConvertAll(dictionary.RowSums(), confidence => (float)Math.Sqrt(Math.Min(1, confidence)));
}
