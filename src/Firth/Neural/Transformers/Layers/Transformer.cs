using Firth.Numerics;

namespace Firth.Neural.Transformers;

/// <summary>The encoder and decoder of Vaswani and others (2017). Workers share it, each with a <see cref="Tape"/> of its own.</summary>
internal sealed class Transformer
{
    private readonly (SelfAttention Own, FeedForward Feed)[] _encoder;
    private readonly (SelfAttention Own, SourceAttention Source, FeedForward Feed)[] _decoder;
    private readonly Norm _encoded, _decoded;

    /// <summary>Gives the keys and values for all the decoder's layers in one product.</summary>
    private readonly Linear _entries;

    /// <summary>The layers, whose tensors have no values yet.</summary>
    public Transformer(TransformerShape shape)
    {
        Shape = shape;
        Embedding = new(Tensors, shape);
        _encoder = [.. Enumerable.Range(0, shape.EncoderLayers).Select(layer => (Own($"encoder/{layer}"), Feed($"encoder/{layer}")))];
        _encoded = new(Tensors, "encoder/norm", shape.Width);
        float gain = MathF.Sqrt((1 + 2 * shape.DecoderLayers) / 4f);
        _entries = new(Tensors, "encoder/entries", shape.Width, 2 * shape.Width * shape.DecoderLayers, gain);
        _decoder =
        [
            .. Enumerable.Range(0, shape.DecoderLayers).Select(layer => $"decoder/{layer}")
                .Select(name => (Own(name), new SourceAttention(Tensors, $"{name}/source", shape), Feed(name))),
        ];
        _decoded = new(Tensors, "decoder/norm", shape.Width);

        SelfAttention Own(string layer) => new(Tensors, $"{layer}/own", shape);

        FeedForward Feed(string layer) => new(Tensors, $"{layer}/feed", shape);
    }

    public TransformerShape Shape { get; }

    public TensorList Tensors { get; } = new();

    /// <summary>Holds the tensors' values.</summary>
    public MatrixStack Memory { get; } = new();

    public Embedding Embedding { get; }

    /// <summary>For each row of the source, what the decoder's layers attend to.</summary>
    public Matrix Encode(Side source, Tape tape)
    {
        Matrix stream = Embedding.Forward(source.Pieces.Span, source.Places.Span, tape);
        foreach ((SelfAttention own, FeedForward feed) in _encoder)
            stream = feed.Forward(own.Forward(stream, tape.Take(source.Count, 3 * Shape.Width), source, tape), tape);
        return _entries.Forward(_encoded.Forward(stream, tape), tape);
    }

    /// <summary>
    /// Runs the last rows of a target, as many as <paramref name="states"/> has, and gives each the state that scores its next piece.
    /// </summary>
    /// <param name="target">All the rows so far.</param>
    /// <param name="entries">The encoded source.</param>
    /// <param name="histories">For each layer, what it keeps of each row.</param>
    /// <param name="states">Takes the result.</param>
    /// <param name="tape">The pass.</param>
    public void Decode(Side target, Matrix entries, ReadOnlySpan<Matrix> histories, Matrix states, Tape tape)
    {
        Matrix stream = Embedding.Forward(target.Pieces.Span[^states.Rows..], target.Places.Span[^states.Rows..], tape);
        for (int layer = 0; layer < _decoder.Length; layer++)
        {
            (SelfAttention own, SourceAttention source, FeedForward feed) = _decoder[layer];
            stream = own.Forward(stream, histories[layer], target, tape);
            stream = feed.Forward(source.Forward(stream, EntriesOf(layer, entries), target.Source, tape), tape);
        }

        _decoded.Forward(stream, states, tape);
    }

    /// <summary>Goes back through one <see cref="Encode"/> and one <see cref="Decode"/> of all the target's rows.</summary>
    public void Backward(Side source, Side target, Matrix ofStates, Tape tape)
    {
        Matrix ofEntries = tape.Memory.Zeros(source.Count, _entries.Outputs), ofStream = tape.Memory.Zeros(target.Count, Shape.Width);
        _decoded.Backward(ofStates, ofStream, tape);
        for (int layer = _decoder.Length - 1; layer >= 0; layer--)
        {
            _decoder[layer].Feed.Backward(ofStream, tape);
            _decoder[layer].Source.Backward(ofStream, EntriesOf(layer, ofEntries), target.Source, tape);
            _decoder[layer].Own.Backward(ofStream, target, tape);
        }

        Embedding.Backward(target.Pieces.Span, ofStream, tape);

        ofStream = tape.Memory.Zeros(source.Count, Shape.Width);
        _encoded.Backward(_entries.Backward(ofEntries, tape), ofStream, tape);
        for (int layer = _encoder.Length - 1; layer >= 0; layer--)
        {
            _encoder[layer].Feed.Backward(ofStream, tape);
            _encoder[layer].Own.Backward(ofStream, source, tape);
        }

        Embedding.Backward(source.Pieces.Span, ofStream, tape);
    }

    private Matrix EntriesOf(int layer, Matrix all) => all.ColumnsFrom(2 * Shape.Width * layer, 2 * Shape.Width);
}
