using System.Numerics;
using Firth.Infrastructure;
using Firth.Numerics;

namespace Firth.Neural.Transformers;

/// <summary>
/// The cross-entropy of the next pieces. For a hundred rows, nearly all pieces are out of the question, and their columns of the gradient
/// are nearly zero. A column shorter than a threshold is therefore followed back only by lot, and then stretched to that length, which
/// leaves the gradient's mean as it was (Wangni and others 2018).
/// </summary>
/// <param name="embedding">Scores the pieces.</param>
/// <param name="smoothing">The share of the target that all pieces have alike (Szegedy and others 2016).</param>
/// <param name="threshold">Zero gives the exact gradient.</param>
internal sealed class OutputLoss(Embedding embedding, float smoothing, float threshold)
{
    /// <summary>So many rows' scores stay in the cache between the products that write and read them.</summary>
    private const int ScoredRows = 120;

    private readonly Arena<(int Piece, float Stretch)> _followed = new();

    /// <summary>The log probability of the pieces. In training, this fills the gradient of the states and adds to the tape's.</summary>
    public double Run(Matrix states, ReadOnlySpan<int> next, Matrix ofStates, Tape tape)
    {
        double logProbability = 0;
        for (int first = 0; first < states.Rows; first += ScoredRows)
        {
            (var height, int count) = (tape.Memory.Height, Math.Min(ScoredRows, states.Rows - first));
            Matrix some = states.RowsFrom(first, count), scores = tape.Take(count, embedding.Targets.Rows);
            MatrixProduct.Multiply(some, embedding.Targets.Forward, scores, embedding.Biases.Values.Repeated(count));
            for (int row = 0; row < count; row++)
                logProbability += RowKernels.CrossEntropy(scores[row], next[first + row], smoothing);
            if (tape.IsTraining)
                Backward(scores, some, ofStates.RowsFrom(first, count), tape);
            tape.Memory.Height = height;
        }

        return logProbability;
    }

    private void Backward(Matrix gradient, Matrix states, Matrix ofStates, Tape tape)
    {
        Draw(gradient, tape);
        ReadOnlySpan<(int Piece, float Stretch)> followed = _followed.Span;
        Matrix drawn = tape.Take(gradient.Rows, followed.Length), ofVectors = tape.Memory.Zeros(followed.Length, states.Columns);
        for (int row = 0; row < gradient.Rows; row++)
        {
            Span<float> all = gradient[row], own = drawn[row];
            for (int place = 0; place < followed.Length; place++)
                own[place] = all[followed[place].Piece] * followed[place].Stretch;
        }

        MatrixProduct.AddTransposed(drawn, Panels.Of(tape.Memory, states), ofVectors);
        (var vectors, Matrix ofTargets) = (Panels.Take(tape.Memory, followed.Length, states.Columns), embedding.Targets.In(tape.Gradients));
        for (int place = 0; place < followed.Length; place++)
        {
            vectors.Set(place, embedding.Targets.Values.RowsFrom(followed[place].Piece, 1));
            RowKernels.AddScaled(ofTargets[followed[place].Piece], ofVectors[place], 1);
        }

        ofStates.Values.Clear();
        MatrixProduct.Multiply(drawn, vectors, ofStates);
    }

    /// <summary>Chooses the columns, and in the same pass gives the biases their exact gradient.</summary>
    private void Draw(Matrix gradient, Tape tape)
    {
        Span<float> squares = tape.Memory.Zeros(1, gradient.Columns)[0];
        Span<Vector<float>> sums = squares.Vectors(), ofBiases = embedding.Biases.In(tape.Gradients)[0].Vectors();
        for (int row = 0; row < gradient.Rows; row++)
        {
            Span<Vector<float>> values = gradient[row].Vectors();
            for (int lane = 0; lane < values.Length; lane++)
                (sums[lane], ofBiases[lane]) = (sums[lane] + values[lane] * values[lane], ofBiases[lane] + values[lane]);
        }

        var random = new SeededRandom(tape.NextSeed());
        _followed.Clear();
        for (int piece = 0; piece < squares.Length; piece++)
        {
            float length = MathF.Sqrt(squares[piece]);
            if (length > threshold * random.NextSingle())
                _followed.Add((piece, Math.Max(1, threshold / length)));
        }
    }
}
