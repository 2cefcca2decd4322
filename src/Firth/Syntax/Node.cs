using Firth.Infrastructure;

namespace Firth.Syntax;

/// <summary>What the features of arcs and relations see of a tagged word.</summary>
/// <param name="Word">Its spelling.</param>
/// <param name="Tag">Both its tags.</param>
/// <param name="Universal">Its universal tag alone.</param>
/// <param name="Doubt">Its tags and their close rivals.</param>
/// <param name="Ending">Its universal tag and last two letters, which stand in for its inflection.</param>
internal readonly record struct Node(ulong Word, ulong Tag, ulong Universal, ulong Doubt, ulong Ending)
{
    /// <summary>How many empty nodes follow a sentence, so that features can look ahead freely.</summary>
    public const int Padding = 3;

    /// <summary>A sentence's nodes, from position 1. Position 0 is an empty node that stands for "no word".</summary>
    public static Node[] Of(ReadOnlySpan<Spelling> words, ReadOnlySpan<Tagging> tags)
    {
        var nodes = new Node[1 + words.Length + Padding];
        for (int index = 0; index < words.Length; index++)
        {
            (TagPair best, TagPair rival) = tags[index];
            ulong universal = (ulong)best.Universal + 1;
            ulong ending = Hash.Extend(words[index].Suffixes[1], (long)universal);
            nodes[index + 1] = new(words[index].Word, best.Key, universal, Hash.Extend(best.Key, (long)rival.Key), ending);
        }

        return nodes;
    }

    public static int CountWords(ReadOnlySpan<Node> nodes) => nodes.Length - 1 - Padding;

    /// <summary>A distance between words, coarser as it grows.</summary>
    public static ulong Band(int distance) => (ulong)(distance switch { < 6 => distance, < 8 => 6, < 12 => 7, < 20 => 8, _ => 9 });
}
