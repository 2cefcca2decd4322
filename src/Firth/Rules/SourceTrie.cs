using Firth.Storage;

namespace Firth.Rules;

/// <summary>
/// The source sides of a table. Nodes are numbered level by level, so a node's children are a sorted run that ends where
/// the next node's children begin. A last row, which is no node, closes the last run.
/// </summary>
internal sealed class SourceTrie(PackedRows nodes)
{
    private const int SymbolColumn = 0;
    private const int FirstChildColumn = 1;
    private const int FirstRuleColumn = 2;
    private const int RuleCountColumn = 3;
    private const int Columns = 4;

    public int NodeCount => nodes.Count - 1;

    public static SourceTrie Read(Container file, string name) => new(PackedRows.Read(file, name));

    public void Write(ContainerWriter file, string name) => nodes.Write(file, name);

    public int SymbolAt(int node) => nodes[node][SymbolColumn];

    public (int First, int End) Children(int node) => (nodes[node][FirstChildColumn], nodes[node + 1][FirstChildColumn]);

    public int Child(int node, int symbol)
    {
        (int low, int end) = Children(node);
        while (low < end)
        {
            // A gap sorts first, and a chart decoder asks for it at every node.
            int middle = symbol == Symbol.Gap ? low : (low + end) >>> 1;
            int found = SymbolAt(middle);
            if (found == symbol)
                return middle;
            (low, end) = found < symbol ? (middle + 1, end) : (low, middle);
        }

        return -1;
    }

    public (int First, int Count) RulesAt(int node)
    {
        PackedRows.Row row = nodes[node];
        return (row[FirstRuleColumn], row[RuleCountColumn]);
    }

    /// <summary>Takes the source side of each rule in turn, in lexicographic order.</summary>
    internal sealed class Builder
    {
        private readonly List<Level> _levels = [new(), new()];
        private int _depth;
        private int _rules;

        public int MaxLength => _levels.Count - 2;

        public void AddRule(ReadOnlySpan<int> source)
        {
            int shared = 0;
            while (shared < _depth && shared < source.Length && _levels[shared + 1].Open[SymbolColumn] == source[shared])
                shared++;
            if (shared < _depth && (shared == source.Length || source[shared] < _levels[shared + 1].Open[SymbolColumn]))
                throw new ArgumentException("Source sides must come in order.", nameof(source));

            CloseBelow(shared);
            foreach (int symbol in source[shared..])
            {
                if (++_depth + 1 == _levels.Count)
                    _levels.Add(new());
                int[] node = _levels[_depth].Open;
                (node[SymbolColumn], node[FirstChildColumn]) = (symbol, _levels[_depth + 1].Closed.Count);
                (node[FirstRuleColumn], node[RuleCountColumn]) = (_rules, 0);
            }

            _levels[_depth].Open[RuleCountColumn]++;
            _rules++;
        }

        public SourceTrie Build()
        {
            CloseBelow(-1);
            var all = new PackedRows.Builder(Columns);
            foreach (Level level in _levels)
            {
                PackedRows rows = level.Closed.Build();
                int nextLevel = all.Count + rows.Count;
                for (int node = 0; node < rows.Count; node++)
                {
                    PackedRows.Row row = rows[node];
                    all.Add(row[SymbolColumn], nextLevel + row[FirstChildColumn], row[FirstRuleColumn], row[RuleCountColumn]);
                }
            }

            all.Add(0, all.Count, _rules, 0);
            return new(all.Build());
        }

        private void CloseBelow(int depth)
        {
            for (; _depth > depth; _depth--)
                _levels[_depth].Closed.Add(_levels[_depth].Open);
        }

        private sealed class Level
        {
            public PackedRows.Builder Closed { get; } = new(Columns);

            /// <summary>The node on the path of the latest rule. Its first child is numbered within the next level.</summary>
            public int[] Open { get; } = new int[Columns];
        }
    }
}
