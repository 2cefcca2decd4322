using System.IO.Hashing;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Firth.Infrastructure;

/// <summary>Hashes that are the same in every process. Stored files depend on them, so they never change.</summary>
internal static class Hash
{
    public const ulong GoldenRatio = 0x9E3779B97F4A7C15;

    /// <summary>A bijection that spreads every input bit over the result: the SplitMix64 finaliser.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Mix(ulong value)
    {
        value = (value ^ (value >> 30)) * 0xBF58476D1CE4E5B9;
        value = (value ^ (value >> 27)) * 0x94D049BB133111EB;
        return value ^ (value >> 31);
    }

    /// <summary>Adds one value to the hash of a sequence.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Extend(ulong hash, long value) => Mix((hash * GoldenRatio) + (ulong)value + GoldenRatio);

    public static ulong Of<T>(ReadOnlySpan<T> items)
        where T : unmanaged => XxHash3.HashToUInt64(MemoryMarshal.AsBytes(items));

    /// <summary>Maps a hash evenly onto 0 to <paramref name="buckets"/> - 1 without a division.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Bucket(ulong hash, int buckets) => (int)(((hash >> 32) * (ulong)buckets) >> 32);
}
