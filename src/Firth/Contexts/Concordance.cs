using Firth.Infrastructure;
using Firth.Storage;
using Firth.Text;

namespace Firth.Contexts;

/// <summary>A token: its sentence, and its position there.</summary>
internal readonly record struct Occurrence(int Sentence, int Position);

/// <summary>
/// Where each word of a corpus occurs. With it, each word's contexts are counted on their own, without hashing or locks.
/// </summary>
internal sealed class Concordance
{
    private readonly Jagged<Occurrence> _occurrences;

    /// <param name="corpus">The text.</param>
    /// <param name="mostPerWord">How many of each word's first occurrences to keep.</param>
    public Concordance(Corpus corpus, int mostPerWord = int.MaxValue)
    {
        int[] starts = [0, .. corpus.CountWords().Select(count => Math.Min(count, mostPerWord))];
        var occurrences = new Occurrence[ContextVectors.Accumulate(starts)];
        int[] next = [.. starts];
        for (int sentence = 0; sentence < corpus.Count; sentence++)
        {
            ReadOnlySpan<int> words = corpus[sentence];
            for (int position = 0; position < words.Length; position++)
            {
                int word = words[position];
                if (next[word] < starts[word + 1])
                    occurrences[next[word]++] = new(sentence, position);
            }
        }

        (Corpus, _occurrences) = (corpus, new(occurrences, starts));
    }

    public Corpus Corpus { get; }

    public ReadOnlySpan<Occurrence> this[int word] => _occurrences[word];

    /// <summary>One row for each word id, summed over the word's occurrences.</summary>
    public ContextVectors Count(int dimensions, Job job, Action<Occurrence, SparseAccumulator> addContexts) =>
        ContextVectors.Build(Corpus.Vocabulary.Count, dimensions, job, (word, vector) =>
        {
            foreach (Occurrence occurrence in this[word])
                addContexts(occurrence, vector);
        });

    /// <summary>
    /// Counts the words within <paramref name="radius"/> of each word, in the same sentence: as a bag, or with a
    /// <see cref="ContextLayout"/> slot for each offset, from the leftmost to the rightmost.
    /// </summary>
    public ContextVectors CountWindows(int radius, Job job, bool byPosition = false)
    {
        var layout = new ContextLayout(Corpus.Vocabulary.Count, byPosition ? 2 * radius : 1);
        return Count(layout.Dimensions, job, (at, vector) =>
        {
            ReadOnlySpan<int> words = Corpus[at.Sentence];
            int last = Math.Min(words.Length - 1 - at.Position, radius);
            for (int offset = -Math.Min(at.Position, radius); offset <= last; offset++)
            {
                if (offset != 0)
                    vector.Add(layout.Context(words[at.Position + offset], byPosition ? radius + offset - (offset > 0 ? 1 : 0) : 0));
            }
        });
    }
}
