using Firth.Infrastructure;

namespace Firth.Decoding;

/// <summary>
/// One way to build a node: an option, with a node in each of its gaps. An option without gaps that has a tail follows
/// it, which is how a phrase extends a partial translation. An edge without an option joins its tails.
/// </summary>
/// <param name="Option">An index into the <see cref="OptionList"/>, or <see cref="Forest.None"/>.</param>
/// <param name="Score">What the edge adds to its tails' scores.</param>
/// <param name="FirstTail">A node, or <see cref="Forest.None"/>.</param>
/// <param name="SecondTail">A node, or <see cref="Forest.None"/>.</param>
internal readonly record struct Edge(int Option, float Score, int FirstTail = Forest.None, int SecondTail = Forest.None);

/// <summary>Every derivation that a search found, packed as a hypergraph. A node must be complete before it is used as a tail.</summary>
internal sealed class Forest
{
    public const int None = -1;

    private readonly Arena<Node> _nodes = new();
    private readonly Arena<(Edge Edge, int Next)> _edges = new();

    public int NodeCount => _nodes.Count;

    public ref readonly Edge this[int edge] => ref _edges[edge].Edge;

    public void Clear()
    {
        _nodes.Clear();
        _edges.Clear();
    }

    public int AddNode() => _nodes.Add(new() { Score = float.NegativeInfinity, BestEdge = None, FirstEdge = None });

    public void AddEdge(int head, in Edge edge)
    {
        ref Node node = ref _nodes[head];
        node.FirstEdge = _edges.Add((edge, node.FirstEdge));
        float score = edge.Score + Score(edge.FirstTail) + Score(edge.SecondTail);
        if (score > node.Score || node.BestEdge == None)
            (node.Score, node.BestEdge) = (score, node.FirstEdge);
    }

    /// <summary>The score of the node's best derivation, and 0 for <see cref="None"/>.</summary>
    public float Score(int node) => node == None ? 0 : _nodes[node].Score;

    public int BestEdge(int node) => _nodes[node].BestEdge;

    public int FirstEdge(int node) => _nodes[node].FirstEdge;

    /// <summary>The next edge into the same node, or <see cref="None"/>.</summary>
    public int NextEdge(int edge) => _edges[edge].Next;

    private struct Node
    {
        public float Score;
        public int BestEdge;
        public int FirstEdge;
    }
}
