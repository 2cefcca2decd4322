using Firth.Infrastructure;
using Firth.Rules;

namespace Firth.Decoding;

/// <summary>An edge, with one derivation chosen for each tail, as indices into the <see cref="KBest"/> that made it.</summary>
internal readonly record struct Derivation(int Edge, int FirstChild, int SecondChild, float Score, Yield Yield);

/// <summary>A polynomial hash of a word sequence, from which the hash of a concatenation follows without the words.</summary>
internal readonly record struct Yield(ulong Value, ulong Power)
{
    public static Yield Empty => new(0, 1);

    public Yield Then(Yield next) => new((Value * next.Power) + next.Value, Power * next.Power);

    public Yield Then(int word) => Then(new Yield(Hash.Mix((ulong)word + 1), Hash.GoldenRatio));
}

/// <summary>
/// Lists a forest's derivations, best first, by algorithm 3 of Huang and Chiang (2005). A node's next derivation is a
/// neighbour of one already listed: the same edge with the next derivation of one tail. So each node keeps a queue of
/// such neighbours and asks its tails only for what it needs. Dropping repeated word sequences at every node, rather than
/// at the root, keeps a distinct list from drowning in segmentations of the same words.
/// </summary>
internal sealed class KBest(Forest forest, OptionList options)
{
    private readonly Arena<Derivation> _derivations = new();
    private readonly Arena<NodeList?> _byNode = new();
    private readonly List<NodeList> _pool = [];
    private int _poolUsed;
    private bool _distinct;

    public ref readonly Derivation this[int index] => ref _derivations[index];

    public void Begin(bool distinct)
    {
        _distinct = distinct;
        _derivations.Clear();
        _byNode.Clear();
        _byNode.Extend(forest.NodeCount).Clear();
        _poolUsed = 0;
    }

    /// <summary>The node's derivation of the given rank, from 0, or <see cref="Forest.None"/> if it has no more.</summary>
    public int Find(int node, int rank)
    {
        if (node == Forest.None)
            return Forest.None;

        NodeList list = _byNode[node] ??= Start(node);
        while (list.Found.Count <= rank)
        {
            QueueNeighbours(node, list);
            if (!list.Queue.TryDequeue(out list.Last, out _))
                return Forest.None;
            list.IsLastExpanded = false;
            Accept(list);
        }

        return list.Found[rank];
    }

    /// <summary>Keeps a derivation that was found in another way, and returns its index.</summary>
    public int Add(int edge, int first, int second) =>
        _derivations.Add(new(edge, first, second, forest[edge].Score + ScoreOf(first) + ScoreOf(second), Yield.Empty));

    private NodeList Start(int node)
    {
        if (_poolUsed == _pool.Count)
            _pool.Add(new());
        NodeList list = _pool[_poolUsed++];
        list.Reset(new(forest.BestEdge(node), 0, 0));
        Accept(list);
        return list;
    }

    private void Accept(NodeList list)
    {
        Edge edge = forest[list.Last.Edge];
        int first = Find(edge.FirstTail, list.Last.FirstRank);
        int second = Find(edge.SecondTail, list.Last.SecondRank);
        Yield yield = YieldOf(edge, first, second);
        if (!_distinct || list.Yields.Add(yield.Value))
            list.Found.Add(_derivations.Add(new(list.Last.Edge, first, second, edge.Score + ScoreOf(first) + ScoreOf(second), yield)));
    }

    private void QueueNeighbours(int node, NodeList list)
    {
        if (!list.AreEdgesQueued)
        {
            list.AreEdgesQueued = true;
            for (int index = forest.FirstEdge(node); index != Forest.None; index = forest.NextEdge(index))
            {
                Edge other = forest[index];
                if (index != forest.BestEdge(node))
                    list.Queue.Enqueue(new(index, 0, 0), -(other.Score + forest.Score(other.FirstTail) + forest.Score(other.SecondTail)));
            }
        }

        if (list.IsLastExpanded)
            return;
        list.IsLastExpanded = true;

        // Each cell of the grid of ranks is reached from exactly one neighbour, so none is queued twice.
        Choice last = list.Last;
        if (forest[last.Edge].SecondTail != Forest.None)
            Queue(list, last with { SecondRank = last.SecondRank + 1 });
        if (forest[last.Edge].FirstTail != Forest.None && last.SecondRank == 0)
            Queue(list, last with { FirstRank = last.FirstRank + 1 });
    }

    private void Queue(NodeList list, Choice choice)
    {
        Edge edge = forest[choice.Edge];
        int first = Find(edge.FirstTail, choice.FirstRank);
        int second = Find(edge.SecondTail, choice.SecondRank);
        if (first != Forest.None && (second != Forest.None || edge.SecondTail == Forest.None))
            list.Queue.Enqueue(choice, -(edge.Score + ScoreOf(first) + ScoreOf(second)));
    }

    private float ScoreOf(int derivation) => derivation == Forest.None ? 0 : _derivations[derivation].Score;

    private Yield YieldOf(int derivation) => derivation == Forest.None ? Yield.Empty : _derivations[derivation].Yield;

    private Yield YieldOf(in Edge edge, int first, int second)
    {
        if (edge.Option == Forest.None)
            return YieldOf(first).Then(YieldOf(second));

        ReadOnlySpan<int> target = options.Target(options[edge.Option]);
        Yield yield = target.Contains(Symbol.Gap) ? Yield.Empty : YieldOf(first);
        foreach (int symbol in target)
            yield = Symbol.IsGap(symbol) ? yield.Then(YieldOf(symbol == Symbol.Gap ? first : second)) : yield.Then(symbol);
        return yield;
    }

    private readonly record struct Choice(int Edge, int FirstRank, int SecondRank);

    private sealed class NodeList
    {
        public Choice Last;
        public bool IsLastExpanded;
        public bool AreEdgesQueued;

        public List<int> Found { get; } = [];

        public HashSet<ulong> Yields { get; } = [];

        public PriorityQueue<Choice, float> Queue { get; } = new();

        public void Reset(Choice best)
        {
            (Last, IsLastExpanded, AreEdgesQueued) = (best, false, false);
            Found.Clear();
            Yields.Clear();
            Queue.Clear();
        }
    }
}
