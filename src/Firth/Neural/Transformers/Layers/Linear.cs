using Firth.Numerics;

namespace Firth.Neural.Transformers;

/// <summary>y = x Wᵀ + b, where W starts with the variance of Glorot and Bengio (2010) times the square of the gain.</summary>
internal sealed class Linear(TensorList tensors, string name, int inputs, int outputs, float gain = 1)
{
    private readonly Tensor _weight = tensors.Layer($"{name}/weight", outputs, inputs, gain * MathF.Sqrt(2f / (inputs + outputs)));
    private readonly Tensor _bias = tensors.Vector($"{name}/bias", outputs);

    public int Outputs => _weight.Rows;

    public Matrix Forward(Matrix input, Tape tape) => Forward(input, tape.Take(input.Rows, Outputs), tape);

    public Matrix Forward(Matrix input, Matrix output, Tape tape)
    {
        MatrixProduct.Multiply(tape.Save(input), _weight.Forward, output, _bias.Values.Repeated(input.Rows));
        return output;
    }

    /// <summary>The gradient of the input.</summary>
    public Matrix Backward(Matrix gradient, Tape tape)
    {
        (Matrix input, var height) = (tape.Restore(), tape.Memory.Height);
        MatrixProduct.AddTransposed(gradient, Panels.Of(tape.Memory, input), _weight.In(tape.Gradients));
        tape.Memory.Height = height;

        RowKernels.AddRows(_bias.In(tape.Gradients)[0], gradient);
        Matrix result = tape.Take(gradient.Rows, input.Columns);
        MatrixProduct.Multiply(gradient, _weight.Backward, result);
        return result;
    }
}
