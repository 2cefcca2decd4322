using Firth.Storage;
using Firth.Text;

namespace Firth.LanguageModels.Counting;

/// <summary>A text with its sentence markers, and the positions of each of its words.</summary>
internal sealed class MarkedText
{
    private const int PositionsPerShard = 1 << 17;

    private readonly int[] _positions;

    // For each word, where its run of positions begins, and then where all end.
    private readonly int[] _runStarts;

    public MarkedText(Jagged<int> sentences, int vocabularySize)
    {
        Words = Join(sentences, vocabularySize);
        int[] starts = new int[vocabularySize + 2];
        foreach (int word in Words)
            starts[word + 2]++;
        for (int word = 2; word < starts.Length; word++)
            starts[word] += starts[word - 1];

        // Filling a run turns its entry into the start of the next.
        (_positions, _runStarts) = (new int[Words.Length], starts);
        for (int position = 0; position < Words.Length; position++)
            _positions[starts[Words[position] + 1]++] = position;
    }

    public int[] Words { get; }

    public int VocabularySize => _runStarts.Length - 2;

    /// <summary>Where a word occurs. Whoever counts the word's n-grams may reorder these.</summary>
    public Span<int> PositionsOf(int word) => _positions.AsSpan(_runStarts[word].._runStarts[word + 1]);

    /// <summary>The words that occur, and the markers, in order of key, cut into runs that take about equally long to count.</summary>
    public int[][] PlanShards()
    {
        int[] words = [.. Enumerable.Range(0, VocabularySize).Where(word => word < Vocabulary.FirstWord || !PositionsOf(word).IsEmpty)];
        Array.Sort(Array.ConvertAll(words, Cell.KeyOf), words);
        List<int[]> shards = [];
        for (int first = 0, end = 0; first < words.Length; first = end)
        {
            for (int size = 0; size < PositionsPerShard && end < words.Length; end++)
                size += PositionsOf(words[end]).Length;
            shards.Add(words[first..end]);
        }

        return [.. shards];
    }

    private static int[] Join(Jagged<int> sentences, int vocabularySize)
    {
        long length = sentences.Items.Length + (2L * sentences.Count);
        if (length > Array.MaxLength)
            throw new InputException("The text has too many words for one language model. Use less than two billion.");

        int[] text = new int[length];
        for (int sentence = 0, used = 0; sentence < sentences.Count; sentence++)
        {
            text[used++] = Vocabulary.SentenceStart;
            foreach (int word in sentences[sentence])
            {
                if ((uint)word >= (uint)vocabularySize || word is Vocabulary.SentenceStart or Vocabulary.SentenceEnd)
                    throw new ArgumentException($"Sentence {sentence} holds {word}, which is not a word's id.", nameof(sentences));
                text[used++] = word;
            }

            text[used++] = Vocabulary.SentenceEnd;
        }

        return text;
    }
}
