using Firth.Infrastructure;
using Firth.Numerics;

namespace Firth.Neural.Transformers;

/// <summary>
/// The translations of one sentence that a network has looked at. A node is a prefix, and is run once, however many drafts start
/// with it and whether search or rescoring came to it first. One worker's, and reused from sentence to sentence.
/// </summary>
internal sealed class PrefixTree(Transformer network)
{
    public const int Root = 0;

    private const int ScoredRows = 48;

    private readonly Tape _tape = new();
    private readonly Side _source = new(), _target = new();
    private readonly Dictionary<(int Node, int Piece), int> _children = [];
    private readonly Arena<int> _parents = new();
    private readonly Arena<float> _normalizers = new();
    private readonly Matrix[] _histories = new Matrix[network.Shape.DecoderLayers];
    private Matrix _entries, _states, _biases;
    private Panels _outputs;

    public int SourceLength => _source.Count - 1;

    /// <summary>The pieces that are scored, among which all probability is shared.</summary>
    public int[] Choices { get; private set; } = [];

    /// <summary>Starts on a sentence, with only the empty prefix.</summary>
    /// <param name="source">Its pieces.</param>
    /// <param name="choices">In ascending order from the boundary, and a multiple of <see cref="Panels.Granule"/>. By default, all.</param>
    public void Begin(ReadOnlySpan<int> source, int[]? choices = null)
    {
        _tape.Begin();
        Choose(choices ?? [.. Enumerable.Range(0, network.Embedding.Targets.Rows)]);
        _source.Clear();
        _target.Clear();
        _children.Clear();
        _parents.Truncate(0);
        _normalizers.Truncate(0);
        _source.AddSource(source);
        (_entries, _states) = (network.Encode(_source, _tape), default);
        Array.Clear(_histories);
        Child(-1, TransformerShape.Boundary);
    }

    /// <summary>The prefix that is one piece longer. It is run when it is first needed.</summary>
    public int Child(int node, int piece)
    {
        if (_children.TryGetValue((node, piece), out int known))
            return known;
        _target.AddAfter(node, piece, _source.Count);
        _parents.Add(node);
        return _children[(node, piece)] = _target.Count - 1;
    }

    public int Add(ReadOnlySpan<int> pieces)
    {
        int node = Root;
        foreach (int piece in pieces)
            node = Child(node, piece);
        return node;
    }

    public int[] PiecesOf(int node)
    {
        int[] pieces = new int[_target.Places[node]];
        for (; node != Root; node = _parents[node])
            pieces[_target.Places[node] - 1] = _target.Pieces[node];
        return pieces;
    }

    /// <summary>The log probability of a prefix as a whole translation.</summary>
    public float LogProbability(int node)
    {
        RunNew();
        float sum = 0;
        for (int piece = TransformerShape.Boundary; node >= 0; (piece, node) = (_target.Pieces[node], _parents[node]))
            sum += Score(node, piece) - _normalizers[node];
        return sum;
    }

    /// <summary>
    /// Runs the prefixes that are new, and gives the scores of the <see cref="Choices"/> after the last of them, a row for each.
    /// Less the prefix's <see cref="Normalizer"/>, a score is a log probability. The rows hold until the tree is next used.
    /// </summary>
    public Matrix RunNew()
    {
        (int first, int count) = (_normalizers.Count, _target.Count - _normalizers.Count);
        if (count == 0)
            return default;
        if (_target.Count > _states.Rows)
            Grow(first);

        var height = _tape.Memory.Height;
        network.Decode(_target, _entries, _histories, _states.RowsFrom(first, count), _tape);
        Matrix room = _tape.Take(Math.Min(count, ScoredRows), Choices.Length), scores = default;
        for (int row = 0; row < count; row += ScoredRows)
        {
            int rows = Math.Min(ScoredRows, count - row);
            scores = room.RowsFrom(0, rows);
            MatrixProduct.Multiply(_states.RowsFrom(first + row, rows), _outputs, scores, _biases.Repeated(rows));
            for (int scored = 0; scored < rows; scored++)
                _normalizers.Add(RowKernels.LogSumExp(scores[scored]));
        }

        _tape.Memory.Height = height;
        return scores;
    }

    public float Normalizer(int node) => _normalizers[node];

    private void Choose(int[] choices)
    {
        Embedding embedding = network.Embedding;
        (Choices, _biases) = (choices, _tape.Take(1, choices.Length));
        _outputs = Panels.Take(_tape.Memory, embedding.Targets.Columns, choices.Length);
        for (int column = 0; column < choices.Length; column++)
        {
            _outputs.SetTransposed(column, embedding.Targets.Values.RowsFrom(choices[column], 1));
            _biases[0][column] = embedding.Biases.Values[0][choices[column]];
        }
    }

    private float Score(int node, int piece)
    {
        Embedding embedding = network.Embedding;
        return System.Numerics.Tensors.TensorPrimitives.Dot<float>(_states[node], embedding.Targets.Values.RowsFrom(piece, 1)[0])
            + embedding.Biases.Values[0][piece];
    }

    private void Grow(int filled)
    {
        int rows = Math.Max(256, 2 * _target.Count);
        foreach (ref Matrix history in _histories.AsSpan())
            history = Larger(history, 3 * network.Shape.Width);
        _states = Larger(_states, network.Shape.Width);

        Matrix Larger(Matrix old, int columns)
        {
            Matrix larger = _tape.Take(rows, columns);
            old.RowsFrom(0, filled).Values.CopyTo(larger.Values);
            return larger;
        }
    }
}
