using Firth.Storage;
using Firth.Text;

namespace Firth.LanguageModels;

/// <summary>
/// Counts a text's n-grams one length at a time, without hashing or comparing. Take the text's positions sorted by the n-gram
/// that starts at each. Step each one word back and deal it, in that order, into the bucket of the word found there: they are
/// now sorted by (n + 1)-gram, as in a radix sort from the last digit. Each position brings along the n-gram it came from,
/// which is the new one's suffix, and equal suffixes in a row are one (n + 1)-gram.
/// </summary>
internal sealed class NgramCounter
{
    // The sentences between their markers.
    private readonly int[] _text;

    // The words that occur, and the markers, in order of key.
    private readonly int[] _words;

    // For each word, where its run of positions ends.
    private readonly int[] _runEnds;
    private readonly int[] _suffixAt;
    private int[] _positions;
    private int[] _spare;

    public NgramCounter(Jagged<int> sentences, int vocabularySize)
    {
        _text = Join(sentences, vocabularySize);
        int[] frequencies = new int[vocabularySize];
        foreach (int word in _text)
            frequencies[word]++;
        _words = [.. Enumerable.Range(0, vocabularySize).Where(word => word < Vocabulary.FirstWord || frequencies[word] > 0)];
        Array.Sort(Array.ConvertAll(_words, Cell.KeyOf), _words);

        Level = new(_words.Length);
        Counts = Array.ConvertAll(_words, word => frequencies[word]);
        Array.ConvertAll(_words, Cell.KeyOf).CopyTo(Level.Keys, 0);

        (_positions, _spare, _suffixAt) = (new int[_text.Length], new int[_text.Length], new int[_text.Length]);
        _runEnds = frequencies;
        OpenRuns();
        for (int position = 0; position < _text.Length; position++)
            _positions[_runEnds[_text[position]]++] = position;
    }

    /// <summary>The longest n-grams counted so far: at first, the unigrams.</summary>
    public NgramLevel Level { get; private set; }

    /// <summary>How often each n-gram of <see cref="Level"/> occurs.</summary>
    public int[] Counts { get; private set; }

    /// <summary>Counts the n-grams that are one word longer, unless there are none.</summary>
    public bool Lengthen()
    {
        if (SizeNextRuns() == 0)
            return false;
        OpenRuns();
        Deal();
        Group();
        return true;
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

    private bool EndsSentence(int ngram) => Level.Keys[ngram] == Cell.KeyOf(Vocabulary.SentenceEnd);

    /// <summary>Replaces each run's end with its next size: every position goes on, unless its n-gram ends the sentence.</summary>
    private int SizeNextRuns()
    {
        (int ngram, int seen, int total) = (0, 0, 0);
        foreach (int word in _words)
        {
            int size = 0;
            for (; seen < _runEnds[word]; seen += Counts[ngram++])
                size += EndsSentence(ngram) ? 0 : Counts[ngram];
            total += _runEnds[word] = size;
        }

        return total;
    }

    /// <summary>Replaces each run's size with its start. Filling the run moves that to its end.</summary>
    private void OpenRuns()
    {
        int start = 0;
        foreach (int word in _words)
            (_runEnds[word], start) = (start, start + _runEnds[word]);
    }

    private void Deal()
    {
        (int[] positions, int[] dealt, int[] text, int[] counts) = (_positions, _spare, _text, Counts);
        for (int ngram = 0, at = 0; ngram < counts.Length; ngram++)
        {
            for (int end = at + counts[ngram]; at < end; at++)
            {
                int position = positions[at] - 1;
                if (position < 0 || text[position] == Vocabulary.SentenceEnd)
                    continue;
                int slot = _runEnds[text[position]]++;
                (dealt[slot], _suffixAt[slot]) = (position, ngram);
            }
        }

        (_positions, _spare) = (dealt, positions);
    }

    /// <summary>Each shorter n-gram that goes on owns as many positions as before; they split where the suffix changes.</summary>
    private void Group()
    {
        (NgramLevel contexts, int[] contextCounts, int[] suffixAt) = (Level, Counts, _suffixAt);

        // The spare positions have been dealt, so their array can hold where each new n-gram starts.
        int[] starts = _spare;
        int[] childStarts = contexts.ChildStarts = new int[contexts.Count + 1];
        (int count, int at) = (0, 0);
        for (int context = 0; context < contexts.Count; context++)
        {
            for (int end = EndsSentence(context) ? at : at + contextCounts[context], previous = -1; at < end; at++)
            {
                starts[count] = at;
                count += suffixAt[at] != previous ? 1 : 0;
                previous = suffixAt[at];
            }

            childStarts[context + 1] = count;
        }

        starts[count] = at;
        (NgramLevel level, int[] counts) = (Level, Counts) = (new(count), new int[count]);
        for (int ngram = 0; ngram < count; ngram++)
        {
            int suffix = level.Suffixes[ngram] = suffixAt[starts[ngram]];
            level.Keys[ngram] = contexts.Keys[suffix];
            counts[ngram] = starts[ngram + 1] - starts[ngram];
        }
    }
}
