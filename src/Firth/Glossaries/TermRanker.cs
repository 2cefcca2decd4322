using Firth.Infrastructure;
using Firth.Text;

namespace Firth.Glossaries;

/// <summary>
/// Ranks terms as a terminologist would. A score is the product of the logarithm of the count; how reliably the two sides
/// translate each other; and, from each side, the measures of <see cref="TermEvidence"/>.
/// </summary>
internal static class TermRanker
{
    /// <summary>A translation that accounts for less than this of both its sides is taken for a slip of the links.</summary>
    private const float LeastShare = 0.1f;

    /// <summary>A term less complete than this is hardly ever seen outside a longer one.</summary>
    private const float LeastCompleteness = 0.35f;

    /// <summary>A name that is merely copied tells a translator less.</summary>
    private const float CopyPenalty = 0.7f;

    public static GlossaryEntry[] Rank(AlignedCorpus corpus, TermWording wording, GlossaryOptions options, Job job)
    {
        options.Check();
        job.Report("Finding terms");
        Func<string, bool> isWanted = wording.Within(options);
        (corpus, wording) = wording.InWords(corpus.Links, job);
        (bool[] inSource, bool[] inTarget) = WordFamilies.Inflected(corpus);
        WordProfiles source = new(corpus.Source, job, inSource), target = new(corpus.Target, job, inTarget);
        var finder = new TermExtractor(corpus, source, target, options);
        var bySource = new List<TermCandidate>[corpus.Source.Vocabulary.Count];
        job.For(bySource.Length, word => bySource[word] = finder.StartingWith(word)
            .FindAll(term => isWanted(TermWording.Spell(corpus.Source, term.Uses[0].Pair, term.Uses[0].Source))));

        // Translations that start with the same word are counted together.
        IGrouping<int, TermCandidate>[] byTarget = [.. bySource.SelectMany(terms => terms).GroupBy(term => TargetOf(term)[0])];
        var scored = new ScoredTerm?[byTarget.Length][];
        job.For(byTarget.Length, group =>
        {
            Dictionary<ulong, int> counts = target.CountRuns(byTarget[group].Key, finder.MostTargetWords);
            scored[group] = [.. byTarget[group].Select(term => Score(term, counts[Hash.Of(TargetOf(term))], source, target))];
        });

        IEnumerable<ScoredTerm> ranked = scored.SelectMany(terms => terms).OfType<ScoredTerm>().OrderByDescending(term => term.Score);
        return Word([.. ranked.Take(options.Limit ?? int.MaxValue)], wording, job);

        ReadOnlySpan<int> TargetOf(TermCandidate term) => corpus.Target[term.Uses[0].Pair][term.Uses[0].Target];
    }

    private static GlossaryEntry[] Word(ScoredTerm[] best, TermWording wording, Job job)
    {
        var entries = new GlossaryEntry[best.Length];
        job.For(best.Length, rank =>
        {
            (List<TermUse> uses, float forward, float reverse, float score) = best[rank];
            SentencePair example = wording.Examples(uses).First().Text;
            entries[rank] = new(wording.Source(uses), wording.Target(uses), forward, reverse, uses.Count, score, example);
        });
        return entries;
    }

    private static ScoredTerm? Score(TermCandidate term, int targetCount, WordProfiles source, WordProfiles target)
    {
        List<TermUse> uses = term.Uses;
        var from = new TermEvidence(source, [.. uses.Select(use => (use.Pair, use.Source))]);
        var to = new TermEvidence(target, [.. uses.Select(use => (use.Pair, use.Target))]);
        float forward = (float)uses.Count / term.SourceCount, reverse = (float)uses.Count / targetCount;
        float completeness = Math.Min(from.Completeness(), to.Completeness());
        if (Math.Max(forward, reverse) < LeastShare || completeness < LeastCompleteness)
            return null;

        // One unseen occurrence on each side keeps a pair that was seen twice from looking certain.
        float reliability = uses.Count / MathF.Sqrt((term.SourceCount + 1f) * (targetCount + 1f));
        float termhood = MathF.Sqrt(from.Termhood(term.SourceCount) * to.Termhood(targetCount));
        float news = from.Spelling == to.Spelling ? CopyPenalty : 1;
        return new(uses, forward, reverse, MathF.Log(1 + uses.Count) * reliability * completeness * termhood * news);
    }

    private sealed record ScoredTerm(List<TermUse> Uses, float Forward, float Reverse, float Score);
}
