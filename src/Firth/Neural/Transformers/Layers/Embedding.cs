using Firth.Numerics;

namespace Firth.Neural.Transformers;

/// <summary>The vectors of pieces and of their places. Both languages and the output share them (Press and Wolf 2017).</summary>
internal sealed class Embedding
{
    private readonly TransformerShape _shape;
    private readonly Tensor _others;
    private readonly float[] _places;

    public Embedding(TensorList tensors, TransformerShape shape)
    {
        int targets = (shape.TargetPieces + Panels.Granule - 1) / Panels.Granule * Panels.Granule;
        float deviation = 0.5f / MathF.Sqrt(shape.Width);
        _shape = shape;
        Targets = tensors.Pieces("pieces/target", targets, shape.Width, deviation, Layouts.Forward);
        _others = tensors.Pieces("pieces/source", Math.Max(1, shape.Pieces - targets), shape.Width, deviation, Layouts.None);
        Biases = tensors.Vector("pieces/bias", targets);

        // Vaswani and others 2017, section 3.5.
        _places = new float[TransformerShape.LongestSentence * shape.Width];
        for (int index = 0; index < _places.Length; index += 2)
        {
            double angle = index / shape.Width / Math.Pow(10_000, (double)(index % shape.Width) / shape.Width);
            (_places[index], _places[index + 1]) = ((float)Math.Sin(angle), (float)Math.Cos(angle));
        }
    }

    /// <summary>A row for each piece that the target has. Its product with a state, plus the piece's bias, is the piece's score.</summary>
    public Tensor Targets { get; }

    public Tensor Biases { get; }

    private float Scale => MathF.Sqrt(_shape.Width);

    public Matrix Forward(ReadOnlySpan<int> pieces, ReadOnlySpan<int> places, Tape tape)
    {
        Matrix output = tape.Take(pieces.Length, _shape.Width);
        for (int row = 0; row < pieces.Length; row++)
        {
            _places.AsSpan(places[row] * _shape.Width, _shape.Width).CopyTo(output[row]);
            RowKernels.AddScaled(output[row], RowOf(pieces[row], Targets.Values, _others.Values), Scale);
        }

        tape.NewMask(_shape.Dropout).Apply(output, output);
        return output;
    }

    public void Backward(ReadOnlySpan<int> pieces, Matrix gradient, Tape tape)
    {
        tape.RestoreMask().Apply(gradient, gradient);
        (Matrix targets, Matrix others) = (Targets.In(tape.Gradients), _others.In(tape.Gradients));
        for (int row = 0; row < pieces.Length; row++)
            RowKernels.AddScaled(RowOf(pieces[row], targets, others), gradient[row], Scale);
    }

    private static Span<float> RowOf(int piece, Matrix targets, Matrix others) =>
        (piece < targets.Rows ? targets.RowsFrom(piece, 1) : others.RowsFrom(piece - targets.Rows, 1))[0];
}
