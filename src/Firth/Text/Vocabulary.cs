using Firth.Infrastructure;
using Firth.Storage;

namespace Firth.Text;

/// <summary>
/// An immutable two-way map between words and dense ids. The first three ids are markers that no spelling looks up, so a
/// literal "&lt;s&gt;" in a text is a word like any other.
/// </summary>
internal sealed class Vocabulary
{
    public const int Unknown = 0;
    public const int SentenceStart = 1;
    public const int SentenceEnd = 2;
    public const int FirstWord = 3;

    private readonly Jagged<char> _spellings;

    // Open addressing over ids, at most half full. Unknown marks a free slot.
    private readonly FlatArray<int> _slots;

    private Vocabulary(Jagged<char> spellings, FlatArray<int> slots) => (_spellings, _slots) = (spellings, slots);

    /// <summary>The number of ids, markers included.</summary>
    public int Count => _spellings.Count;

    public string this[int id] => new(_spellings[id]);

    public static Vocabulary Read(Container file, string name) => new(Jagged<char>.Read(file, name), file.Get<int>($"{name}/slots"));

    public ReadOnlySpan<char> Spelling(int id) => _spellings[id];

    /// <summary>The word's id, or <see cref="Unknown"/>.</summary>
    public int Find(ReadOnlySpan<char> word)
    {
        for (int slot = Hash.Bucket(Hash.Of(word), _slots.Length); ; slot = slot + 1 == _slots.Length ? 0 : slot + 1)
        {
            int id = _slots[slot];
            if (id == Unknown || word.SequenceEqual(_spellings[id]))
                return id;
        }
    }

    public int[] FindAll(IEnumerable<string> words) => [.. words.Select(word => Find(word))];

    /// <summary>The words with these ids.</summary>
    public string[] Spell(ReadOnlySpan<int> ids)
    {
        string[] words = new string[ids.Length];
        for (int index = 0; index < words.Length; index++)
            words[index] = this[ids[index]];
        return words;
    }

    public void Write(ContainerWriter file, string name)
    {
        _spellings.Write(file, name);
        file.Add($"{name}/slots", _slots);
    }

    /// <summary>Gives ids in order of first appearance.</summary>
    internal sealed class Builder
    {
        private readonly Jagged<char>.Builder _spellings = new();
        private readonly Dictionary<string, int>.AlternateLookup<ReadOnlySpan<char>> _ids =
            new Dictionary<string, int>().GetAlternateLookup<ReadOnlySpan<char>>();

        /// <param name="known">Words that keep their ids; new words follow them.</param>
        public Builder(Vocabulary? known = null)
        {
            _spellings.Add("<unk>");
            _spellings.Add("<s>");
            _spellings.Add("</s>");
            for (int id = FirstWord; id < known?.Count; id++)
                Add(known.Spelling(id));
        }

        public int Count => _spellings.Count;

        /// <summary>The word's id, which is new if the word is.</summary>
        public int Add(ReadOnlySpan<char> word)
        {
            if (!_ids.TryGetValue(word, out int id))
            {
                _ids[word] = id = Count;
                _spellings.Add(word);
            }

            return id;
        }

        public Vocabulary Build()
        {
            int[] slots = new int[2 * Count];
            for (int id = FirstWord; id < Count; id++)
            {
                int slot = Hash.Bucket(Hash.Of(_spellings[id]), slots.Length);
                while (slots[slot] != Unknown)
                    slot = (slot + 1) % slots.Length;
                slots[slot] = id;
            }

            return new(_spellings.Build(), slots);
        }
    }
}
