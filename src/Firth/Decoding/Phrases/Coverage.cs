using System.Numerics;
using Firth.Infrastructure;

namespace Firth.Decoding.Phrases;

/// <summary>
/// Which source words are translated. The distortion limit keeps every translated word past the first gap close to it, so
/// one machine word serves a sentence of any length.
/// </summary>
/// <param name="FirstGap">The first untranslated position.</param>
/// <param name="Bits">Bit i is set if position FirstGap + i is translated.</param>
internal readonly record struct Coverage(int FirstGap, ulong Bits)
{
    /// <summary>How far past the first gap a phrase may end.</summary>
    public const int Window = 63;

    public ulong Key => Hash.Extend(Bits, FirstGap);

    public bool Has(int position) => position < FirstGap || (position - FirstGap <= Window && (Bits >> (position - FirstGap) & 1) != 0);

    /// <summary>The first translated position after an untranslated one, or <see cref="int.MaxValue"/>.</summary>
    public int NextCovered(int position)
    {
        ulong rest = position - FirstGap <= Window ? Bits >> (position - FirstGap) : 0;
        return rest == 0 ? int.MaxValue : position + BitOperations.TrailingZeroCount(rest);
    }

    /// <summary>Whether every position from <paramref name="start"/> up to <paramref name="end"/> is translated.</summary>
    public bool HasAll(int start, int end) =>
        end <= Math.Max(start, FirstGap) || (start > FirstGap && (~Bits & Mask(start, end)) == 0);

    /// <summary>Whether no position from <paramref name="start"/> up to <paramref name="end"/> is translated.</summary>
    public bool HasNone(int start, int end) => start >= end || (start >= FirstGap && (Bits & Mask(start, end)) == 0);

    public Coverage With(int start, int end)
    {
        if (start > FirstGap)
            return new(FirstGap, Bits | Mask(start, end));

        ulong rest = end - FirstGap <= Window ? Bits >> (end - FirstGap) : 0;
        int filled = BitOperations.TrailingZeroCount(~rest);
        return new(end + filled, rest >> filled);
    }

    private ulong Mask(int start, int end) => ((1UL << (end - start)) - 1) << (start - FirstGap);
}
