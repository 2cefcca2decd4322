using Firth.Decoding.Features;
using Firth.Infrastructure;

namespace Firth.Decoding.Charts;

/// <summary>
/// What one sequence feature must remember about each node of a chart: the state at its right edge, and those of its first
/// symbols whose values may still change when words are put before them. Those were read from the empty state. To put a
/// node into context they are read again, only until the state agrees with the earlier reading, after which nothing differs.
/// </summary>
internal sealed class Boundaries(SequenceFeature feature)
{
    private readonly Arena<(int FirstOpen, int OpenCount, int RightState)> _nodes = new();
    private readonly Arena<(int Symbol, int StateAfter, float Value)> _open = new();

    // The node being built.
    private int _firstOpen, _state;
    private bool _isOpen;

    public SequenceFeature Feature => feature;

    /// <summary>What the node being built adds to its children's values.</summary>
    public float Value { get; private set; }

    public int RightState(int node) => _nodes[node].RightState;

    public void Clear()
    {
        _nodes.Clear();
        _open.Clear();
    }

    /// <summary>Starts a node that may get words to its left.</summary>
    public void Begin() => (_firstOpen, _state, _isOpen, Value) = (_open.Count, feature.EmptyState, true, 0);

    /// <summary>Starts a node whose left context is settled.</summary>
    public void BeginAfter(int state) => (_firstOpen, _state, _isOpen, Value) = (_open.Count, state, false, 0);

    public void AppendSymbol(int symbol)
    {
        float value = feature.Read(ref _state, symbol);
        Value += value;
        if (_isOpen)
        {
            _open.Add((symbol, _state, value));
            _isOpen = feature.Depth(_state) == _open.Count - _firstOpen;
        }
    }

    public void AppendNode(int node)
    {
        (int first, int count, int rightState) = _nodes[node];
        for (int index = first; index < first + count; index++)
        {
            (int symbol, int stateAfter, float value) = _open[index];
            AppendSymbol(symbol);
            Value -= value;
            if (_state == stateAfter && !_isOpen)
            {
                _state = rightState;
                return;
            }
        }
    }

    /// <summary>Extends a hash by all that distinguishes the node being built from others over the same words.</summary>
    public ulong Identify(ulong key)
    {
        for (int index = _firstOpen; index < _open.Count; index++)
            key = Hash.Extend(key, _open[index].Symbol);
        return Hash.Extend(key, ~(long)_state);
    }

    /// <summary>Keeps the node being built, as the forest's next node.</summary>
    public void Keep() => _nodes.Add((_firstOpen, _open.Count - _firstOpen, _state));

    public void Discard() => _open.Truncate(_firstOpen);
}
