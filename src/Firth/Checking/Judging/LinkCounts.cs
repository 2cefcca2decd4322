using Firth.Infrastructure;
using Firth.Text;

namespace Firth.Checking;

/// <summary>
/// How many pairs link each unit of the source to each unit of the target. A unit is a word, or the words that share some letters,
/// which lets an inflected form or a compound profit from its relatives. Sides are numbered: 0 is the source.
/// </summary>
internal sealed class LinkCounts
{
    private readonly HashIndex<int> _links = new();

    /// <param name="corpus">The text.</param>
    /// <param name="pairs">The pairs to count.</param>
    /// <param name="unitOf">What a word is reduced to.</param>
    public LinkCounts(AlignedCorpus corpus, IEnumerable<int> pairs, Func<string, string> unitOf)
    {
        Units = [Number(corpus.Source.Vocabulary, unitOf), Number(corpus.Target.Vocabulary, unitOf)];
        Tallies = Array.ConvertAll(Units, units => new Tally[units.Max() + 1]);
        HashSet<(int, int)> seen = [];
        foreach (int pair in pairs)
        {
            foreach ((int side, int unit) in UsesIn(corpus, pair, seen))
                Tallies[side][unit].Uses++;
            foreach ((int source, int target) in LinksIn(corpus, pair, seen))
            {
                int isRepeat = _links.GetOrAdd(KeyOf(source, target), out _)++ > 0 ? 1 : 0;
                Tallies[0][source].Repeats += isRepeat;
                Tallies[1][target].Repeats += isRepeat;
            }
        }
    }

    /// <summary>For each side, the unit of each word.</summary>
    public int[][] Units { get; }

    /// <summary>For each side and unit.</summary>
    public Tally[][] Tallies { get; }

    public static ulong KeyOf(int source, int target) => Hash.Mix(((ulong)source << 32) | (uint)target);

    public int Links(ulong key) => _links.TryGet(key, out int count) ? count : 0;

    /// <summary>Fills a set with the side and unit of each word of a pair.</summary>
    public HashSet<(int, int)> UsesIn(AlignedCorpus corpus, int pair, HashSet<(int, int)> set)
    {
        set.Clear();
        foreach (int word in corpus.Source[pair])
            set.Add((0, Units[0][word]));
        foreach (int word in corpus.Target[pair])
            set.Add((1, Units[1][word]));
        return set;
    }

    /// <summary>Fills a set with the units that a pair links.</summary>
    public HashSet<(int, int)> LinksIn(AlignedCorpus corpus, int pair, HashSet<(int, int)> set)
    {
        set.Clear();
        foreach (Link link in corpus.Links[pair])
            set.Add((Units[0][corpus.Source[pair][link.Source]], Units[1][corpus.Target[pair][link.Target]]));
        return set;
    }

    private static int[] Number(Vocabulary words, Func<string, string> unitOf)
    {
        Dictionary<string, int> numbers = [];
        return [.. Enumerable.Range(0, words.Count).Select(word => unitOf(words[word]))
            .Select(unit => numbers.TryAdd(unit, numbers.Count) ? numbers.Count - 1 : numbers[unit])];
    }

    /// <param name="Uses">The pairs that have a unit.</param>
    /// <param name="Repeats">Its links to a partner that an earlier pair had already shown.</param>
    internal record struct Tally(int Uses, int Repeats);
}
