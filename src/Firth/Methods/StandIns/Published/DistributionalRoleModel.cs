using Firth.Contexts;
using Firth.Infrastructure;
using Firth.Methods.StandIns.Choosing;
using Firth.Rules;
using Firth.Storage;
using Firth.Text;

namespace Firth.Methods.StandIns.Published;

/// <summary>
/// The distributional model: the cosine between two words' vectors of pointwise mutual information with the words in a window
/// around them (equations 1 and 2). An unknown word's contexts are those in its sentence, and any that it had in training.
/// </summary>
/// <param name="postings">For each context, its weight in the known words' unit vectors.</param>
/// <param name="untranslated">The context counts of the words that were seen in training but have no translation.</param>
/// <param name="frequencies">How often each word was seen.</param>
/// <param name="window">The words counted on each side.</param>
internal sealed class DistributionalRoleModel(
    ContextVectors postings, ContextVectors untranslated, FlatArray<int> frequencies, int window) : IRoleModel
{
    private readonly long _total = Total(frequencies.Span);

    public static DistributionalRoleModel Train(Corpus text, RuleTable rules, int window, Job job)
    {
        int[] frequencies = text.CountWords();
        ContextVectors counts = new Concordance(text).CountWindows(window, job);
        bool[] isKnown = [.. Enumerable.Range(0, frequencies.Length).Select(word => rules.RulesFor([word]).Count > 0)];
        ContextVectors known = counts.Reweight(
            (word, count) => isKnown[word] ? Pmi(count.Weight, frequencies[word], frequencies[count.Id], text.TokenCount) : 0, job);
        ContextVectors others = counts.Reweight((word, count) => isKnown[word] ? 0 : count.Weight, job);
        return new(known.ToUnitLength(job).Transpose(), others, frequencies, window);
    }

    public static DistributionalRoleModel Read(Container file, string name, int window) => new(
        ContextVectors.Read(file, $"{name}/postings"), ContextVectors.Read(file, $"{name}/untranslated"),
        file.Get<int>($"{name}/frequencies"), window);

    public void Write(ContainerWriter file, string name)
    {
        postings.Write(file, $"{name}/postings");
        untranslated.Write(file, $"{name}/untranslated");
        file.Add($"{name}/frequencies", frequencies);
    }

    public float[] Score(UnknownWord word, ReadOnlySpan<int> candidates)
    {
        var vector = new SparseAccumulator(frequencies.Length);
        int frequency = CountContexts(word, vector);
        Weighted[] weights = [.. vector.Take().ToArray().Select(count => count with
        {
            Weight = Pmi(count.Weight, frequency, frequencies[count.Id] + word.Words.Count(count.Id), _total + word.Words.Length),
        })];

        // The unknown word's own norm is the same for every candidate.
        vector.AddProjected(weights, postings);
        return Array.ConvertAll(candidates.ToArray(), candidate => vector[candidate] > 0 ? vector[candidate] : float.NegativeInfinity);
    }

    private static float Pmi(float together, int frequency, int contextFrequency, long total) =>
        (float)Math.Log((double)total * together / ((double)frequency * contextFrequency));

    private static long Total(ReadOnlySpan<int> counts)
    {
        long total = 0;
        foreach (int count in counts)
            total += count;
        return total;
    }

    /// <summary>Adds up the word's contexts, and returns how often it occurs.</summary>
    private int CountContexts(UnknownWord word, SparseAccumulator counts)
    {
        int[] words = word.Words;
        int frequency = frequencies[words[word.Position]];
        counts.Add(untranslated[words[word.Position]]);
        for (int position = 0; position < words.Length; position++)
        {
            if (word.Spellings[position] != word.Spelling)
                continue;
            frequency++;
            for (int near = Math.Max(0, position - window); near <= Math.Min(words.Length - 1, position + window); near++)
            {
                if (near != position && words[near] != Vocabulary.Unknown)
                    counts.Add(words[near]);
            }
        }

        return frequency;
    }
}
