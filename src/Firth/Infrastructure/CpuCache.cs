using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;

namespace Firth.Infrastructure;

internal static class CpuCache
{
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
}
