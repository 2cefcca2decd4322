using Firth.Infrastructure;
using Firth.Storage;
using Firth.Text;

namespace Firth.Methods.BilingualModel;

/// <summary>
/// A vocabulary whose words are a target word together with the source words that it is linked to (Niehues and others 2011).
/// An n-gram model of these sees source context and word order across the borders between phrases.
/// </summary>
internal sealed class BilingualWords
{
    // Open addressing over hashes. Zero marks a free slot, whose id is Unknown.
    private readonly FlatArray<ulong> _keys;
    private readonly FlatArray<int> _ids;

    private BilingualWords(FlatArray<ulong> keys, FlatArray<int> ids) => (_keys, _ids) = (keys, ids);

    /// <summary>
    /// The vocabulary of a corpus, its size with the markers, and the corpus in it. Rarer words than <paramref name="leastCount"/> share an
    /// id that is never found: as <see cref="Vocabulary.Unknown"/>, they would together make any rare translation seem likely.
    /// </summary>
    public static (BilingualWords Words, int Count, Jagged<int> Text) Collect(AlignedCorpus corpus, int leastCount)
    {
        Dictionary<ulong, int> numbers = [];
        int[] text = new int[corpus.Target.TokenCount];
        var keys = new Arena<ulong>();
        for (int pair = 0, next = 0; pair < corpus.Count; pair++)
        {
            keys.Clear();
            Identify(corpus.Source[pair], corpus.Target[pair], corpus.Links[pair], keys.Extend(corpus.Target[pair].Length));
            foreach (ulong key in keys.Span)
                text[next++] = numbers.TryAdd(key, numbers.Count) ? numbers.Count - 1 : numbers[key];
        }

        int[] counts = new int[numbers.Count];
        foreach (int number in text)
            counts[number]++;
        int kept = counts.Count(count => count >= leastCount), rare = Vocabulary.FirstWord + kept, nextId = Vocabulary.FirstWord;
        int[] idOf = Array.ConvertAll(counts, count => count >= leastCount ? nextId++ : rare);
        foreach (ref int word in text.AsSpan())
            word = idOf[word];

        ulong[] slots = new ulong[(2 * kept) + 1];
        int[] ids = new int[slots.Length];
        foreach ((ulong key, int number) in numbers.Where(word => idOf[word.Value] != rare))
        {
            int slot = SlotOf(slots, key);
            (slots[slot], ids[slot]) = (key, idOf[number]);
        }

        return (new(slots, ids), kept < counts.Length ? rare + 1 : rare, new(text, corpus.Target.Sentences.Starts));
    }

    public static BilingualWords Read(Container file, string name) => new(file.Get<ulong>($"{name}/keys"), file.Get<int>($"{name}/ids"));

    public void Write(ContainerWriter file, string name)
    {
        file.Add($"{name}/keys", _keys);
        file.Add($"{name}/ids", _ids);
    }

    /// <summary>Gives the id for each target word, or <see cref="Vocabulary.Unknown"/>. The links must be in source order.</summary>
    public void Find(ReadOnlySpan<int> source, ReadOnlySpan<int> target, ReadOnlySpan<Link> links, Span<int> ids)
    {
        Span<ulong> keys = target.Length <= 32 ? stackalloc ulong[32] : new ulong[target.Length];
        Identify(source, target, links, keys);
        for (int place = 0; place < target.Length; place++)
            ids[place] = _ids[SlotOf(_keys.Span, keys[place])];
    }

    private static void Identify(ReadOnlySpan<int> source, ReadOnlySpan<int> target, ReadOnlySpan<Link> links, Span<ulong> keys)
    {
        for (int place = 0; place < target.Length; place++)
            keys[place] = Hash.Extend(0, target[place]);
        foreach (Link link in links)
            keys[link.Target] = Hash.Extend(keys[link.Target], source[link.Source]);
    }

    private static int SlotOf(ReadOnlySpan<ulong> slots, ulong key)
    {
        int slot = Hash.Bucket(key, slots.Length);
        while (slots[slot] != key && slots[slot] != 0)
            slot = slot + 1 == slots.Length ? 0 : slot + 1;
        return slot;
    }
}
