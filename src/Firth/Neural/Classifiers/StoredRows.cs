using System.Numerics.Tensors;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Firth.Storage;

namespace Firth.Neural.Classifiers;

/// <summary>A trained matrix at one byte a value, with a scale for each row.</summary>
internal sealed class StoredRows(FlatArray<sbyte> values, FlatArray<float> scales)
{
    public int Width { get; } = values.Length / scales.Length;

    public static StoredRows Of(LearningRows rows)
    {
        sbyte[] values = new sbyte[rows.Count * rows.Width];
        float[] scales = new float[rows.Count], rounded = new float[rows.Width];
        for (int row = 0; row < rows.Count; row++)
        {
            scales[row] = Math.Max(Math.Abs(TensorPrimitives.MaxMagnitude<float>(rows[row])), 1e-6f) / sbyte.MaxValue;
            TensorPrimitives.Divide(rows[row], scales[row], rounded);
            TensorPrimitives.Round<float>(rounded, rounded);
            TensorPrimitives.ConvertSaturating<float, sbyte>(rounded, values.AsSpan(row * rows.Width, rows.Width));
        }

        return new(values, scales);
    }

    public static StoredRows Read(Container file, string name) =>
        new(file.Get<sbyte>($"{name}/values"), file.Get<float>($"{name}/scales"));

    public void Write(ContainerWriter file, string name)
    {
        file.Add($"{name}/values", values);
        file.Add($"{name}/scales", scales);
    }

    public void AddTo(Span<float> sum, int row, float weight = 1)
    {
        ReadOnlySpan<Vector256<sbyte>> bytes = Bytes(row);
        Span<Vector512<float>> sums = MemoryMarshal.Cast<float, Vector512<float>>(sum);
        for (int block = 0; block < bytes.Length; block++)
        {
            (Vector512<float> lower, Vector512<float> upper) = Widen(bytes[block]);
            sums[2 * block] += lower * (weight * scales[row]);
            sums[(2 * block) + 1] += upper * (weight * scales[row]);
        }
    }

    public float Dot(int row, ReadOnlySpan<float> vector)
    {
        ReadOnlySpan<Vector256<sbyte>> bytes = Bytes(row);
        ReadOnlySpan<Vector512<float>> others = MemoryMarshal.Cast<float, Vector512<float>>(vector);
        Vector512<float> sum = default;
        for (int block = 0; block < bytes.Length; block++)
        {
            (Vector512<float> lower, Vector512<float> upper) = Widen(bytes[block]);
            sum += (lower * others[2 * block]) + (upper * others[(2 * block) + 1]);
        }

        return Vector512.Sum(sum) * scales[row];
    }

    private static (Vector512<float> Lower, Vector512<float> Upper) Widen(Vector256<sbyte> bytes)
    {
        (Vector512<int> lower, Vector512<int> upper) = Vector512.Widen(Vector512.WidenLower(bytes.ToVector512Unsafe()));
        return (Vector512.ConvertToSingle(lower), Vector512.ConvertToSingle(upper));
    }

    private ReadOnlySpan<Vector256<sbyte>> Bytes(int row) =>
        MemoryMarshal.Cast<sbyte, Vector256<sbyte>>(values.Slice(row * Width, Width));
}
