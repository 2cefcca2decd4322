using System.Numerics.Tensors;
using Firth.Numerics;
using Firth.Storage;

namespace Firth.Neural.Transformers;

/// <summary>
/// A trained network's weights in a quarter of the room: each row of a matrix is bytes times one scale, and vectors stay floats.
/// </summary>
internal sealed record ByteWeights(FlatArray<sbyte> Bytes, FlatArray<float> Floats)
{
    public static ByteWeights Of(Transformer network)
    {
        (List<sbyte> bytes, List<float> floats) = ([], []);
        foreach (Tensor tensor in network.Tensors.All)
        {
            if (tensor.IsVector)
                floats.AddRange(tensor.Values.Values);
            for (int row = 0; row < tensor.Rows && !tensor.IsVector; row++)
            {
                float scale = Math.Max(Math.Abs(TensorPrimitives.MaxMagnitude<float>(tensor.Values[row])), 1e-12f) / sbyte.MaxValue;
                floats.Add(scale);
                foreach (float value in tensor.Values[row])
                    bytes.Add((sbyte)MathF.Round(value / scale));
            }
        }

        return new(bytes.ToArray(), floats.ToArray());
    }

    public static ByteWeights Read(Container file, string name) => new(file.Get<sbyte>($"{name}/bytes"), file.Get<float>($"{name}/floats"));

    public void Write(ContainerWriter file, string name)
    {
        file.Add($"{name}/bytes", Bytes);
        file.Add($"{name}/floats", Floats);
    }

    /// <summary>A network that can be run, and not trained.</summary>
    public Transformer ToNetwork(TransformerShape shape)
    {
        var network = new Transformer(shape);
        ReadOnlySpan<sbyte> bytes = Bytes.Span;
        ReadOnlySpan<float> floats = Floats.Span;
        foreach (Tensor tensor in network.Tensors.All)
        {
            int count = tensor.Rows * tensor.Columns;
            bool staysBytes = tensor.IsLayer && tensor.Layouts.HasFlag(Layouts.Forward);
            if (!staysBytes)
                tensor.Values = network.Memory.Take(tensor.Rows, tensor.Columns);
            if (tensor.IsVector)
            {
                floats[..count].CopyTo(tensor.Values.Values);
                floats = floats[count..];
                continue;
            }

            if (staysBytes)
                tensor.Forward = Panels.OfTransposed(network.Memory, bytes[..count], floats[..tensor.Rows]);
            for (int row = 0; row < tensor.Values.Rows; row++)
            {
                TensorPrimitives.ConvertChecked(bytes.Slice(row * tensor.Columns, tensor.Columns), tensor.Values[row]);
                TensorPrimitives.Multiply(tensor.Values[row], floats[row], tensor.Values[row]);
            }

            bytes = bytes[count..];
            floats = floats[tensor.Rows..];
        }

        return network;
    }
}
