using Firth.Infrastructure;

namespace Firth.Syntax;

/// <summary>
/// Finds a sentence's heads by beam search over arc-standard moves. Every parse of n words takes 2n - 1 moves, so the states
/// in a beam are comparable and the time is linear. A word takes all its left dependents before any right one, which leaves
/// exactly one way to build each projective tree. One search serves one thread.
/// </summary>
internal sealed class ArcSearch(LinearModel model)
{
    private const int BeamWidth = 8;
    private const int Margin = 40;

    private readonly Arena<ParseState> _states = new();
    private readonly Candidate[] _candidates = new Candidate[BeamWidth];
    private readonly uint[] _features = new uint[FeatureList.Capacity];
    private readonly short[] _scores = new short[model.Width];
    private Node[] _nodes = [];
    private int[]? _rightHeads;
    private Dropout _dropout;
    private int _candidateCount;

    // The beam is a run of states, best first.
    private int _beamStart, _beamEnd;

    /// <summary>The head of each position, counted from 1, with 0 for the root.</summary>
    public int[] FindHeads(Node[] nodes)
    {
        Start(nodes, rightHeads: null, dropout: default);
        int[] heads = new int[Node.CountWords(nodes) + 1];
        for (int step = 1; step < 2 * Node.CountWords(nodes); step++)
            Advance();
        for (int state = _beamStart; state != 0; state = _states[state].Previous)
        {
            if (_states[state].LastMove != Move.Shift)
            {
                (int head, int dependent) = ArcOf(_states[state].Previous, _states[state].LastMove);
                heads[dependent] = head;
            }
        }

        return heads;
    }

    /// <summary>
    /// Parses a training sentence, and updates the weights at the step where the right parse is farthest behind the best one
    /// (max-violation; Huang, Fayong and Guo 2012). Each wrong arc earns a bonus, so the right parse must win by a margin.
    /// </summary>
    public void Learn(Perceptron perceptron, Node[] nodes, int[] projectiveHeads, Dropout dropout)
    {
        Start(nodes, projectiveHeads, dropout);
        (long Gap, int Right, int Wrong) worst = default;
        int right = 0;
        foreach (Move move in Oracle.Moves(projectiveHeads))
        {
            Advance();
            right = Follow(right, move);
            long gap = _states[_beamStart].Score - _states[right].Score;
            if (right != _beamStart && gap >= worst.Gap)
                worst = (gap, right, _beamStart);
        }

        Correct(perceptron, worst.Right, worst.Wrong);
    }

    private void Correct(Perceptron perceptron, int right, int wrong)
    {
        for (; right != wrong; (right, wrong) = (_states[right].Previous, _states[wrong].Previous))
        {
            perceptron.Update(Describe(_states[right].Previous), (int)_states[right].LastMove, +1);
            perceptron.Update(Describe(_states[wrong].Previous), (int)_states[wrong].LastMove, -1);
        }
    }

    private void Start(Node[] nodes, int[]? rightHeads, Dropout dropout)
    {
        (_nodes, _rightHeads, _dropout) = (nodes, rightHeads, dropout);
        _states.Clear();
        _states.Add(new() { Next = 1 });
        (_beamStart, _beamEnd) = (0, 1);
    }

    private void Advance()
    {
        _candidateCount = 0;
        for (int index = _beamStart; index < _beamEnd; index++)
        {
            ref readonly ParseState state = ref _states[index];
            model.Score(Describe(index), _scores);
            if (state.Next <= Node.CountWords(_nodes))
                Offer(index, Move.Shift);
            if (state.Below == 0)
                continue;
            Offer(index, Move.Right);
            if (state.Right.Count == 0)
                Offer(index, Move.Left);
        }

        _beamStart = _states.Count;
        foreach (Candidate candidate in _candidates.AsSpan(0, _candidateCount))
            Make(candidate);
        _beamEnd = _states.Count;
    }

    private void Offer(int state, Move move)
    {
        long score = _states[state].Score + _scores[(int)move];
        if (_rightHeads is not null && move != Move.Shift && ArcOf(state, move) is var arc && _rightHeads[arc.Dependent] != arc.Head)
            score += Margin;
        if (_candidateCount == BeamWidth && score <= _candidates[^1].Score)
            return;

        int place = _candidateCount == BeamWidth ? BeamWidth - 1 : _candidateCount++;
        for (; place > 0 && _candidates[place - 1].Score < score; place--)
            _candidates[place] = _candidates[place - 1];
        _candidates[place] = new(score, state, move);
    }

    // The state that a move leads to, made outside the beam if the beam has lost it.
    private int Follow(int from, Move move)
    {
        for (int state = _beamStart; state < _beamEnd; state++)
        {
            if (_states[state].Previous == from && _states[state].LastMove == move)
                return state;
        }

        model.Score(Describe(from), _scores);
        return Make(new(_states[from].Score + _scores[(int)move], from, move));
    }

    private int Make(Candidate candidate)
    {
        ref readonly ParseState top = ref _states[candidate.From], second = ref _states[top.Below];
        ParseState next = candidate.Move switch
        {
            Move.Shift => new() { Below = candidate.From, Head = top.Next, Start = top.Next, Next = top.Next + 1 },
            Move.Left => top with
            {
                Below = second.Below,
                Start = second.Start,
                Left = top.Left.With(second.Head, _nodes[second.Head]),
            },
            _ => second with { Next = top.Next, Right = second.Right.With(top.Head, _nodes[top.Head]) },
        };
        (next.Score, next.Previous, next.LastMove) = candidate;
        return _states.Add(next);
    }

    private (int Head, int Dependent) ArcOf(int state, Move move)
    {
        (int top, int second) = (_states[state].Head, _states[_states[state].Below].Head);
        return move == Move.Left ? (top, second) : (second, top);
    }

    private ReadOnlySpan<uint> Describe(int state)
    {
        var features = new FeatureList(_features);
        MoveFeatures.Describe(ref features, _nodes, _states.Span, state);
        features.Thin(_dropout);
        return features.Hashes;
    }

    private readonly record struct Candidate(long Score, int From, Move Move);
}
