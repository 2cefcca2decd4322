using System.Numerics;
using Firth.Infrastructure;
using Firth.Numerics;

namespace Firth.Neural.Transformers;

/// <summary>
/// A network's weights as they are learned: Adam (Kingma and Ba 2015) with decoupled weight decay (Loshchilov and Hutter 2019). Each
/// stretch of weights has its gradients summed, is moved and is laid out for the next products in one pass through the cache.
/// </summary>
internal sealed class Adam
{
    private const float MeanDecay = 0.9f, SquareDecay = 0.98f, Epsilon = 1e-9f;
    private const int StretchRows = 128;

    private readonly (Tensor Tensor, int FirstRow, int Rows)[] _stretches;
    private readonly Action<int, int> _update;
    private (float Rate, float Share, float Kept, int Parts) _step;

    /// <param name="network">Its tensors get random values.</param>
    /// <param name="parts">How many gradients a step may sum.</param>
    /// <param name="seed">For those values.</param>
    public Adam(Transformer network, int parts, int seed)
    {
        State = network.Memory.Zeros(3, network.Tensors.WeightCount);
        Gradients = network.Memory.Zeros(parts, network.Tensors.WeightCount);
        var random = new SeededRandom(seed);
        foreach (Tensor tensor in network.Tensors.All)
        {
            tensor.Values = tensor.In(State.RowsFrom(0, 1));
            foreach (ref float value in tensor.Values.Values)
                value = tensor.Mean + tensor.Deviation * MathF.Sqrt(3) * (2 * random.NextSingle() - 1);
            if (tensor.IsFactor)
            {
                tensor.Forward = Panels.Take(network.Memory, tensor.Columns, tensor.Rows);
                tensor.Backward = Panels.Take(network.Memory, tensor.Rows, tensor.Columns);
            }
        }

        _stretches =
        [
            .. network.Tensors.All.SelectMany(
                tensor => Enumerable.Range(0, tensor.Rows).Where(row => row % StretchRows == 0),
                (tensor, row) => (tensor, row, Math.Min(StretchRows, tensor.Rows - row))),
        ];
        _update = (stretch, _) => Update(stretch);
        LayOut();
    }

    /// <summary>The weights, the running mean of their gradients, and that of the gradients' squares.</summary>
    public Matrix State { get; }

    /// <summary>A row for each part of a batch. A step leaves them zero.</summary>
    public Matrix Gradients { get; }

    /// <summary>To be called when the weights were changed from outside.</summary>
    public void LayOut()
    {
        for (int stretch = 0; stretch < _stretches.Length; stretch++)
            LayOut(stretch);
    }

    /// <param name="number">From 1.</param>
    /// <param name="rate">The learning rate.</param>
    /// <param name="decay">The share of each matrix that is lost, for each unit of the rate.</param>
    /// <param name="parts">How many rows of the gradients were filled.</param>
    /// <param name="examples">What their sum is divided by.</param>
    /// <param name="crew">Does the work.</param>
    public void Step(int number, float rate, float decay, int parts, int examples, Crew crew)
    {
        float unbiased = MathF.Sqrt(1 - MathF.Pow(SquareDecay, number)) / (1 - MathF.Pow(MeanDecay, number));
        _step = (rate * unbiased, 1f / examples, 1 - rate * decay, parts);
        crew.For(_stretches.Length, _update);
    }

    private void Update(int stretch)
    {
        (Tensor tensor, int firstRow, int rows) = _stretches[stretch];
        (int start, int length) = (tensor.Offset + firstRow * tensor.Columns, rows * tensor.Columns);
        Matrix state = State.ColumnsFrom(start, length), gradients = Gradients.ColumnsFrom(start, length);
        for (int part = 1; part < _step.Parts; part++)
        {
            RowKernels.AddScaled(gradients[0], gradients[part], 1);
            gradients[part].Clear();
        }

        Span<Vector<float>> weights = state[0].Vectors(), means = state[1].Vectors(), squares = state[2].Vectors(),
            sums = gradients[0].Vectors();
        (float rate, float share, float kept) = (_step.Rate, _step.Share, tensor.Rows > 1 ? _step.Kept : 1);

        // The gradient of a piece that is seldom seen would decay into subnormal numbers, which are slow.
        var floor = new Vector<float>(1e-18f);
        for (int lane = 0; lane < weights.Length; lane++)
        {
            Vector<float> gradient = Vector.MultiplyAddEstimate(sums[lane], new(share), floor);
            Vector<float> mean = means[lane] = means[lane] * MeanDecay + gradient * (1 - MeanDecay);
            Vector<float> square = squares[lane] = squares[lane] * SquareDecay + (gradient * gradient + floor) * (1 - SquareDecay);
            weights[lane] = weights[lane] * kept - mean * rate / (Vector.SquareRoot(square) + new Vector<float>(Epsilon));
            sums[lane] = default;
        }

        LayOut(stretch);
    }

    private void LayOut(int stretch)
    {
        (Tensor tensor, int firstRow, int rows) = _stretches[stretch];
        if (!tensor.IsFactor)
            return;
        tensor.Forward.SetTransposed(firstRow, tensor.Values.RowsFrom(firstRow, rows));
        tensor.Backward.Set(firstRow, tensor.Values.RowsFrom(firstRow, rows));
    }
}
