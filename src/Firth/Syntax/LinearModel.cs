using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Firth.Storage;

namespace Firth.Syntax;

/// <summary>
/// Scores every class at once from hashed features. A feature's hash picks a place in one array of byte weights, and its row,
/// one weight for each class, starts there. Rows overlap and have no keys: nearly all of a row is zero, so they seldom disturb
/// each other, and a look-up is a single vector load. Sums are whole numbers, hence the same on every machine.
/// </summary>
internal sealed class LinearModel(FlatArray<sbyte> weights, int classes)
{
    private const int Block = 16;

    private readonly ulong _places = checked((uint)(weights.Length - WidthFor(classes)));

    /// <summary>The length of a buffer for <see cref="Score"/>.</summary>
    public int Width { get; } = WidthFor(classes);

    public static int WidthFor(int classes) => (classes + Block - 1) / Block * Block;

    public static LinearModel Read(Container file, string name, int classes) => new(file.Get<sbyte>(name), classes);

    public void Write(ContainerWriter file, string name) => file.Add(name, weights);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int RowOf(uint feature) => (int)((feature * _places) >> 32);

    /// <summary>Sums the features' rows. <see cref="FeatureList.Capacity"/> bytes cannot overflow a short.</summary>
    public void Score(ReadOnlySpan<uint> features, Span<short> scores)
    {
        ref sbyte first = ref MemoryMarshal.GetReference(weights.Span);
        for (int start = 0; start < Width; start += Block)
        {
            Vector128<short> lower = default, upper = default;
            foreach (uint feature in features)
            {
                Vector128<sbyte> row = Vector128.LoadUnsafe(ref first, (nuint)(RowOf(feature) + start));
                lower += Vector128.WidenLower(row);
                upper += Vector128.WidenUpper(row);
            }

            lower.CopyTo(scores[start..]);
            upper.CopyTo(scores[(start + (Block / 2))..]);
        }

        GC.KeepAlive(weights.Owner);
    }

    /// <summary>The first class with the highest score, leaving one out if asked.</summary>
    public static int Best(ReadOnlySpan<short> scores, int except = -1)
    {
        (int best, int highest) = (0, int.MinValue);
        for (int index = 0; index < scores.Length; index++)
        {
            if (scores[index] > highest && index != except)
                (best, highest) = (index, scores[index]);
        }

        return best;
    }
}
