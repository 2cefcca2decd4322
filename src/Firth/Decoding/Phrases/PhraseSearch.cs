using System.Runtime.CompilerServices;
using Firth.Decoding.Features;
using Firth.Infrastructure;
using Firth.Rules;

namespace Firth.Decoding.Phrases;

/// <summary>
/// Builds translations from left to right, a phrase at a time (Koehn 2004), with one stack for each number of source words
/// translated. Partial translations that cover the same words and end at the same place can be extended by the same spans,
/// so each such group and each span make a cube: the group's members, best first, against the span's options, best first.
/// A stack is filled by walking all its cubes outwards from their best corners (Huang and Chiang 2007). The walk is ordered
/// by estimates, so the language models are asked only about the candidates that it reaches.
/// </summary>
internal sealed class PhraseSearch(RuleTable table, FeatureSet features, OptionList options, Forest forest) : ISearch
{
    // Estimates misjudge, so more candidates are scored than a stack keeps.
    private const int CandidatesPerPlace = 2;

    private readonly ReorderingFeature _reordering = features.Get<ReorderingFeature>();
    private readonly SequenceFeature[] _sequences = features.OfSequences;
    private readonly float[] _weights = features.Weights;
    private readonly SpanOptions _spans = new(table, features, options);

    // Indexed by forest node; _states holds one state for each sequence feature.
    private readonly Arena<Partial> _partials = new();
    private readonly Arena<int> _states = new();

    private readonly Arena<Cube> _cubes = new();
    private readonly List<MaxHeap<Candidate>> _stacks = [];
    private readonly ScratchMap _seen = new();
    private readonly Arena<int> _ranking = new();
    private readonly Arena<float> _costs = new();
    private readonly Arena<int> _leaders = new();
    private readonly Arena<Candidate> _chosen = new();
    private readonly Arena<Reading> _readings = new();
    private int _length;
    private float _stepBack;

    public int Run(SearchLimits limits, CancellationToken cancellation)
    {
        (_length, _stepBack) = (options.Sentence.Length, _reordering.UsualStepBack(_weights));
        _spans.Collect(limits);
        Reset();

        int firstOfStack = 0;
        for (int covered = 0; covered < _length; covered++)
        {
            cancellation.ThrowIfCancellationRequested();
            Group(firstOfStack, limits.Beam);
            foreach (int leader in _leaders.Span)
                OfferCubes(leader, covered, Math.Min(limits.Distortion, Coverage.Window));

            firstOfStack = _partials.Count;
            Choose(_stacks[covered + 1], (long)limits.Beam * CandidatesPerPlace, limits.BeamMargin);
            ReadChosen();
            _seen.Clear();
            for (int place = 0; place < _chosen.Count; place++)
                Extend(place);
        }

        return Finish(firstOfStack);
    }

    public void ScoreStructure(ReadOnlySpan<int> applied, int joins, ref Accumulator accumulator) =>
        _reordering.Score(options, applied, ref accumulator);

    private void Reset()
    {
        while (_stacks.Count <= _length)
            _stacks.Add(new());
        for (int covered = 0; covered <= _length; covered++)
            _stacks[covered].Clear();
        _cubes.Clear();
        _partials.Clear();
        _states.Clear();

        forest.AddEdge(forest.AddNode(), new(Forest.None, 0));
        _partials.Add(new() { Option = SpanOptions.SentenceStart, Future = _spans.Future(0, _length) });
        foreach (SequenceFeature feature in _sequences)
            _states.Add(feature.StartState);
    }

    /// <summary>Keeps the newest stack's best members and chains them into groups, each with its best member as leader.</summary>
    private void Group(int firstOfStack, int beam)
    {
        _ranking.Clear();
        _costs.Clear();
        for (int node = firstOfStack; node < _partials.Count; node++)
        {
            _ranking.Add(node);
            _costs.Add(-Outlook(_partials[node]));
        }

        _costs.Span.Sort(_ranking.Span);
        _ranking.Truncate(beam);
        _leaders.Clear();
        _seen.Clear();
        foreach (int node in _ranking.Span)
        {
            ref Partial partial = ref _partials[node];
            ref int last = ref _seen.At(Hash.Extend(partial.Coverage.Key, partial.End));
            if (last == ScratchMap.Absent)
                _leaders.Add(node);
            else
                _partials[last].NextInGroup = node;
            (last, partial.NextInGroup) = (node, Forest.None);
        }
    }

    /// <summary>Offers the group's extension by each reachable span to the stack in which it would land.</summary>
    private void OfferCubes(int leader, int covered, int distortion)
    {
        ref readonly Partial partial = ref _partials[leader];
        Coverage coverage = partial.Coverage;
        int reach = coverage.FirstGap + distortion;
        int gapStart = coverage.FirstGap;
        for (int start = gapStart; start < _length && (start < reach || start == coverage.FirstGap); start++)
        {
            if (coverage.Has(start))
            {
                gapStart = start + 1;
                continue;
            }

            if (Math.Abs(start - partial.End) > distortion)
                continue;

            // A phrase that leaves a gap behind must end where the jump back is still allowed.
            int gapEnd = Math.Min(_length, coverage.NextCovered(start));
            int lastEnd = Math.Min(Math.Min(gapEnd, start + _spans.MaxLength), start == coverage.FirstGap ? _length : reach);
            float elsewhere = partial.Future - _spans.Future(gapStart, gapEnd) + _spans.Future(gapStart, start);
            for (int end = start + 1; end <= lastEnd; end++)
            {
                if (_spans.At(start, end) is not (int first, > 0 and int count))
                    continue;

                Coverage after = coverage.With(start, end);
                var cube = new Cube(
                    after, start, end, first, first + count, elsewhere + _spans.Future(end, gapEnd), ReturnScore(after, end));
                var corner = new Candidate(_cubes.Add(cube), leader, first);
                _stacks[covered + end - start].Collect(Estimate(corner), corner);
            }
        }
    }

    private void Choose(MaxHeap<Candidate> candidates, long budget, float margin)
    {
        _chosen.Clear();
        candidates.Arrange();
        for (float floor = candidates.Top - margin; budget > 0 && candidates.Count > 0 && candidates.Top >= floor; budget--)
        {
            Candidate best = candidates.Best;
            _chosen.Add(best);

            // Along the first row and down every column reaches each cell once.
            ref readonly Cube cube = ref _cubes[best.Cube];
            Candidate along = best with { Option = best.Option + 1 };
            if (along.Option < cube.EndOption)
                candidates.Replace(Estimate(along), along);
            else
                candidates.Pop();
            if (best.Option == cube.FirstOption && _partials[best.Partial].NextInGroup is not Forest.None and int next)
                Push(candidates, best with { Partial = next });
        }
    }

    private void Push(MaxHeap<Candidate> candidates, Candidate candidate) => candidates.Push(Estimate(candidate), candidate);

    private float Estimate(Candidate candidate)
    {
        ref readonly Cube cube = ref _cubes[candidate.Cube];
        ref readonly Partial partial = ref _partials[candidate.Partial];
        ref readonly RankedOption option = ref _spans[candidate.Option];
        return partial.Score + ReorderingScore(partial, cube, option) + option.Estimate + cube.Future + cube.Return;
    }

    /// <summary>The score that a partial translation is expected to end with.</summary>
    private float Outlook(in Partial partial) => partial.Score + partial.Future + ReturnScore(partial.Coverage, partial.End);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private float ReorderingScore(in Partial partial, in Cube cube, in RankedOption option)
    {
        (int later, int earlier) = _reordering.Orient(partial.Coverage, partial.Start, partial.End, cube.Start, cube.End);
        return option.Orientations[later] + _spans[partial.Option].Orientations[earlier]
            - (_weights[_reordering.Index] * Math.Abs(cube.Start - partial.End));
    }

    /// <summary>
    /// The jump to the first gap is certain to come, so rankings count it now (Moore and Quirk 2007). So is a step backwards, if words
    /// past that gap are translated. Uncounted, it would let partial translations that skip words crowd out the rest.
    /// </summary>
    private float ReturnScore(in Coverage coverage, int end) => coverage.FirstGap == _length
        ? 0
        : (coverage.Bits == 0 ? 0 : _stepBack) - (_weights[_reordering.Index] * Math.Abs(end - coverage.FirstGap));

    /// <summary>Has each sequence feature read every chosen candidate's phrase after its partial translation.</summary>
    private void ReadChosen()
    {
        _readings.Clear();
        for (int sequence = 0; sequence < _sequences.Length; sequence++)
        {
            Span<Reading> readings = _readings.Extend(_chosen.Count);
            for (int place = 0; place < readings.Length; place++)
            {
                Candidate candidate = _chosen[place];
                ref readonly Option option = ref options[_spans[candidate.Option].Index];
                int first = option.FirstSymbolOf(sequence);
                readings[place] = new(StateOf(candidate.Partial, sequence), first, first + option.Length);
            }

            _sequences[sequence].ReadAll(readings, options.AllSymbols);
        }
    }

    /// <summary>Scores a chosen candidate in full and adds it to the forest, under an existing node if one has the same future.</summary>
    private void Extend(int place)
    {
        Candidate candidate = _chosen[place];
        ref readonly Cube cube = ref _cubes[candidate.Cube];
        ref readonly RankedOption ranked = ref _spans[candidate.Option];
        ref readonly Option option = ref options[ranked.Index];
        float score = option.Score + ReorderingScore(_partials[candidate.Partial], cube, ranked);

        ulong key = cube.Coverage.Key ^ ranked.FutureKey;
        Span<int> states = _states.Extend(_sequences.Length);
        for (int sequence = 0; sequence < states.Length; sequence++)
        {
            ref readonly Reading reading = ref _readings[(sequence * _chosen.Count) + place];
            score += _weights[_sequences[sequence].Index] * reading.Value;
            states[sequence] = reading.State;
            key = Hash.Extend(key, reading.State);
        }

        ref int node = ref _seen.At(key);
        if (node == ScratchMap.Absent)
        {
            node = forest.AddNode();
            _partials.Add(
                new() { Coverage = cube.Coverage, Start = cube.Start, End = cube.End, Option = candidate.Option, Future = cube.Future });
        }
        else
        {
            _states.Truncate(_states.Count - states.Length);
        }

        forest.AddEdge(node, new(ranked.Index, score, candidate.Partial));
        _partials[node].Score = forest.Score(node);
    }

    private int StateOf(int node, int sequence) => _states[(node * _sequences.Length) + sequence];

    private int Finish(int firstOfStack)
    {
        int root = forest.AddNode();
        for (int node = firstOfStack; node < root; node++)
        {
            ref readonly Partial partial = ref _partials[node];
            float score = _reordering.ScoresSentenceEnd
                ? _spans[partial.Option].Orientations[ReorderingFeature.SlotAtSentenceEnd(partial.End, _length)]
                : 0;
            for (int sequence = 0; sequence < _sequences.Length; sequence++)
                score += _weights[_sequences[sequence].Index] * _sequences[sequence].ReadEnd(StateOf(node, sequence));
            forest.AddEdge(root, new(Forest.None, score, node));
        }

        return root;
    }

    /// <summary>A partial translation: what it covers, its last phrase, its score and the estimate for what is left.</summary>
    private struct Partial
    {
        public Coverage Coverage;
        public int Start, End, Option;
        public float Score, Future;
        public int NextInGroup;
    }

    /// <summary>A group extended by a span. The coverage and the two scores are those after the extension.</summary>
    private readonly record struct Cube(Coverage Coverage, int Start, int End, int FirstOption, int EndOption, float Future, float Return);

    private readonly record struct Candidate(int Cube, int Partial, int Option);
}
