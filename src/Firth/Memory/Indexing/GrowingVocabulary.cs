using System.Collections.Concurrent;
using Firth.Text;

namespace Firth.Memory.Indexing;

/// <summary>A model's words, and after them those that only corrections have. One thread may add while others read.</summary>
internal sealed class GrowingVocabulary(Vocabulary known)
{
    private readonly ConcurrentDictionary<string, int> _ids = new();
    private readonly ConcurrentDictionary<int, string> _words = new();
    private int _count = known.Count;

    public string this[int id] => id < known.Count ? known[id] : _words[id];

    /// <summary>The word's id, or <see cref="Vocabulary.Unknown"/>.</summary>
    public int Find(string word) =>
        known.Find(word) is not Vocabulary.Unknown and int id ? id : _ids.GetValueOrDefault(word, Vocabulary.Unknown);

    public int[] FindAll(Token[] tokens) => Array.ConvertAll(tokens, token => Find(token.Word));

    public bool IsNew(int id) => id >= known.Count;

    public int[] AddAll(Token[] tokens) => Array.ConvertAll(tokens, token => Add(token.Word));

    private int Add(string word)
    {
        if (Find(word) is not Vocabulary.Unknown and int id)
            return id;
        _words[_count] = word;
        return _ids[word] = _count++;
    }
}
