using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;
using Firth.Infrastructure;
using Firth.Numerics;

namespace Firth.Neural.Classifiers;

/// <summary>
/// A matrix under training. Each row's steps shrink with the gradients that it has had (AdaGrad, with one sum for a whole
/// row), so that a rare word learns from its few examples while a frequent one settles.
/// </summary>
internal sealed unsafe class LearningRows
{
    private const int CacheLine = 64;
    private const int FloatsInLine = CacheLine / sizeof(float);

    private readonly float[] _values;
    private readonly float[] _squares;

    // Where the first row starts, so that no vector straddles two cache lines.
    private readonly int _origin;

    /// <param name="count">The number of rows.</param>
    /// <param name="width">Their length.</param>
    /// <param name="inertia">The sum of squared gradients that each row starts with, which damps its first steps.</param>
    public LearningRows(int count, int width, float inertia)
    {
        (Count, Width) = (count, width);
        _values = GC.AllocateArray<float>((count * width) + FloatsInLine, pinned: true);
        _origin = (int)(-(nint)Unsafe.AsPointer(ref _values[0]) & (CacheLine - 1)) / sizeof(float);
        _squares = new float[count];
        Array.Fill(_squares, inertia);
    }

    public int Count { get; }

    public int Width { get; }

    public Span<float> this[int row]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _values.AsSpan(_origin + (row * Width), Width);
    }

    public void Randomize(int rows, float range, SeededRandom random)
    {
        foreach (ref float value in _values.AsSpan(_origin, rows * Width))
            value = range * ((2 * random.NextSingle()) - 1);
    }

    /// <summary>Moves a row up the gradient <paramref name="scale"/> times <paramref name="direction"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Step(int row, ReadOnlySpan<float> direction, float squaredNorm, float scale, float rate)
    {
        float squares = _squares[row] += scale * scale * squaredNorm;
        Dense.AddScaled(this[row], direction, rate * scale / MathF.Sqrt(squares));
    }

    /// <summary>Starts to load a row that will soon be needed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Prefetch(int row)
    {
        if (!Sse.IsSupported)
            return;
        float* first = (float*)Unsafe.AsPointer(ref MemoryMarshal.GetReference(this[row]));
        for (int offset = 0; offset < Width; offset += FloatsInLine)
            Sse.Prefetch1(first + offset);
    }
}
