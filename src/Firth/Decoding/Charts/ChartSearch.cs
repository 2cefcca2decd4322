using Firth.Decoding.Features;
using Firth.Infrastructure;
using Firth.Rules;

namespace Firth.Decoding.Charts;

/// <summary>
/// Translates spans from the inside out with rules that have gaps (Chiang 2007), then glues spans together from left to
/// right. A cell is filled by cube pruning: each match's options and its gaps' nodes are ranked, and their combinations
/// are visited outwards from the best. Rules span few words, so time is linear in the sentence's length.
/// </summary>
internal sealed class ChartSearch(RuleTable table, FeatureSet features, OptionList options, Forest forest) : ISearch
{
    private readonly RuleMatcher _matcher = new(table, options);
    private readonly Boundaries[] _boundaries = [.. features.OfSequences.Select(feature => new Boundaries(feature))];
    private readonly int _glue = features.Get<GlueFeature>().Index;
    private readonly float[] _weights = features.Weights;

    // A cell is a range of _ranked, which holds nodes, best first.
    private readonly Arena<int> _ranked = new();
    private readonly Arena<Cell> _spanCells = new();
    private readonly Arena<Cell> _prefixCells = new();

    private readonly Arena<Cube> _cubes = new();
    private readonly MaxHeap<Candidate> _candidates = new();
    private readonly ScratchMap _seen = new();
    private readonly Arena<float> _costs = new();

    public int Run(SearchLimits limits, CancellationToken cancellation)
    {
        int length = options.Sentence.Length;
        Reset(limits);

        // A gap starts later than its rule or ends sooner, so this order fills its cell first.
        for (int start = length - 1; start >= 0; start--)
        {
            cancellation.ThrowIfCancellationRequested();
            _matcher.MatchFrom(start);
            for (int end = start + 1; end <= Math.Min(length, start + _matcher.MaxLength); end++)
            {
                foreach (Match match in _matcher.OfLength(end - start))
                    Offer(new(match, CellOf(match.FirstGap), CellOf(match.SecondGap)));

                // There are ten spans for each prefix, and most of them are never used.
                _spanCells[Place(start, end)] = Fill(Math.Max(1, limits.Beam / 3), limits.BeamMargin);
            }
        }

        for (int end = 1; end <= length; end++)
        {
            for (int split = Math.Max(0, end - _matcher.MaxLength); split < end; split++)
                Offer(new(Match: default, _prefixCells[split], _spanCells[Place(split, end)]));
            _prefixCells.Add(Fill(2L * limits.Beam, limits.BeamMargin));
        }

        return Finish(_prefixCells[length]);
    }

    public void ScoreStructure(ReadOnlySpan<int> applied, int joins, ref Accumulator accumulator) => accumulator.Add(_glue, joins);

    private int Place(int start, int end) => (start * _matcher.MaxLength) + end - start - 1;

    private Cell CellOf(Extent gap) => gap.IsEmpty ? Cell.OfNoGap : _spanCells[Place(gap.Start, gap.End)];

    private void Reset(SearchLimits limits)
    {
        _matcher.Begin(limits);
        _spanCells.Clear();
        _spanCells.Extend(options.Sentence.Length * _matcher.MaxLength).Clear();
        _ranked.Clear();
        _ranked.Add(Forest.None);

        int sentenceStart = forest.AddNode();
        forest.AddEdge(sentenceStart, new(Forest.None, 0));
        _prefixCells.Clear();
        _prefixCells.Add(new(_ranked.Add(sentenceStart), 1));
        foreach (Boundaries boundaries in _boundaries)
        {
            boundaries.Clear();
            boundaries.BeginAfter(boundaries.Feature.StartState);
            boundaries.Keep();
        }
    }

    private void Offer(in Cube cube)
    {
        if (cube.First.Count == 0 || cube.Second.Count == 0)
            return;
        var corner = new Candidate(_cubes.Add(cube), 0, 0, 0);
        _candidates.Collect(Estimate(corner), corner);
    }

    /// <summary>Makes a cell from the cubes offered since the last one.</summary>
    private Cell Fill(long budget, float margin)
    {
        int firstNode = forest.NodeCount;
        _seen.Clear();
        _candidates.Arrange();
        for (float floor = _candidates.Top - margin; budget > 0 && _candidates.Count > 0 && _candidates.Top >= floor; budget--)
        {
            Candidate best = _candidates.Best;
            ref readonly Cube cube = ref _cubes[best.Cube];
            Build(EdgeOf(best));

            // Each combination is reached from exactly one neighbour.
            Candidate along = best with { Option = best.Option + 1 };
            if (along.Option < cube.Match.OptionCount)
                _candidates.Replace(Estimate(along), along);
            else
                _candidates.Pop();
            if (best.Option == 0 && best.First + 1 < cube.First.Count)
                Push(best with { First = best.First + 1 });
            if (best is { Option: 0, First: 0 } && best.Second + 1 < cube.Second.Count)
                Push(best with { Second = best.Second + 1 });
        }

        _candidates.Clear();
        _cubes.Clear();
        _costs.Clear();
        var cell = new Cell(_ranked.Count, forest.NodeCount - firstNode);
        for (int node = firstNode; node < forest.NodeCount; node++)
        {
            _ranked.Add(node);
            _costs.Add(-forest.Score(node));
        }

        _costs.Span.Sort(_ranked.Slice(cell.Start, cell.Count));
        return cell;
    }

    private void Push(Candidate candidate) => _candidates.Push(Estimate(candidate), candidate);

    private float Estimate(Candidate candidate)
    {
        Edge edge = EdgeOf(candidate);
        float own = edge.Option == Forest.None ? 0 : options[edge.Option].Estimate;
        return own + forest.Score(edge.FirstTail) + forest.Score(edge.SecondTail);
    }

    private Edge EdgeOf(Candidate candidate)
    {
        ref readonly Cube cube = ref _cubes[candidate.Cube];
        int option = cube.IsGlue ? Forest.None : _matcher.Option(cube.Match, candidate.Option);
        return new(option, 0, _ranked[cube.First.Start + candidate.First], _ranked[cube.Second.Start + candidate.Second]);
    }

    /// <summary>Scores an edge and adds it to the forest, under an existing node if one has the same boundaries.</summary>
    private void Build(Edge edge)
    {
        float score = edge.Option == Forest.None ? _weights[_glue] : options[edge.Option].Score;
        ulong key = 0;
        for (int sequence = 0; sequence < _boundaries.Length; sequence++)
        {
            Boundaries boundaries = _boundaries[sequence];
            Read(edge, sequence, boundaries);
            score += _weights[boundaries.Feature.Index] * boundaries.Value;
            key = boundaries.Identify(key);
        }

        ref int node = ref _seen.At(key);
        bool isNew = node == ScratchMap.Absent;
        if (isNew)
            node = forest.AddNode();
        forest.AddEdge(node, edge with { Score = score });
        foreach (Boundaries boundaries in _boundaries)
        {
            if (isNew)
                boundaries.Keep();
            else
                boundaries.Discard();
        }
    }

    private void Read(in Edge edge, int sequence, Boundaries boundaries)
    {
        if (edge.Option == Forest.None)
        {
            boundaries.BeginAfter(boundaries.RightState(edge.FirstTail));
            boundaries.AppendNode(edge.SecondTail);
            return;
        }

        ref readonly Option option = ref options[edge.Option];
        ReadOnlySpan<int> target = options.Target(option), symbols = options.Symbols(option, sequence);
        boundaries.Begin();
        for (int place = 0; place < target.Length; place++)
        {
            if (Symbol.IsGap(target[place]))
                boundaries.AppendNode(target[place] == Symbol.Gap ? edge.FirstTail : edge.SecondTail);
            else
                boundaries.AppendSymbol(symbols[place]);
        }
    }

    private int Finish(Cell complete)
    {
        int root = forest.AddNode();
        foreach (int node in _ranked.Slice(complete.Start, complete.Count))
        {
            float score = 0;
            foreach (Boundaries boundaries in _boundaries)
                score += _weights[boundaries.Feature.Index] * boundaries.Feature.ReadEnd(boundaries.RightState(node));
            forest.AddEdge(root, new(Forest.None, score, node));
        }

        return root;
    }

    private readonly record struct Cell(int Start, int Count)
    {
        /// <summary>Holds only <see cref="Forest.None"/>.</summary>
        public static Cell OfNoGap => new(0, 1);
    }

    /// <summary>A match with the cells of its gaps, or a prefix and the span to glue onto it.</summary>
    private readonly record struct Cube(Match Match, Cell First, Cell Second)
    {
        public bool IsGlue => Match.OptionCount == 0;
    }

    /// <summary>A rank along each of a cube's three sides.</summary>
    private readonly record struct Candidate(int Cube, int Option, int First, int Second);
}
