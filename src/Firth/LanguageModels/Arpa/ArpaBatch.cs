using Firth.Infrastructure;

namespace Firth.LanguageModels.Arpa;

/// <summary>A run of lines from the section of an ARPA file whose n-grams have <paramref name="length"/> words.</summary>
internal sealed class ArpaBatch(int length)
{
    private const int Capacity = 1 << 16, MostCharacters = 1 << 24, LinesPerTask = 1 << 12;

    // The cache misses of this many n-grams overlap.
    private const int GroupSize = 64;

    private readonly Arena<char> _text = new();
    private readonly Arena<(long Number, int Start, int Length)> _lines = new();
    private readonly Arena<int> _words = new();
    private readonly Arena<DraftNgram> _ngrams = new();

    public int Count => _lines.Count;

    public bool IsFull => Count == Capacity || _text.Count >= MostCharacters;

    public void Add(string text, long line) => _lines.Add((line, _text.AddRange(text), text.Length));

    /// <summary>Parses the lines while other work goes on. Unigrams are numbered as they come, and so are one task.</summary>
    public void Parse(ArpaLineParser parser, Job job, params Action[] meanwhile)
    {
        _words.Extend(Count * length);
        _ngrams.Extend(Count);
        int perTask = length == 1 ? Capacity : LinesPerTask;
        var faults = new InputException?[(Count + perTask - 1) / perTask];
        job.Run([.. meanwhile, .. Enumerable.Range(0, faults.Length).Select(Action (task) => () => faults[task] = TryParse(task))]);

        // The first in the file, and not the first in time.
        if (faults.FirstOrDefault(fault => fault is not null) is { } first)
            throw first;

        InputException? TryParse(int task)
        {
            try
            {
                for (int ngram = task * perTask; ngram < Math.Min(Count, (task + 1) * perTask); ngram++)
                {
                    (long number, int start, int characters) = _lines[ngram];
                    _ngrams[ngram] = parser.Parse(_text.Slice(start, characters), number, _words.Slice(ngram * length, length));
                }

                return null;
            }
            catch (InputException fault)
            {
                return fault;
            }
        }
    }

    /// <summary>Empties a parsed batch into a trie, and gives the first line whose n-gram had been listed before.</summary>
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
                    firstRepeated ??= _lines[ngram].Number;
            }
        }

        _text.Clear();
        _words.Clear();
        _ngrams.Clear();
        _lines.Clear();
        return firstRepeated;
    }
}
