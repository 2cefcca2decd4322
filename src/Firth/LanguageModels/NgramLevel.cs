using System.Collections;

namespace Firth.LanguageModels;

/// <summary>
/// The n-grams of one length, as a level of a trie: sorted by context, and within a context by the key of the last word.
/// Level 0 holds only the empty n-gram. Every n-gram's prefix and suffix are in the level below.
/// </summary>
internal sealed class NgramLevel(int count)
{
    /// <summary>What ARPA files give as the log10 of zero.</summary>
    public const float Impossible = -99;

    public int Count { get; private set; } = count;

    /// <summary><see cref="Cell.KeyOf"/> each n-gram's last word.</summary>
    public uint[] Keys { get; } = new uint[count];

    /// <summary>Each n-gram without its first word, as an index into the level below.</summary>
    public int[] Suffixes { get; } = new int[count];

    public float[] Probabilities { get; set; } = [];

    /// <summary>Not used in the top level.</summary>
    public float[] BackOffs { get; set; } = [];

    /// <summary>Where each n-gram's continuations begin in the level above, and then where all end. Empty in the top level.</summary>
    public int[] ChildStarts { get; set; } = [];

    public Range Children(int ngram) => ChildStarts[ngram]..ChildStarts[ngram + 1];

    /// <summary>Removes n-grams in place, and returns for each old index, and for the end, how many are kept before it.</summary>
    public int[] Remove(BitArray dropped)
    {
        int[] newIndex = new int[Count + 1];
        bool isTop = ChildStarts.Length == 0;
        int kept = 0;
        for (int ngram = 0; ngram < Count; newIndex[++ngram] = kept)
        {
            if (dropped[ngram])
                continue;
            (Keys[kept], Suffixes[kept], Probabilities[kept]) = (Keys[ngram], Suffixes[ngram], Probabilities[ngram]);
            if (!isTop)
                (BackOffs[kept], ChildStarts[kept]) = (BackOffs[ngram], ChildStarts[ngram]);
            kept++;
        }

        if (!isTop)
            ChildStarts[kept] = ChildStarts[Count];
        Count = kept;
        return newIndex;
    }
}
