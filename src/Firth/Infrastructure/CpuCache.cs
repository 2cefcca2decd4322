using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;

namespace Firth.Infrastructure;

internal static class CpuCache
{
    private const int LineBytes = 64;

    /// <summary>Starts to load an item without waiting for it, so that several cache misses overlap.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe void Prefetch<T>(ref readonly T item)
        where T : unmanaged
    {
        // A prefetch never faults, so it is harmless if the collector has moved the item. Elsewhere, a read whose value nothing
        // waits for does nearly as well.
        if (Sse.IsSupported)
            Sse.Prefetch0(Unsafe.AsPointer(in item));
        else
            Volatile.Read(in Unsafe.As<T, byte>(ref Unsafe.AsRef(in item)));
    }

    /// <summary>Starts to load every line that some items lie in.</summary>
    public static void Prefetch<T>(ReadOnlySpan<T> items)
        where T : unmanaged
    {
        ReadOnlySpan<byte> bytes = MemoryMarshal.AsBytes(items);
        for (int at = 0; at < bytes.Length; at += LineBytes)
            Prefetch(in bytes[at]);
        if (!bytes.IsEmpty)
            Prefetch(in bytes[^1]);
    }
}
