using Firth.Infrastructure;
using Firth.Rules;

namespace Firth.Decoding;

/// <summary>Gathers the options for some source words from the rule table and the sentence's supplied phrases, and ranks them.</summary>
internal sealed class OptionFinder(RuleTable table, OptionList options)
{
    private readonly Arena<int> _found = new();
    private readonly Arena<float> _costs = new();

    /// <summary>Indices into the option list, best first, valid until the next call. A single word always has one, unless it is forced.</summary>
    /// <param name="node">The words' node in the rule table, or -1.</param>
    /// <param name="positions">The position that each source symbol matched, or -1 for a gap.</param>
    /// <param name="limit">How many of the table's rules to keep.</param>
    public ReadOnlySpan<int> Find(int node, ReadOnlySpan<int> positions, int limit)
    {
        _found.Clear();
        _costs.Clear();
        (int first, int count) = node < 0 ? default : table.RulesAt(node);
        for (int rule = first; rule < first + count; rule++)
            Keep(options.AddRule(rule, positions));
        Rank(limit);

        if (positions.Length <= options.Sentence.LongestSupplied && !positions.Contains(-1))
            AddSupplied(positions[0], positions[^1] + 1);
        return _found.Span;
    }

    private void AddSupplied(int start, int end)
    {
        Sentence sentence = options.Sentence;
        int fromTable = _found.Count;
        for (int index = 0; index < sentence.Supplied.Count; index++)
        {
            if (sentence.Supplied[index] is var phrase && phrase.Start == start && phrase.End == end)
                Keep(options.AddSupplied(index));
        }

        if (_found.Count == 0 && end == start + 1 && !sentence.IsForced(start, end))
            Keep(options.AddCopy(start));
        if (_found.Count > fromTable)
            Rank(_found.Count);
    }

    private void Keep(int option)
    {
        if (option < 0)
            return;
        _found.Add(option);
        _costs.Add(-options[option].Estimate);
    }

    private void Rank(int limit)
    {
        _costs.Span.Sort(_found.Span);
        _costs.Truncate(limit);
        _found.Truncate(limit);
    }
}
