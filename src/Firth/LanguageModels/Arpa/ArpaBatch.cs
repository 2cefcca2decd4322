using Firth.Infrastructure;

namespace Firth.LanguageModels.Arpa;

/// <summary>A run of parsed lines from the section of an ARPA file whose n-grams have <paramref name="length"/> words.</summary>
internal sealed class ArpaBatch(int length)
{
    private const int Capacity = 1 << 16;

    // The cache misses of this many n-grams overlap.
    private const int GroupSize = 64;

    private readonly Arena<int> _words = new();
    private readonly Arena<DraftNgram> _ngrams = new();
    private readonly Arena<long> _lines = new();

    public int Count => _lines.Count;

    public bool IsFull => Count == Capacity;

    public void Add(ArpaLineParser parser, string text, long line)
    {
        _ngrams.Add(parser.Parse(text, line, _words.Extend(length)));
        _lines.Add(line);
    }

    /// <summary>Empties the batch into a trie, and gives the first line whose n-gram had been listed before.</summary>
    public long? MoveTo(DraftTrie trie)
    {
        long? firstRepeated = null;
        for (int first = 0; first < Count; first += GroupSize)
        {
            int end = Math.Min(Count, first + GroupSize);
            trie.Link(_ngrams.Span[first..end], _words.Span[(first * length)..(end * length)], length);
            for (int ngram = first; ngram < end; ngram++)
            {
                if (!trie.Add(_words.Slice(ngram * length, length), _ngrams[ngram]))
                    firstRepeated ??= _lines[ngram];
            }
        }

        _words.Clear();
        _ngrams.Clear();
        _lines.Clear();
        return firstRepeated;
    }
}
