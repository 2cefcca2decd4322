using System.Numerics;
using Firth.Numerics;

namespace Firth.Neural.Transformers;

/// <summary>y = g x / √mean(x²), the root mean square normalisation of Zhang and Sennrich (2019).</summary>
internal sealed class Norm(TensorList tensors, string name, int width)
{
    private const float Epsilon = 1e-5f;

    private readonly Tensor _gain = tensors.Vector($"{name}/gain", width, value: 1);

    public Matrix Forward(Matrix input, Tape tape) => Forward(input, tape.Take(input.Rows, width), tape);

    public Matrix Forward(Matrix input, Matrix output, Tape tape)
    {
        Span<float> scales = tape.Save(tape.Take(1, tape.Save(input).Rows))[0];
        Span<Vector<float>> gain = _gain.Values[0].Vectors();
        for (int row = 0; row < input.Rows; row++)
        {
            Span<Vector<float>> x = input[row].Vectors(), y = output[row].Vectors();
            Vector<float> squares = default;
            foreach (Vector<float> value in x)
                squares = Vector.MultiplyAddEstimate(value, value, squares);
            float scale = scales[row] = 1 / MathF.Sqrt(Vector.Sum(squares) / width + Epsilon);
            for (int lane = 0; lane < x.Length; lane++)
                y[lane] = x[lane] * scale * gain[lane];
        }

        return output;
    }

    /// <summary>Adds the gradient of the input to <paramref name="sum"/>.</summary>
    public void Backward(Matrix gradient, Matrix sum, Tape tape)
    {
        Span<float> scales = tape.Restore()[0];
        Matrix input = tape.Restore();
        Span<Vector<float>> gain = _gain.Values[0].Vectors(), ofGain = _gain.In(tape.Gradients)[0].Vectors();
        for (int row = 0; row < input.Rows; row++)
        {
            Span<Vector<float>> x = input[row].Vectors(), dy = gradient[row].Vectors(), dx = sum[row].Vectors();
            (float scale, Vector<float> along) = (scales[row], default);
            for (int lane = 0; lane < x.Length; lane++)
            {
                Vector<float> product = dy[lane] * x[lane] * scale;
                ofGain[lane] += product;
                along = Vector.MultiplyAddEstimate(product, gain[lane], along);
            }

            float shrink = Vector.Sum(along) / width * scale;
            for (int lane = 0; lane < x.Length; lane++)
                dx[lane] += (dy[lane] * gain[lane] - x[lane] * shrink) * scale;
        }
    }
}
