using System.Runtime.Intrinsics;

namespace Firth.Evaluation;

/// <summary>BLEU (Papineni and others 2002) against one sentence's references. Safe to share between threads.</summary>
internal sealed class Bleu(params int[][] references)
{
    public const int Order = 4;

    private readonly ReferenceNgrams _ngrams = new(references, Order);

    public BleuStatistics Measure(ReadOnlySpan<int> translation)
    {
        Span<int> matches = stackalloc int[Order];
        _ngrams.Match(translation, matches);
        var totals = Vector128.Max(Vector128.Create(translation.Length) - Vector128<int>.Indices, Vector128<int>.Zero);
        return new(Vector128.Create<int>(matches), totals, ClosestLength(translation.Length));
    }

    // Of two references that are equally close, the shorter counts.
    private int ClosestLength(int length)
    {
        (int Distance, int Length) closest = (int.MaxValue, 0);
        foreach (int[] reference in references)
        {
            (int, int) next = (Math.Abs(reference.Length - length), reference.Length);
            if (next.CompareTo(closest) < 0)
                closest = next;
        }

        return closest.Length;
    }
}
