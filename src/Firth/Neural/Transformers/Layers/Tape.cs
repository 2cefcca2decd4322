using Firth.Infrastructure;
using Firth.Numerics;

namespace Firth.Neural.Transformers;

/// <summary>
/// One worker's pass through a network. Going forwards, each layer leaves here what it will need going backwards, where the layers
/// run in the opposite order and take it off again.
/// </summary>
internal sealed class Tape
{
    private readonly Stack<Matrix> _saved = [];
    private readonly Stack<DropoutMask> _masks = [];
    private ulong _seed;

    public MatrixStack Memory { get; } = new();

    /// <summary>A value for each weight, to which the backward pass adds. Absent when the network is only run.</summary>
    public Matrix Gradients { get; private set; }

    public bool IsTraining => Gradients.Columns > 0;

    public void Begin(Matrix gradients = default, ulong seed = 0) => (Memory.Height, Gradients, _seed) = (default, gradients, seed);

    public Matrix Take(int rows, int columns) => Memory.Take(rows, columns);

    public Matrix Save(Matrix values)
    {
        if (IsTraining)
            _saved.Push(values);
        return values;
    }

    public Matrix Restore() => _saved.Pop();

    public int NextSeed() => (int)(_seed = Hash.Extend(_seed, 1));

    public DropoutMask NewMask(float rate)
    {
        if (!IsTraining)
            return new(0, 0);
        _masks.Push(new(rate, (uint)NextSeed()));
        return _masks.Peek();
    }

    public DropoutMask RestoreMask() => _masks.Pop();
}
