using System.Runtime.InteropServices;
using Firth.Infrastructure;
using Firth.LanguageModels;
using Firth.Neural.Classifiers;
using Firth.Storage;
using Firth.Text;

namespace Firth.Methods.WordSenses;

/// <summary>
/// The translations of each source word, a translation being all the target words that it is linked to. A word's list starts
/// with <see cref="Untranslated"/> and <see cref="Unlisted"/>, and goes on by frequency. A rare word's list is empty.
/// </summary>
/// <param name="keys">Each word's list, as the keys that <see cref="TakeKey"/> gives.</param>
/// <param name="choices">One for each item of those lists.</param>
/// <param name="words">The target words of each item.</param>
/// <param name="unlistedShares">Each word's <see cref="LogUnlistedShare"/>.</param>
internal sealed class SenseInventory(
    Jagged<int> keys, FlatArray<Choice> choices, Jagged<int> words, FlatArray<float> unlistedShares)
{
    public const int Untranslated = 0;
    public const int Unlisted = 1;
    public const int FirstListed = 2;

    private const int UntranslatedKey = -1;
    private const int UnlistedKey = -2;

    // A translation is scored by a row for this source word alone, by one for all source words, or else by its class's.
    private const int CountForOwnRow = 40;
    private const int CountForSharedRow = 20;

    // Taken from each count and given to the unlisted translations.
    private const float Discount = 0.5f;

    public ReadOnlySpan<Choice> AllChoices => choices.Span;

    public ReadOnlySpan<Choice> this[int word] =>
        (uint)word < (uint)keys.Count ? choices.Slice(keys.Starts[word], keys[word].Length) : [];

    public static SenseInventory Collect(AlignedCorpus corpus, WordClasses targetClasses)
    {
        Dictionary<long, Tally> tallies = Count(corpus);
        var totals = tallies.AggregateBy(pair => (int)pair.Key, 0, (total, pair) => total + pair.Value.Count).ToDictionary();
        ILookup<int, (int Key, Tally Tally)> byWord =
            tallies.ToLookup(pair => (int)(pair.Key >> 32), pair => ((int)pair.Key, pair.Value));

        Jagged<int>.Builder keys = new(), words = new();
        List<Choice> choices = [];
        Dictionary<(int Word, int Key, int Class), int> rows = [];
        float[] shares = new float[corpus.Source.Vocabulary.Count];
        for (int word = 0; word < shares.Length; word++)
        {
            (int Key, Tally Tally)[] list = ListOf([.. byWord[word]], out int unlistedKinds);
            keys.Add(Array.ConvertAll(list, entry => entry.Key));
            shares[word] = -MathF.Log(unlistedKinds + 1);
            float total = list.Sum(entry => entry.Tally.Count) + Discount;
            foreach ((int key, Tally tally) in list)
            {
                int[] translation = key is UntranslatedKey or UnlistedKey ? [] : Spell(corpus, tally);
                int row = RowOf(word, key, tally.Count, translation);
                float count = key == UnlistedKey
                    ? tally.Count + (Discount * (list.Length - 1))
                    : Math.Max(tally.Count - Discount, 0.1f);
                choices.Add(new(row, MathF.Log(count / total)));
                words.Add(translation);
            }
        }

        return new(keys.Build(), choices.ToArray(), words.Build(), shares);

        int RowOf(int word, int key, int count, int[] translation)
        {
            (int, int, int) owner = count >= CountForOwnRow ? (word, key, 0)
                : translation is [] || totals[key] >= CountForSharedRow ? (0, key, 0)
                : (0, 0, targetClasses[translation[^1]]);
            rows.TryAdd(owner, rows.Count);
            return rows[owner];
        }
    }

    public static SenseInventory Read(Container file, string name) => new(
        Jagged<int>.Read(file, $"{name}/keys"), file.Get<Choice>($"{name}/choices"),
        Jagged<int>.Read(file, $"{name}/words"), file.Get<float>($"{name}/unlisted-shares"));

    /// <summary>Takes the first source word's links off the front, and returns the key of its translation.</summary>
    public static int TakeKey(ref ReadOnlySpan<Link> links, ReadOnlySpan<int> target)
    {
        // One word is its own key. Several are hashed to a negative number that is neither of the two reserved ones.
        (int key, int taken) = (target[links[0].Target], 1);
        for (; taken < links.Length && links[taken].Source == links[0].Source; taken++)
            key = int.MinValue + (int)(Hash.Extend((ulong)key, target[links[taken].Target]) >> 34);
        links = links[taken..];
        return key;
    }

    /// <summary>Writes the key of each source word's translation.</summary>
    public static void FindKeys(ReadOnlySpan<Link> links, ReadOnlySpan<int> target, Span<int> found)
    {
        found.Fill(UntranslatedKey);
        while (!links.IsEmpty)
            found[links[0].Source] = TakeKey(ref links, target);
    }

    public void Write(ContainerWriter file, string name)
    {
        keys.Write(file, $"{name}/keys");
        file.Add($"{name}/choices", choices);
        words.Write(file, $"{name}/words");
        file.Add($"{name}/unlisted-shares", unlistedShares);
    }

    /// <summary>Where a word's list starts in <see cref="AllChoices"/>.</summary>
    public int FirstChoice(int word) => keys.Starts[word];

    /// <summary>A translation's place in the list of a word that has one.</summary>
    public int Find(int word, int key) => keys[word].IndexOf(key) is >= 0 and int place ? place : Unlisted;

    public ReadOnlySpan<int> Translation(int word, int choice) => words[keys.Starts[word] + choice];

    /// <summary>The log of the part of <see cref="Unlisted"/>'s probability that any one such translation gets.</summary>
    public float LogUnlistedShare(int word) => unlistedShares[word];

    private static Dictionary<long, Tally> Count(AlignedCorpus corpus)
    {
        Dictionary<long, Tally> tallies = new(new MixingComparer());
        var found = new Arena<int>();
        for (int pair = 0; pair < corpus.Count; pair++)
        {
            ReadOnlySpan<int> source = corpus.Source[pair];
            found.Clear();
            FindKeys(corpus.Links[pair], corpus.Target[pair], found.Extend(source.Length));
            for (int position = 0; position < source.Length; position++)
            {
                long key = ((long)source[position] << 32) | (uint)found[position];
                ref Tally tally = ref CollectionsMarshal.GetValueRefOrAddDefault(tallies, key, out _);
                tally = new(tally.Count + 1, pair, position);
            }
        }

        return tallies;
    }

    private static (int Key, Tally Tally)[] ListOf((int Key, Tally Tally)[] seen, out int unlistedKinds)
    {
        (int Key, Tally Tally)[] listed = [.. seen
            .Where(entry => entry.Key != UntranslatedKey && entry.Tally.Count > 1)
            .OrderByDescending(entry => entry.Tally.Count).ThenBy(entry => entry.Key)
            .Take(Network.MostChoices - FirstListed)];
        int untranslated = Array.Find(seen, entry => entry.Key == UntranslatedKey).Tally.Count;
        int unlisted = seen.Sum(entry => entry.Tally.Count) - listed.Sum(entry => entry.Tally.Count) - untranslated;
        unlistedKinds = seen.Length - listed.Length - Math.Sign(untranslated);
        return listed.Length == 0
            ? []
            : [(UntranslatedKey, new(untranslated, 0, 0)), (UnlistedKey, new(unlisted, 0, 0)), .. listed];
    }

    private static int[] Spell(AlignedCorpus corpus, Tally tally)
    {
        List<int> translation = [];
        foreach (Link link in corpus.Links[tally.Pair])
        {
            if (link.Source == tally.Position)
                translation.Add(corpus.Target[tally.Pair][link.Target]);
        }

        return [.. translation];
    }

    /// <summary>How often a word had a translation, and one place where it did.</summary>
    private readonly record struct Tally(int Count, int Pair, int Position);

    // A long's own hash is the xor of its halves, on which pairs of small ids collide.
    private sealed class MixingComparer : IEqualityComparer<long>
    {
        public bool Equals(long x, long y) => x == y;

        public int GetHashCode(long key) => (int)Hash.Mix((ulong)key);
    }
}
