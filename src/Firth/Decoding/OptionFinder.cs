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
    /// <param name="limits">Which of the table's rules to keep.</param>
    public ReadOnlySpan<int> Find(int node, ReadOnlySpan<int> positions, SearchLimits limits)
    {
        _found.Clear();
        _costs.Clear();
        (int first, int count) = node < 0 ? default : table.RulesAt(node);
        float floor = float.NegativeInfinity;
        for (int rule = first; rule < first + Math.Min(count, limits.RulesRead); rule++)
        {
            if (Keep(options.AddRule(rule, positions, floor)))
                floor = Math.Max(floor, -_costs[_costs.Count - 1] - limits.OptionMargin);
        }

        if (_found.Count > limits.OptionsPerSpan)
        {
            _costs.Span.Sort(_found.Span);
            _costs.Truncate(limits.OptionsPerSpan);
            _found.Truncate(limits.OptionsPerSpan);
        }

        if (positions.Length <= options.Sentence.LongestSupplied && !positions.Contains(-1))
            AddSupplied(positions[0], positions[^1] + 1);
        _costs.Span.Sort(_found.Span);
        return _found.Span;
    }

    private void AddSupplied(int start, int end)
    {
        Sentence sentence = options.Sentence;
        for (int index = 0; index < sentence.Supplied.Count; index++)
        {
            if (sentence.Supplied[index] is var phrase && phrase.Start == start && phrase.End == end)
                Keep(options.AddSupplied(index));
        }

        if (_found.Count == 0 && end == start + 1 && !sentence.IsForced(start, end))
            Keep(options.AddCopy(start));
    }

    private bool Keep(int option)
    {
        if (option < 0)
            return false;
        _found.Add(option);
        _costs.Add(-options[option].Estimate);
        return true;
    }
}
