using Firth.Infrastructure;
using Firth.Text;

namespace Firth.Checking;

/// <summary>What the other pairs say of one word of a pair.</summary>
/// <param name="Support">The log of how much likelier the other side is if it translates the word's sentence than if it is
/// unrelated.</param>
/// <param name="Uses">How many other pairs have the word, or a relative of it.</param>
/// <param name="OwnSupport">The support from the very word, without its relatives.</param>
internal readonly record struct Testimony(float Support, int Uses, float OwnSupport);

/// <summary>
/// Weighs each word of a pair against its other side, by all pairs but itself. One worker's.
/// <para>
/// In a true pair, a word u has one of its known partners v with the probability c(u, v) / (n(u) + 1), and otherwise none. The chance
/// of none is estimated as Good and Turing would, from how often its links were new. In an unrelated pair, v turns up by its own
/// frequency p(v). So the likelihood ratio is P(none) + Σ c(u, v) / (n(u) + 1) / p(v), over the words v of the other side.
/// </para>
/// </summary>
internal sealed class Witness(AlignedCorpus corpus, LinkCounts[] levels, int pairs, string[][] spellings)
{
    // How often a word is taken over with its spelling, for want of other knowledge.
    private const float CognateRate = 0.3f;
    private const int CognateLetters = 4;

    // A link or two between common words is the aligner's noise. A count is halved where it is this share of the rarer word's.
    private const float Noise = 0.6f;

    private readonly Dictionary<(int Level, ulong Key), int> _ownLinks = [];
    private readonly Dictionary<(int Level, int Side, int Unit), LinkCounts.Tally> _own = [];
    private readonly HashSet<(int, int)> _set = [];
    private readonly float[] _meanLengths =
        [(float)corpus.Source.TokenCount / corpus.Count, (float)corpus.Target.TokenCount / corpus.Count];
    private readonly Arena<Scratch>[] _words = [new(), new()];
    private readonly Arena<Testimony>[] _testimonies = [new(), new()];

    /// <summary>For the last pair heard, the testimony on each word of a side.</summary>
    public ReadOnlySpan<Testimony> this[int side] => _testimonies[side].Span;

    /// <summary>From now on, these pairs have no say.</summary>
    public void Exclude(params ReadOnlySpan<int> excluded)
    {
        _ownLinks.Clear();
        _own.Clear();
        foreach (int pair in excluded)
        {
            for (int level = 0; level < levels.Length; level++)
            {
                foreach ((int side, int unit) in levels[level].UsesIn(corpus, pair, _set))
                    Own(level, side, unit).Uses++;
                foreach ((int source, int target) in levels[level].LinksIn(corpus, pair, _set))
                {
                    ulong key = LinkCounts.KeyOf(source, target);
                    int own = _ownLinks[(level, key)] = _ownLinks.GetValueOrDefault((level, key)) + 1;
                    int wasRepeat = levels[level].Links(key) > own ? 1 : 0;
                    Own(level, 0, source).Repeats += wasRepeat;
                    Own(level, 1, target).Repeats += wasRepeat;
                }
            }
        }
    }

    public void Hear(ReadOnlySpan<int> source, ReadOnlySpan<int> target)
    {
        _words[0].Clear();
        _words[1].Clear();
        Span<Scratch> sources = _words[0].Extend(source.Length), targets = _words[1].Extend(target.Length);
        sources.Clear();
        targets.Clear();
        for (int level = 0; level < levels.Length; level++)
        {
            Begin(level, 0, source, sources);
            Begin(level, 1, target, targets);
            foreach (ref Scratch u in sources)
            {
                foreach (ref Scratch v in u.IsIdle ? [] : targets)
                {
                    ulong key = LinkCounts.KeyOf(u.Unit, v.Unit);
                    if (v.IsIdle || levels[level].Links(key) is not (> 0 and int all))
                        continue;
                    int links = all - _ownLinks.GetValueOrDefault((level, key));
                    float sound = (float)links * links / (links + Noise * Math.Min(u.Others, v.Others));
                    u.Sum += sound / (u.Others + 1f) / v.Chance;
                    v.Sum += sound / (v.Others + 1f) / u.Chance;
                }
            }

            if (level == 0)
                AddCognates(source, sources, target, targets);
            End(sources, level);
            End(targets, level);
        }

        Testify(sources, _testimonies[0]);
        Testify(targets, _testimonies[1]);
    }

    /// <summary>They are the same, or the target's holds the start of the source's, as a loan word or a compound does.</summary>
    private static bool AreCognates(string word, string other) => word.Length < CognateLetters || other.Length < CognateLetters
        ? word == other
        : other.AsSpan().IndexOf(word.AsSpan(0, CognateLetters)) >= 0;

    private static void End(Span<Scratch> words, int level)
    {
        // A word that comes twice is counted for its first place.
        foreach (ref Scratch word in words)
        {
            word.Best = Math.Max(word.Best, words[word.First].Sum);
            word.Own = level == 0 ? MathF.Log(1 - word.Expected + word.Best) : word.Own;
        }
    }

    private static void Testify(Span<Scratch> words, Arena<Testimony> testimonies)
    {
        testimonies.Clear();
        foreach (Scratch word in words)
            testimonies.Add(new(MathF.Log(1 - word.Expected + word.Best), word.Uses, word.Own));
    }

    private ref LinkCounts.Tally Own(int level, int side, int unit) =>
        ref System.Runtime.InteropServices.CollectionsMarshal.GetValueRefOrAddDefault(_own, (level, side, unit), out _);

    private void Begin(int level, int side, ReadOnlySpan<int> sentence, Span<Scratch> words)
    {
        float stretch = sentence.Length / _meanLengths[side];
        for (int place = 0; place < sentence.Length; place++)
        {
            ref Scratch word = ref words[place];
            word.Unit = levels[level].Units[side][sentence[place]];
            (LinkCounts.Tally all, LinkCounts.Tally own) =
                (levels[level].Tallies[side][word.Unit], _own.GetValueOrDefault((level, side, word.Unit)));
            (word.Others, word.Sum) = (all.Uses - own.Uses, 0);
            for (word.First = 0; words[word.First].Unit != word.Unit;)
                word.First++;
            word.IsIdle = word.First < place || word.Others == 0;
            word.Chance = 1 - MathF.Exp(-stretch * (word.Others + 1f) / pairs);
            word.Uses = Math.Max(word.Uses, word.Others);

            // A word seen once has shown no repeat, and yet is likelier than not to be translated the same way again.
            float repeats = all.Repeats - own.Repeats + (word.Others > 0 ? 0.8f : 0);
            word.Expected = Math.Max(word.Expected, Math.Min(0.95f, repeats / (word.Others + 1)));
        }
    }

    private void AddCognates(ReadOnlySpan<int> source, Span<Scratch> sources, ReadOnlySpan<int> target, Span<Scratch> targets)
    {
        for (int from = 0; from < source.Length; from++)
        {
            string word = spellings[0][source[from]];
            for (int to = 0; to < target.Length; to++)
            {
                string other = spellings[1][target[to]];
                if (!AreCognates(word, other))
                    continue;
                sources[from].Sum = Math.Max(sources[from].Sum, CognateRate / targets[to].Chance);
                targets[to].Sum = Math.Max(targets[to].Sum, CognateRate / sources[from].Chance);
            }
        }
    }

    private struct Scratch
    {
        // At the level in hand.
        public int Unit, Others, First;
        public float Chance, Sum;
        public bool IsIdle;

        // The most over the levels.
        public float Best, Expected, Own;
        public int Uses;
    }
}
