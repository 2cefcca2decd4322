using System.Numerics;
using System.Runtime.Intrinsics;
using Firth.Numerics;

namespace Firth.Neural.Transformers;

/// <summary>
/// y = max(0, x Wᵀ + b) V + c. In a trained network few units fire (Li and others 2023), here one in eight. Of the six products that a
/// step needs, five look only at those. Both matrices have a row for each unit.
/// </summary>
internal sealed unsafe class HiddenUnits
{
    /// <summary>Few units then fire from the first step on.</summary>
    private const float FirstBias = -0.5f;

    private readonly Tensor _input, _inputBias, _output, _outputBias;

    public HiddenUnits(TensorList tensors, string name, int width, int units)
    {
        float deviation = MathF.Sqrt(2f / (width + units));
        _input = tensors.Layer($"{name}/input/weight", units, width, deviation, Layouts.Forward);
        _inputBias = tensors.Vector($"{name}/input/bias", units, FirstBias);
        _output = tensors.Layer($"{name}/output/weight", units, width, deviation / 2, Layouts.None);
        _outputBias = tensors.Vector($"{name}/output/bias", width);
    }

    public Matrix Forward(Matrix input, Tape tape)
    {
        Matrix sums = tape.Take(input.Rows, _input.Rows), output = tape.Take(input.Rows, input.Columns);
        MatrixProduct.Multiply(tape.Save(input), _input.Forward, tape.Save(sums), _inputBias.Values.Repeated(input.Rows));
        Span<int> room = stackalloc int[sums.Columns];
        float* values = stackalloc float[sums.Columns];
        for (int row = 0; row < input.Rows; row++)
        {
            ReadOnlySpan<int> fired = FindPositive(sums[row], room, values);
            ListedRows.Mix(values, _output.Values, fired, output.Start(row));
            RowKernels.AddScaled(output[row], _outputBias.Values[0], 1);
        }

        return output;
    }

    /// <summary>Replaces the gradient of the output by that of the input.</summary>
    public void Backward(Matrix gradient, Tape tape)
    {
        (Matrix sums, Matrix input) = (tape.Restore(), tape.Restore());
        (Matrix ofInput, Matrix ofOutput) = (_input.In(tape.Gradients), _output.In(tape.Gradients));
        Span<float> ofBias = _inputBias.In(tape.Gradients)[0];
        RowKernels.AddRows(_outputBias.In(tape.Gradients)[0], gradient);
        Span<int> room = stackalloc int[sums.Columns];
        float* values = stackalloc float[sums.Columns], ofValues = stackalloc float[sums.Columns];
        for (int row = 0; row < input.Rows; row++)
        {
            ReadOnlySpan<int> fired = FindPositive(sums[row], room, values);
            ListedRows.Compare(gradient.Start(row), _output.Values, fired, ofValues);
            ListedRows.Spread(gradient.Start(row), values, ofOutput, fired);
            ListedRows.Spread(input.Start(row), ofValues, ofInput, fired);
            ListedRows.Mix(ofValues, _input.Values, fired, gradient.Start(row));
            for (int place = 0; place < fired.Length; place++)
                ofBias[fired[place]] += ofValues[place];
        }
    }

    private static Span<int> FindPositive(ReadOnlySpan<float> sums, Span<int> units, float* values)
    {
        int count = 0;
        for (int first = 0; first < sums.Length; first += 32)
        {
            uint signs = 0;
            for (int lane = 0; lane < 32; lane += 8)
                signs |= Vector256.Create(sums.Slice(first + lane, 8)).ExtractMostSignificantBits() << lane;
            for (uint left = ~signs; left != 0; left &= left - 1, count++)
                values[count] = sums[units[count] = first + BitOperations.TrailingZeroCount(left)];
        }

        return units[..count];
    }
}
