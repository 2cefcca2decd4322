using System.Runtime.InteropServices;
using Firth.Decoding;
using Firth.Decoding.Features;
using Firth.Infrastructure;
using Firth.Text;

namespace Firth.Methods.Subwords;

/// <summary>Another translator than the search, whose drafts it listens to.</summary>
/// <param name="Origin">That of the phrases which it supplies.</param>
/// <param name="Prefix">What its features' names start with.</param>
/// <param name="Volume">The factor of their weights before tuning.</param>
internal sealed record Voice(PhraseOrigin Origin, string Prefix, float Volume)
{
    public Dimension Dimension(string name, float weight) => new(Prefix + name, Volume * weight);

    public Consensus? In(Sentence sentence) => sentence.Attached<Consensus>(consensus => consensus.Voice == this);
}

/// <summary>
/// What a voice's translations of one sentence agree on: for blocks, words, runs of letters and pairs of words, the share of the
/// samples that have them. A translation that collects these shares has the least expected loss (DeNero, Chiang and Knight 2009). Words
/// and letters count only near their source, so that none is rewarded twice.
/// </summary>
internal sealed class Consensus
{
    private const int BlocksPerSpan = 12;

    private readonly Dictionary<Block, (float Share, Link[] Links)> _blocks = [];
    private readonly Dictionary<ulong, float> _shares = [];

    /// <param name="voice">Whose they are.</param>
    /// <param name="samples">Translations, each as its blocks in target order.</param>
    /// <param name="illegible">The source words of which they make no sense. No block that holds one counts.</param>
    public Consensus(Voice voice, IReadOnlyCollection<Sample> samples, int[] illegible)
    {
        Voice = voice;
        float total = samples.Sum(sample => sample.Weight);
        foreach (Sample sample in samples)
        {
            float share = sample.Weight / total;
            ulong previous = SentenceEdge;
            foreach ((Block block, Link[] links) in sample)
            {
                if (illegible.AsSpan().ContainsAnyInRange(block.Start, block.End - 1))
                {
                    previous = Hash.Of<char>(block.Target);
                    continue;
                }
                ref (float Share, Link[] Links) known = ref CollectionsMarshal.GetValueRefOrAddDefault(_blocks, block, out _);
                known = (known.Share + share, known.Links ?? links);
                foreach (Range word in block.Target.AsSpan().Split(' '))
                    Add(PairKey(previous, previous = Hash.Of(block.Target.AsSpan(word))), share);
            }
            Add(PairKey(previous, SentenceEdge), share);
        }

        var keys = new Arena<ulong>();
        foreach ((Block block, (float own, _)) in _blocks)
        {
            keys.Clear();
            foreach (Range word in block.Target.AsSpan().Split(' '))
                AddKeys(block.Target.AsSpan(word), keys);
            for (int position = block.Start; position < block.End; position++)
            {
                foreach (ulong key in keys.Span)
                    Add(key + (ulong)position, own);
            }
        }
    }

    /// <summary>Stands for the word before the first and after the last.</summary>
    public static ulong SentenceEdge => 0;

    public Voice Voice { get; }

    /// <summary>Supplies the likeliest blocks of each span, and leaves the shares for the features.</summary>
    public void OfferTo(Sentence sentence)
    {
        sentence.Attach(this);
        foreach ((Block block, (float share, Link[] links)) in _blocks.GroupBy(found => (found.Key.Start, found.Key.End))
            .SelectMany(span => span.OrderByDescending(found => found.Value.Share).Take(BlocksPerSpan)))
        {
            int[] target = Array.ConvertAll(block.Target.Split(' '), sentence.TargetId);
            sentence.Supply(new(block.Start, block.End, target, Voice.Origin) { Links = links, LogConfidence = MathF.Log(share) });
        }
    }

    /// <summary>The share of the samples in which one word, given by its hash, follows another.</summary>
    public float OfPair(ulong first, ulong second) => Math.Min(1, _shares.GetValueOrDefault(PairKey(first, second)));

    /// <summary>Adds the key of a word, and then those of its runs of letters.</summary>
    public static void AddKeys(ReadOnlySpan<char> word, Arena<ulong> keys)
    {
        keys.Add(Hash.Of(word));
        for (int start = -1; start < word.Length - 1; start++)
        {
            ulong key = 0;
            for (int at = start; at < Math.Min(start + 5, word.Length + 1); at++)
            {
                key = Hash.Extend(key, (uint)at < (uint)word.Length ? word[at] : ' ');
                if (at - start is 2 or 4)
                    keys.Add(key);
            }
        }
    }

    /// <summary>The share of the samples that have a word or a run of letters in their translation of some source words.</summary>
    public float Of(ulong key, int start, int end)
    {
        float most = 0;
        for (int position = start; position < end; position++)
            most = Math.Max(most, _shares.GetValueOrDefault(key + (ulong)position));
        return Math.Min(1, most);
    }

    private static ulong PairKey(ulong first, ulong second) => Hash.Extend(first, (long)second);

    private void Add(ulong key, float share) => CollectionsMarshal.GetValueRefOrAddDefault(_shares, key, out _) += share;
}
