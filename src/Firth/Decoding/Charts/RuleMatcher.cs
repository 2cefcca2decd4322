using Firth.Infrastructure;
using Firth.Rules;

namespace Firth.Decoding.Charts;

/// <summary>A run of source words. The default, being empty, stands for a gap that a rule does not have.</summary>
internal readonly record struct Extent(int Start, int End)
{
    public bool IsEmpty => Start == End;
}

/// <summary>A source side that fits a span, with its ranked options and the words that its gaps take.</summary>
internal readonly record struct Match(int FirstOption, int OptionCount, Extent FirstGap, Extent SecondGap);

/// <summary>Finds every source side that fits each span, by walking the rule table's trie from each position.</summary>
internal sealed class RuleMatcher(RuleTable table, OptionList options)
{
    private readonly OptionFinder _finder = new(table, options);
    private readonly Arena<int> _positions = new();
    private readonly List<Arena<Match>> _byLength = [];

    // Options depend on where the words matched and not on how far the gaps reach, so matches share them.
    private readonly ScratchMap _known = new();
    private readonly Arena<(int First, int Count)> _runs = new();
    private readonly Arena<int> _ranked = new();
    private SearchLimits _limits = new();
    private int _start;

    /// <summary>No match is longer than this.</summary>
    public int MaxLength { get; private set; }

    /// <summary>The option list's index for one of a match's options.</summary>
    public int Option(in Match match, int rank) => _ranked[match.FirstOption + rank];

    /// <summary>The matches of one length from the position last given to <see cref="MatchFrom"/>.</summary>
    public ReadOnlySpan<Match> OfLength(int length) => _byLength[length].Span;

    public void Begin(SearchLimits limits)
    {
        _limits = limits;
        MaxLength = Math.Min(Math.Max(limits.RuleSpan, options.Sentence.LongestSupplied), options.Sentence.Length);
        while (_byLength.Count <= MaxLength)
            _byLength.Add(new());
        _known.Clear();
        _runs.Clear();
        _ranked.Clear();
    }

    public void MatchFrom(int start)
    {
        _start = start;
        foreach (Arena<Match> matches in _byLength)
            matches.Clear();
        _positions.Clear();
        Walk(RuleTable.Root, start, default, default, key: 0);
    }

    private void Walk(int node, int next, Extent firstGap, Extent secondGap, ulong key)
    {
        if (next > _start)
            Record(node, next - _start, firstGap, secondGap, key);
        int lastEnd = Math.Min(options.Sentence.Length, _start + MaxLength);
        if (next == lastEnd)
            return;

        // Past the end of the trie, words alone may still make up a supplied phrase.
        int child = node < 0 ? node : table.Child(node, options.Sentence.Words[next]);
        int depth = _positions.Add(next);
        if (child >= 0 || (firstGap.IsEmpty && next - _start < options.Sentence.LongestSupplied))
            Walk(child, next + 1, firstGap, secondGap, Hash.Extend(key, next));

        _positions[depth] = -1;
        if (node >= 0 && secondGap.IsEmpty && table.Child(node, Symbol.Gap) is >= 0 and int afterGap)
        {
            for (int end = next + 1; end <= lastEnd; end++)
            {
                var gap = new Extent(next, end);
                Walk(afterGap, end, firstGap.IsEmpty ? gap : firstGap, firstGap.IsEmpty ? default : gap, Hash.Extend(key, -1));
            }
        }

        _positions.Truncate(depth);
    }

    private void Record(int node, int length, Extent firstGap, Extent secondGap, ulong key)
    {
        // A rule that is one gap and nothing else would have to be built from itself.
        if (_positions.Span is [-1])
            return;

        ref int run = ref _known.At(key);
        if (run == ScratchMap.Absent)
        {
            ReadOnlySpan<int> found = _finder.Find(node, _positions.Span, _limits);
            run = _runs.Add((_ranked.AddRange(found), found.Length));
        }

        if (_runs[run] is (int first, > 0 and int count))
            _byLength[length].Add(new(first, count, firstGap, secondGap));
    }
}
