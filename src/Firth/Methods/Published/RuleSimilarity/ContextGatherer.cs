using Firth.Infrastructure;
using Firth.Rules;
using Firth.Rules.Extraction;
using Firth.Rules.Training;
using Firth.Text;

namespace Firth.Methods.Published.RuleSimilarity;

/// <summary>
/// An occurrence of a rule, under the hash of one of its sides. <paramref name="Rule"/> is -1 if the table lacks it.
/// </summary>
internal readonly record struct SideOccurrence(ulong Key, int Rule, int Sentence, Context Source, Context Target) : IKeyed;

/// <summary>One thread's workspace for sending each occurrence of a table's sides to the others of that side.</summary>
internal sealed class ContextGatherer(
    AlignedCorpus corpus, ContextFinder finder, RuleIndex index,
    Exchange<SideOccurrence> bySource, Exchange<SideOccurrence> byTarget)
{
    private const int OccurrencesPerRun = 1 << 18;

    private readonly Arena<SideOccurrence> _sources = new();
    private readonly Arena<SideOccurrence> _targets = new();
    private readonly int[] _symbols = new int[RuleTable.MaxSideLength];

    /// <summary>F(c): how often each source word was in the context of any rule, whether the table kept it or not.</summary>
    public long[] SourceTotals { get; } = new long[corpus.Source.Vocabulary.Count];

    public long[] TargetTotals { get; } = new long[corpus.Target.Vocabulary.Count];

    public void Gather(int sentence)
    {
        ReadOnlySpan<int> sourceWords = corpus.Source[sentence], targetWords = corpus.Target[sentence];
        if (Math.Max(sourceWords.Length, targetWords.Length) > Extent.MaxPosition)
            return;

        foreach (ref readonly RuleSpan span in finder.Extract(sourceWords.Length, targetWords.Length, corpus.Links[sentence]))
        {
            ulong source = Hash.Of(span.Source.Spell(sourceWords, _symbols));
            ulong target = Hash.Of(span.Target.Spell(targetWords, _symbols));
            (bool hasSource, bool hasTarget) = (index.MayHaveSource(source), index.MayHaveTarget(target));
            (Context sourceContext, Context targetContext) = finder.ContextOf(span);
            Count(sourceContext, sourceWords, SourceTotals);
            Count(targetContext, targetWords, TargetTotals);

            int rule = hasSource && hasTarget ? index.Find(source, target) : -1;
            if (hasSource)
                _sources.Add(new(source, rule, sentence, sourceContext, targetContext));
            if (hasTarget)
                _targets.Add(new(target, rule, sentence, sourceContext, targetContext));
        }

        if (Math.Max(_sources.Count, _targets.Count) >= OccurrencesPerRun)
            Flush();
    }

    public void Flush()
    {
        bySource.Send(_sources);
        byTarget.Send(_targets);
    }

    private static void Count(Context context, ReadOnlySpan<int> words, long[] totals)
    {
        foreach (int word in words[context.First.Start..context.First.End])
            totals[word]++;
        foreach (int word in words[context.Second.Start..context.Second.End])
            totals[word]++;
    }
}
