using Firth.Contexts;
using Firth.Storage;
using Firth.Text;

namespace Firth.Alignment.Monolingual;

/// <summary>
/// The DICT and CLASS aligners of Ker and Chang (1997), as Wang and Zhou describe them. Each source word takes the target
/// word that is most like one of its dictionary translations. Those links are anchors, and each source word that is left
/// takes the free target word with the highest concept similarity times distortion, if that is high enough. There is one
/// direction and no probability, so every link has confidence 1.
/// </summary>
/// <param name="Lexical">For each source word id, the target word ids that the dictionary speaks for.</param>
/// <param name="Concepts">The same for concept similarity. All rows are empty for DICT.</param>
/// <param name="Distortion">A factor for each distance from the expected position. A link needs a product of 1.</param>
internal sealed record HeuristicLinker(ContextVectors Lexical, ContextVectors Concepts, FlatArray<float> Distortion)
{
    private const int Farthest = 8;

    // The farthest distance stands for about so many positions.
    private const float FarPositions = 20;

    // The least concept similarity times distortion for a link. It is where the links agree best with the default aligner's.
    private const float LeastProduct = 0.01f;

    /// <summary>Learns the distortion from how far each of the dictionary's links lies from its neighbours.</summary>
    public static HeuristicLinker Train(ParallelCorpus corpus, ContextVectors lexical, ContextVectors concepts)
    {
        var linker = new HeuristicLinker(lexical, concepts, default);
        float[] counts = [.. Enumerable.Repeat(1f, Farthest + 1)];
        for (int pair = 0; pair < corpus.Count; pair++)
        {
            int[] anchors = linker.Anchors(corpus.Source[pair], corpus.Target[pair]);
            foreach ((int source, int target) in anchors.Index().Where(link => link.Item >= 0))
                counts[Distance(target, Expected(anchors, source, corpus.Target[pair].Length))]++;
        }

        float total = counts.Sum() * LeastProduct;
        return linker with { Distortion = counts.Select((count, distance) => count / total / PositionsAt(distance)).ToArray() };

        static float PositionsAt(int distance) => distance == 0 ? 1 : distance < Farthest ? 2 : FarPositions;
    }

    /// <summary>Each source word's target position, or -1.</summary>
    public int[] Link(ReadOnlySpan<int> source, ReadOnlySpan<int> target)
    {
        int[] anchors = Anchors(source, target), links = [.. anchors];
        for (int word = 0; word < source.Length; word++)
        {
            if (anchors[word] >= 0)
                continue;
            (int, int) expected = Expected(anchors, word, target.Length);
            float best = 1;
            for (int other = 0; other < target.Length; other++)
            {
                float score = Row(Concepts, source[word]).WeightOf(target[other]) * Distortion[Distance(other, expected)];
                if (score > best && !anchors.Contains(other))
                    (best, links[word]) = (score, other);
            }
        }

        return links;
    }

    /// <summary>A word's row. The vocabulary may have gained words since the table was made.</summary>
    public static ReadOnlySpan<Weighted> Row(ContextVectors table, int word) => word < table.Count ? table[word] : [];

    /// <summary>
    /// Where a source word's partner would stand if it kept step with the anchor on its left, and with that on its right.
    /// </summary>
    private static (int Left, int Right) Expected(int[] anchors, int word, int targetLength)
    {
        int left = anchors.AsSpan(0, word).LastIndexOfAnyExcept(-1), gap = anchors.AsSpan(word + 1).IndexOfAnyExcept(-1) + 1;
        return (left < 0 ? word : anchors[left] + word - left,
            gap == 0 ? targetLength - anchors.Length + word : anchors[word + gap] - gap);
    }

    private static int Distance(int position, (int Left, int Right) expected) =>
        Math.Min(Farthest, Math.Min(Math.Abs(position - expected.Left), Math.Abs(position - expected.Right)));

    /// <summary>DICT, the paper's figure 1. Of equally good words, the one nearest to the diagonal wins.</summary>
    private int[] Anchors(ReadOnlySpan<int> source, ReadOnlySpan<int> target)
    {
        int[] anchors = new int[source.Length];
        for (int word = 0; word < source.Length; word++)
        {
            (anchors[word], (float, float) best) = (-1, (0, 0));
            for (int other = 0; other < target.Length; other++)
            {
                float offDiagonal = Math.Abs(((word + 0.5f) / source.Length) - ((other + 0.5f) / target.Length));
                (float, float) merit = (Row(Lexical, source[word]).WeightOf(target[other]), -offDiagonal);
                if (merit.CompareTo(best) > 0)
                    (best, anchors[word]) = (merit, other);
            }
        }

        return anchors;
    }
}
