using System.Numerics.Tensors;
using Firth.Infrastructure;
using Firth.Numerics;

namespace Firth.Neural.Transformers;

/// <summary>
/// A network's weights as they are learned: the layers' matrices by <see cref="Muon"/> and the rest by <see cref="Adam"/>, with
/// decoupled weight decay (Loshchilov and Hutter 2019). Each stretch of weights has its gradients summed, is moved and is laid out for
/// the next products in one pass through the cache.
/// </summary>
internal sealed class Optimizer
{
    private const int StretchRows = 128;

    private readonly Stretch[] _stretches;
    private readonly MatrixStack[] _scratch;
    private readonly Action<int, int> _update;
    private (int Number, float Rate, float Decay, int Examples) _step;

    /// <param name="network">Its tensors get random values.</param>
    /// <param name="parts">How many gradients a step sums. No more workers share it.</param>
    /// <param name="seed">For those values.</param>
    public Optimizer(Transformer network, int parts, int seed)
    {
        State = network.Memory.Zeros(3, network.Tensors.WeightCount);
        Gradients = network.Memory.Zeros(parts, network.Tensors.WeightCount);
        var random = new SeededRandom(seed);
        foreach (Tensor tensor in network.Tensors.All)
        {
            tensor.Values = tensor.In(State.RowsFrom(0, 1));
            foreach (ref float value in tensor.Values.Values)
                value = tensor.Mean + tensor.Deviation * MathF.Sqrt(3) * (2 * random.NextSingle() - 1);
            if (tensor.Layouts.HasFlag(Layouts.Forward))
                tensor.Forward = Panels.Take(network.Memory, tensor.Columns, tensor.Rows);
            if (tensor.Layouts.HasFlag(Layouts.Backward))
                tensor.Backward = Panels.Take(network.Memory, tensor.Rows, tensor.Columns);
        }

        _stretches = [.. network.Tensors.All.SelectMany(Cut)];
        _scratch = [.. Enumerable.Range(0, parts).Select(_ => new MatrixStack())];
        _update = (stretch, member) => Update(_stretches[stretch], _scratch[member]);
        LayOut();

        static IEnumerable<Stretch> Cut(Tensor tensor) => tensor.IsLayer
            ? [new(tensor, 0, tensor.Rows)]
            : Enumerable.Range(0, tensor.Rows).Chunk(StretchRows).Select(rows => new Stretch(tensor, rows[0], rows.Length));
    }

    /// <summary>The weights, the running mean of their gradients, and that of the gradients' squares.</summary>
    public Matrix State { get; }

    /// <summary>A row for each part of a batch. A step leaves them zero.</summary>
    public Matrix Gradients { get; }

    /// <summary>To be called when the weights were changed from outside.</summary>
    public void LayOut() => Array.ForEach(_stretches, LayOut);

    /// <param name="number">From 1.</param>
    /// <param name="rate">The learning rate.</param>
    /// <param name="decay">The share of each matrix that is lost, for each unit of the rate.</param>
    /// <param name="examples">What the sum of the gradients is divided by.</param>
    /// <param name="crew">Does the work.</param>
    public void Step(int number, float rate, float decay, int examples, Crew crew)
    {
        _step = (number, rate, decay, examples);
        crew.For(_stretches.Length, _update);
    }

    private static void LayOut(Stretch stretch)
    {
        (Tensor tensor, int firstRow, int rows) = stretch;
        if (tensor.Layouts.HasFlag(Layouts.Forward))
            tensor.Forward.SetTransposed(firstRow, tensor.Values.RowsFrom(firstRow, rows));
        if (tensor.Layouts.HasFlag(Layouts.Backward))
            tensor.Backward.Set(firstRow, tensor.Values.RowsFrom(firstRow, rows));
    }

    private void Update(Stretch stretch, MatrixStack scratch)
    {
        Tensor tensor = stretch.Tensor;
        (int start, int length) = (tensor.Offset + stretch.FirstRow * tensor.Columns, stretch.Rows * tensor.Columns);
        Matrix state = State.ColumnsFrom(start, length), gradients = Gradients.ColumnsFrom(start, length);
        Span<float> sum = gradients[0], weights = state[0];
        for (int part = 1; part < gradients.Rows; part++)
        {
            RowKernels.AddScaled(sum, gradients[part], 1);
            gradients[part].Clear();
        }

        TensorPrimitives.Multiply(sum, 1f / _step.Examples, sum);
        if (tensor.IsLayer)
            Muon.Steer(tensor.In(Gradients.RowsFrom(0, 1)), state[1], scratch);
        else
            Adam.Steer(sum, state[1], state[2], _step.Number);

        if (!tensor.IsVector)
            TensorPrimitives.Multiply(weights, 1 - _step.Rate * _step.Decay, weights);
        RowKernels.AddScaled(weights, sum, -_step.Rate);
        sum.Clear();
        LayOut(stretch);
    }

    /// <summary>Some rows of a tensor, or all of a layer's matrix.</summary>
    private readonly record struct Stretch(Tensor Tensor, int FirstRow, int Rows);
}
