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

/// <summary>A distinct rule with all that its own shard knows about it. The example has the rule's most frequent links.</summary>
internal readonly record struct CountedRule(
    ulong TargetHash, Occurrence Example, int Count, SideTotals Source, OrientationCounts Orientations);
