using Firth.Numerics;

namespace Firth.Neural.Transformers;

/// <summary>
/// x + dropout(f(norm(x))). Normalising before and not after makes a small network stable without a long warm-up (Nguyen and
/// Salazar 2019). Going backwards, one matrix holds the gradient of the stream, and each sublayer adds to it.
/// </summary>
internal abstract class Sublayer(TensorList tensors, string name, TransformerShape shape)
{
    private readonly Norm _norm = new(tensors, $"{name}/norm", shape.Width);

    protected Matrix Enter(Matrix stream, Tape tape) => _norm.Forward(stream, tape);

    protected Matrix Leave(Matrix stream, Matrix output, Tape tape)
    {
        tape.NewMask(shape.Dropout).Add(stream, output, output);
        return output;
    }

    protected static Matrix BackThroughLeave(Matrix ofStream, Tape tape)
    {
        Matrix masked = tape.Take(ofStream.Rows, ofStream.Columns);
        tape.RestoreMask().Apply(ofStream, masked);
        return masked;
    }

    protected void BackThroughEnter(Matrix gradient, Matrix ofStream, Tape tape) => _norm.Backward(gradient, ofStream, tape);
}

internal sealed class FeedForward(TensorList tensors, string name, TransformerShape shape) : Sublayer(tensors, name, shape)
{
    private readonly HiddenUnits _units = new(tensors, name, shape.Width, shape.Hidden);

    public Matrix Forward(Matrix stream, Tape tape) => Leave(stream, _units.Forward(Enter(stream, tape), tape), tape);

    public void Backward(Matrix ofStream, Tape tape)
    {
        var height = tape.Memory.Height;
        Matrix gradient = BackThroughLeave(ofStream, tape);
        _units.Backward(gradient, tape);
        BackThroughEnter(gradient, ofStream, tape);
        tape.Memory.Height = height;
    }
}

internal sealed class SelfAttention(TensorList tensors, string name, TransformerShape shape) : Sublayer(tensors, name, shape)
{
    private readonly Linear _input = new(tensors, $"{name}/input", shape.Width, 3 * shape.Width);
    private readonly Linear _output = new(tensors, $"{name}/output", shape.Width, shape.Width, gain: 0.5f);

    /// <param name="stream">The new rows.</param>
    /// <param name="history">The query, key and value of each row so far, and then room for the new ones.</param>
    /// <param name="side">The rows of the history.</param>
    /// <param name="tape">The pass.</param>
    public Matrix Forward(Matrix stream, Matrix history, Side side, Tape tape)
    {
        (int first, int width) = (side.Count - stream.Rows, stream.Columns);
        Matrix added = _input.Forward(Enter(stream, tape), history.RowsFrom(first, stream.Rows), tape);
        Rotation.Apply(added.ColumnsFrom(0, 2 * width), side.Places.Span[first..], direction: 1);
        Matrix mixed = Attention.Forward(added.ColumnsFrom(0, width), history.ColumnsFrom(width, 2 * width), side.Own, first, tape);
        return Leave(stream, _output.Forward(mixed, tape), tape);
    }

    public void Backward(Matrix ofStream, Side side, Tape tape)
    {
        (var height, int width) = (tape.Memory.Height, ofStream.Columns);
        Matrix gradient = _output.Backward(BackThroughLeave(ofStream, tape), tape), ofHistory = tape.Memory.Zeros(ofStream.Rows, 3 * width);
        Attention.Backward(gradient, side.Own, ofHistory.ColumnsFrom(0, width), ofHistory.ColumnsFrom(width, 2 * width), tape);
        Rotation.Apply(ofHistory.ColumnsFrom(0, 2 * width), side.Places.Span, direction: -1);
        BackThroughEnter(_input.Backward(ofHistory, tape), ofStream, tape);
        tape.Memory.Height = height;
    }
}

internal sealed class SourceAttention(TensorList tensors, string name, TransformerShape shape) : Sublayer(tensors, name, shape)
{
    private readonly Linear _query = new(tensors, $"{name}/query", shape.Width, shape.Width, gain: 0.7f);
    private readonly Linear _output = new(tensors, $"{name}/output", shape.Width, shape.Width, gain: 0.5f);

    /// <param name="stream">The new rows.</param>
    /// <param name="entries">The key and value of each row of the source.</param>
    /// <param name="sight">What each row so far sees.</param>
    /// <param name="tape">The pass.</param>
    public Matrix Forward(Matrix stream, Matrix entries, Sight sight, Tape tape)
    {
        Matrix mixed = Attention.Forward(_query.Forward(Enter(stream, tape), tape), entries, sight, sight.Count - stream.Rows, tape);
        return Leave(stream, _output.Forward(mixed, tape), tape);
    }

    public void Backward(Matrix ofStream, Matrix ofEntries, Sight sight, Tape tape)
    {
        var height = tape.Memory.Height;
        Matrix gradient = _output.Backward(BackThroughLeave(ofStream, tape), tape), ofQueries = tape.Take(ofStream.Rows, ofStream.Columns);
        Attention.Backward(gradient, sight, ofQueries, ofEntries, tape);
        BackThroughEnter(_query.Backward(ofQueries, tape), ofStream, tape);
        tape.Memory.Height = height;
    }
}
