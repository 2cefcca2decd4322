using Firth.Infrastructure;
using Firth.Rules.Extraction;
using Firth.Text;

namespace Firth.Methods.Published.RuleSimilarity;

/// <summary>The context of one side of one occurrence of a rule: two runs of its sentence, either of which may be empty.</summary>
internal readonly record struct Context(Extent First, Extent Second)
{
    public int Length => First.Length + Second.Length;

    /// <summary>The words from <paramref name="start"/> up to <paramref name="end"/> that lie outside a phrase.</summary>
    public static Context Round(Extent phrase, int start, int end) =>
        new(new(Math.Min(start, phrase.Start), phrase.Start), new(phrase.End, Math.Max(end, phrase.End)));
}

/// <summary>
/// Finds rules with their contexts. In a hierarchical table, a rule's context is the words that fill its gaps, and a phrase
/// pair's is the rest of the initial pairs whose gaps it can fill. In a table of phrase pairs it is a window.
/// </summary>
internal sealed class ContextFinder(RuleSettings rules, int window)
{
    private readonly RuleExtractor _extractor =
        rules is HierarchicalSettings settings ? new HierarchicalExtractor(settings, widestGaps: true) : rules.CreateExtractor();

    private readonly Arena<PhraseSpan> _enclosing = new();

    /// <summary>Loads a pair and returns its rules, which are valid until the next call.</summary>
    public ReadOnlySpan<RuleSpan> Extract(int sourceLength, int targetLength, ReadOnlySpan<Link> links) =>
        _extractor.Extract(sourceLength, targetLength, links);

    public (Context Source, Context Target) ContextOf(in RuleSpan rule)
    {
        if (rule.Gaps > 0)
            return (new(rule.FirstGap.Source, rule.SecondGap.Source), new(rule.FirstGap.Target, rule.SecondGap.Target));

        (Extent source, Extent target) = rule.Whole;
        if (_extractor is not HierarchicalExtractor hierarchical)
            return (Window(source, _extractor.Links.Source.Length), Window(target, _extractor.Links.Target.Length));

        _enclosing.Clear();
        hierarchical.GetEnclosing(rule.Whole, _enclosing);
        (int sourceStart, int sourceEnd, int targetStart, int targetEnd) = (source.Start, source.End, target.Start, target.End);
        foreach (PhraseSpan pair in _enclosing.Span)
        {
            (sourceStart, sourceEnd) = (Math.Min(sourceStart, pair.Source.Start), Math.Max(sourceEnd, pair.Source.End));
            (targetStart, targetEnd) = (Math.Min(targetStart, pair.Target.Start), Math.Max(targetEnd, pair.Target.End));
        }

        return (Context.Round(source, sourceStart, sourceEnd), Context.Round(target, targetStart, targetEnd));
    }

    private Context Window(Extent phrase, int length) =>
        Context.Round(phrase, Math.Max(0, phrase.Start - window), Math.Min(length, phrase.End + window));
}
