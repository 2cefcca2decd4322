using Firth.Infrastructure;
using Firth.Rules;

namespace Firth.Decoding;

/// <summary>Gathers the options for some source words from the rule table and the sentence's supplied phrases, and ranks them.</summary>
internal sealed class OptionFinder(RuleTable table, OptionList options)
{
    private readonly Arena<int> _found = new();
    private readonly Arena<float> _costs = new();

    /// <summary>
    /// Indices into the option list, best first, valid until the next call. A single word always has one, unless it is forced.
    /// </summary>
    /// <param name="node">The words' node in the rule table, or -1.</param>
    /// <param name="positions">The position that each source symbol matched, or -1 for a gap.</param>
    /// <param name="limits">Which of the table's rules to keep.</param>
    public ReadOnlySpan<int> Find(int node, ReadOnlySpan<int> positions, SearchLimits limits)
    {
        _found.Clear();
        (int first, int count) = node < 0 ? default : table.RulesAt(node);
        int end = first + Math.Min(count, limits.RulesRead);
        for (int rule = first; rule < end; rule++)
            table.PrefetchTarget(rule);
        for (int rule = first; rule < end; rule++)
            Keep(options.AddRule(rule, positions));
        if (positions.Length <= options.Sentence.LongestSupplied && !positions.Contains(-1))
            AddSupplied(positions[0], positions[^1] + 1);
        if (_found.Count == 0)
            return [];

        // Poor options are dropped after each language model, which spares the next one from reading them.
        for (int sequence = 0; sequence < options.SequenceCount; sequence++)
        {
            options.Estimate(_found.Span, sequence);
            DropBelow(BestRuleEstimate() - limits.OptionMargin);
        }

        Rank(limits.OptionsPerSpan);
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

    private void Keep(int option)
    {
        if (option >= 0)
            _found.Add(option);
    }

    private float BestRuleEstimate()
    {
        float best = float.NegativeInfinity;
        foreach (int index in _found.Span)
        {
            if (options[index].Rule >= 0 && options[index].Estimate > best)
                best = options[index].Estimate;
        }

        return best;
    }

    // A supplied phrase was asked for, so it is tried whatever its estimate.
    private void DropBelow(float floor)
    {
        int kept = 0;
        foreach (int index in _found.Span)
        {
            if (options[index].Estimate >= floor || options[index].Rule < 0)
                _found[kept++] = index;
        }

        _found.Truncate(kept);
    }

    private void Rank(int limit)
    {
        _costs.Clear();
        foreach (int index in _found.Span)
            _costs.Add(-options[index].Estimate);
        _costs.Span.Sort(_found.Span);

        int kept = 0, rules = 0;
        foreach (int index in _found.Span)
        {
            if (options[index].Rule < 0 || rules++ < limit)
                _found[kept++] = index;
        }

        _found.Truncate(kept);
    }
}
