using Firth.Infrastructure;
using Firth.Numerics;

namespace Firth.Neural.Transformers;

/// <summary>Some sentence pairs of a batch, which one worker takes forwards and backwards together.</summary>
internal sealed class BatchPart(Transformer network, OutputLoss loss)
{
    private readonly Side _source = new(), _target = new();
    private readonly Arena<int> _next = new();
    private readonly Matrix[] _histories = new Matrix[network.Shape.DecoderLayers];

    /// <summary>How many pieces it has to predict.</summary>
    public int Length => _target.Count;

    public void Clear()
    {
        _source.Clear();
        _target.Clear();
        _next.Truncate(0);
    }

    public void Add(ReadOnlySpan<int> source, ReadOnlySpan<int> target)
    {
        _target.AddTarget(target, _source.Count, source.Length + 1);
        _source.AddSource(source);
        foreach (int piece in target)
            _next.Add(piece);
        _next.Add(TransformerShape.Boundary);
    }

    /// <summary>The log probability of the translations. In training, the gradient of their loss is added to the tape's.</summary>
    public double Run(Tape tape)
    {
        Matrix entries = network.Encode(_source, tape), states = tape.Take(Length, network.Shape.Width);
        foreach (ref Matrix history in _histories.AsSpan())
            history = tape.Take(Length, 3 * network.Shape.Width);
        network.Decode(_target, entries, _histories, states, tape);

        Matrix ofStates = tape.Take(Length, states.Columns);
        double logProbability = loss.Run(states, _next.Span, ofStates, tape);
        if (tape.IsTraining)
            network.Backward(_source, _target, ofStates, tape);
        return logProbability;
    }
}
