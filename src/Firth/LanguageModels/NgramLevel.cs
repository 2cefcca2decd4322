namespace Firth.LanguageModels;

/// <summary>
/// The n-grams of one length, as a level of a trie: sorted by context, and within a context by the key of the last word.
/// Level 0 holds only the empty n-gram. Every n-gram's prefix and suffix are in the level below.
/// </summary>
internal sealed class NgramLevel(int count)
{
    /// <summary>What ARPA files give as the log10 of zero.</summary>
    public const float Impossible = -99;

    public int Count { get; } = count;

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
}
