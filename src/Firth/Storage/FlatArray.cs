using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Firth.Storage;

/// <summary>
/// A read-only array that lives either on the heap or in a mapped file, so that one implementation serves a model that
/// was just trained and one that was just opened.
/// </summary>
internal readonly unsafe struct FlatArray<T>
    where T : unmanaged
{
    private readonly T* _first;

    /// <summary>Takes over <paramref name="items"/> without copying.</summary>
    public FlatArray(T[] items)
    {
        var pin = new Pin(items);
        Owner = pin;
        _first = pin.First;
        Length = items.Length;
    }

    internal FlatArray(T* first, int length, object owner)
    {
        Owner = owner;
        _first = first;
        Length = length;
    }

    public int Length { get; }

    public ReadOnlySpan<T> Span => new(_first, Length);

    /// <summary>Whatever keeps the memory in place.</summary>
    internal object? Owner { get; }

    public ref readonly T this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            if ((uint)index >= (uint)Length)
                ThrowOutOfRange(index);
            return ref _first[index];
        }
    }

    public static implicit operator FlatArray<T>(T[] items) => new(items);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<T> Slice(int start, int length) => Span.Slice(start, length);

    [DoesNotReturn]
    private static void ThrowOutOfRange(int index) => throw new ArgumentOutOfRangeException(nameof(index), index, null);

    private sealed class Pin(T[] items)
    {
        private PinnedGCHandle<T[]> _handle = new(items);

        ~Pin() => _handle.Dispose();

        public T* First => _handle.GetAddressOfArrayData();
    }
}
