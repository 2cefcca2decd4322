namespace Firth.Pipeline.Adapting;

/// <summary>
/// A few n-grams with a reward for each, as an automaton in the manner of Aho and Corasick. With an n-gram, all its parts must be added.
/// </summary>
internal sealed class NgramRewards
{
    public const int Order = 4;
    public const int Empty = 0;

    private readonly Dictionary<(int State, int Word), int> _next = [];
    private readonly List<Node> _nodes = [new(Empty, Word: 0, Length: 0)];

    public bool Has(int word) => _next.ContainsKey((Empty, word));

    public int Length(int state) => _nodes[state].Length;

    public void Add(ReadOnlySpan<int> ngram, float reward)
    {
        int state = Empty;
        foreach (int word in ngram)
        {
            if (_next.TryAdd((state, word), _nodes.Count))
                _nodes.Add(new(state, word, _nodes[state].Length + 1));
            state = _next[(state, word)];
        }

        _nodes[state].Reward += reward;
    }

    /// <summary>The rewards of all the n-grams that end with the word, and the longest of them that can go on.</summary>
    public float Read(int state, int word, out int next)
    {
        float sum = 0;
        for (next = Empty; ; state = Shorter(state))
        {
            if (_next.TryGetValue((state, word), out int found))
            {
                sum += Math.Min(1, _nodes[found].Reward);
                next = next == Empty && Length(found) < Order ? found : next;
            }

            if (state == Empty)
                return sum;
        }
    }

    /// <summary>The n-gram without its first word.</summary>
    private int Shorter(int state) => _nodes[state] is { Length: > 1 } node ? _next[(Shorter(node.Parent), node.Word)] : Empty;

    private sealed record Node(int Parent, int Word, int Length)
    {
        public float Reward { get; set; }
    }
}
