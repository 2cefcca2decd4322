using System.Collections.Concurrent;
using Firth.Text;

namespace Firth.Memory.Indexing;

/// <summary>A model's words, and after them those that only learned pairs have. One thread may add while others read.</summary>
internal sealed class GrowingVocabulary(Vocabulary known)
{
    private readonly ConcurrentDictionary<string, int> _ids = new();
    private readonly ConcurrentDictionary<int, string> _words = new();
    private readonly GrowingVocabulary? _trunk;
    private readonly int _firstOwn = known.Count;
    private volatile int _count = known.Count;

    private GrowingVocabulary(Vocabulary known, GrowingVocabulary trunk)
        : this(known) => (_trunk, _count) = (trunk, _firstOwn = trunk._count);

    public string this[int id] => id < known.Count ? known[id] : id < _firstOwn ? _trunk![id] : _words[id];

    public ReadOnlySpan<char> Spelling(int id) => id < known.Count ? known.Spelling(id) : this[id];

    /// <summary>The word's id, or <see cref="Vocabulary.Unknown"/>.</summary>
    public int Find(string word) =>
        (_trunk?.Find(word) ?? known.Find(word)) is not Vocabulary.Unknown and int id && id < _firstOwn
            ? id
            : _ids.GetValueOrDefault(word, Vocabulary.Unknown);

    public int[] FindAll(Token[] tokens) => Array.ConvertAll(tokens, token => Find(token.Word));

    public bool IsNew(int id) => id >= known.Count;

    public int[] AddAll(Token[] tokens) => Array.ConvertAll(tokens, token => Add(token.Word));

    /// <summary>One with the words so far, which then grows apart from this.</summary>
    public GrowingVocabulary Branch() => new(known, this);

    private int Add(string word)
    {
        if (Find(word) is not Vocabulary.Unknown and int id)
            return id;
        _words[_count] = word;
        _ids[word] = _count;
        return _count++;
    }
}
