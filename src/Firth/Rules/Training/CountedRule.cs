using System.Runtime.CompilerServices;
using Firth.Rules.Extraction;

namespace Firth.Rules.Training;

/// <summary>One place where a rule was found.</summary>
internal readonly record struct Occurrence(int Sentence, RuleSpan Span);

/// <summary>How often a side was seen, and with how many different other sides.</summary>
internal record struct SideTotals(int Count, int Partners);

/// <summary>How often a rule had each orientation towards the previous phrase, then towards the next.</summary>
[InlineArray(RuleTable.ReorderingValues)]
internal struct OrientationCounts
{
    private ushort _first;
}

/// <summary>A distinct rule with everything that its own shard knows about it.</summary>
internal struct CountedRule
{
    /// <summary>An occurrence that has the rule's most frequent links.</summary>
    public Occurrence Example;
    public int Count;
    public SideTotals Source;
    public OrientationCounts Orientations;
}
