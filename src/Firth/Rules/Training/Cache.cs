using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;
using Firth.Text;

namespace Firth.Rules.Training;

/// <summary>
/// Hints that memory will soon be read. A shard jumps all over the corpus, and would otherwise mostly wait for it.
/// </summary>
internal static unsafe class Cache
{
    private const int LineBytes = 64;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Prefetch<T>(ref readonly T item)
        where T : unmanaged
    {
        if (Sse.IsSupported)
            Sse.Prefetch0(Unsafe.AsPointer(in item));
    }

    public static void Prefetch<T>(ReadOnlySpan<T> items)
        where T : unmanaged
    {
        ReadOnlySpan<byte> bytes = MemoryMarshal.AsBytes(items);
        for (int at = 0; at < bytes.Length; at += LineBytes)
            Prefetch(in bytes[at]);
        if (!bytes.IsEmpty)
            Prefetch(in bytes[^1]);
    }

    public static void Prefetch(AlignedCorpus corpus, int pair)
    {
        Prefetch(corpus.Source[pair]);
        Prefetch(corpus.Target[pair]);
        Prefetch(corpus.Links[pair]);
    }
}
