using Firth.Infrastructure;
using Firth.Rules.Extraction;
using Firth.Text;

namespace Firth.Rules.Training;

/// <summary>
/// Turns a counted rule into the scores that <see cref="RuleFeatures"/> names, followed by its reordering values.
/// </summary>
internal sealed class RuleScorer
{
    private const int SentencesPerTask = 4096;
    private const int ClassicScores = 4;
    private const float UnigramWeight = 0.25f;

    private readonly AlignedCorpus _corpus;
    private readonly TargetTotals _targets;
    private readonly EdgeOrientations? _edges;
    private readonly bool _isPlain;
    private readonly float _discount;
    private readonly float _rules;
    private readonly float[] _sourceWordScores;
    private readonly float[] _targetWordScores;
    private readonly float[] _unigramScores;

    public RuleScorer(
        AlignedCorpus corpus, WordTranslations words, RuleCensus census, TargetTotals targets, EdgeOrientations? edges, bool isPlain,
        Job job)
    {
        (_corpus, _targets, _edges, _rules) = (corpus, targets, edges, census.Rules);
        (_isPlain, _discount) = (isPlain, isPlain ? 0 : census.Discount);
        _sourceWordScores = new float[corpus.Source.TokenCount];
        _targetWordScores = new float[corpus.Target.TokenCount];
        _unigramScores = Array.ConvertAll(corpus.Target.CountWords(), count => MathF.Log((float)count / corpus.Target.TokenCount));
        job.For((corpus.Count + SentencesPerTask - 1) / SentencesPerTask, task =>
        {
            for (int pair = task * SentencesPerTask; pair < Math.Min(corpus.Count, (task + 1) * SentencesPerTask); pair++)
                words.ScoreWords(
                    corpus.Source[pair], corpus.Target[pair], corpus.Links[pair], SourceScores(pair), TargetScores(pair));
        });
    }

    /// <summary>For the four probabilities and the first two indicators.</summary>
    private static ReadOnlySpan<float> RankingWeights => [0.6f, 0.45f, 0.05f, 0.15f, -0.45f, -0.45f];

    public void Prefetch(in CountedRule rule)
    {
        (int sentence, RuleSpan span) = rule.Example;
        _targets.Prefetch(rule);
        CpuCache.Prefetch(in _corpus.Source[sentence][span.Whole.Source.Start]);
        CpuCache.Prefetch(in _corpus.Target[sentence][span.Whole.Target.Start]);
        CpuCache.Prefetch(in SourceScores(sentence)[span.Whole.Source.Start]);
        CpuCache.Prefetch(in TargetScores(sentence)[span.Whole.Target.Start]);
        CpuCache.Prefetch(_corpus.Links[sentence]);
    }

    public void Score(in CountedRule rule, ReadOnlySpan<Link> links, Span<float> scores)
    {
        (int sentence, RuleSpan span) = rule.Example;
        SideTotals targetTotals = _targets.Of(rule);
        (int linkedSource, int linkedTarget) = CountLinkedWords(links);
        scores[0] = KneserNey(rule.Count, rule.Source, targetTotals);
        scores[1] = KneserNey(rule.Count, targetTotals, rule.Source);
        scores[2] = SumOverWords(span.Target, TargetScores(sentence));
        scores[3] = SumOverWords(span.Source, SourceScores(sentence));
        scores[4] = Indicator(rule.Count == 1);
        scores[5] = Indicator(rule.Count == 2);
        scores[6] = Indicator(rule.Count == 3);
        scores[7] = span.Source.WordCount - linkedSource;
        scores[8] = span.Target.WordCount - linkedTarget;

        Span<float> rest = scores[RuleFeatures.OfPhrases.Count..];
        if (_edges is not null)
            _edges.Estimate(rule, rest);
        else
            (rest[0], rest[1], rest[2]) = (Indicator(span.Gaps == 1), Indicator(span.Gaps == 2), Indicator(Reorders(span, links)));
        if (_isPlain)
            scores[ClassicScores..(_edges is null ? RuleFeatures.OfHierarchicalRules : RuleFeatures.OfPhrases).Count].Clear();
    }

    /// <summary>
    /// Ranks the rules of one source side roughly as a tuned decoder would, with word frequencies for a language model.
    /// Lower is better, and none is below zero.
    /// </summary>
    public float Cost(ReadOnlySpan<float> scores, ReadOnlySpan<int> target)
    {
        float score = 0;
        for (int feature = 0; feature < RankingWeights.Length; feature++)
            score += RankingWeights[feature] * scores[feature];
        foreach (int symbol in target)
            score += Symbol.IsGap(symbol) ? 0 : UnigramWeight * _unigramScores[symbol];
        return MathF.Abs(score);
    }

    private static float Indicator(bool holds) => holds ? 1 : 0;

    private static float SumOverWords(in RuleSide side, ReadOnlySpan<float> wordScores)
    {
        float sum = 0;
        for (int position = side.Whole.Start; position < side.Whole.End; position++)
            sum += side.HasWordAt(position) ? wordScores[position] : 0;
        return sum;
    }

    private static (int Source, int Target) CountLinkedWords(ReadOnlySpan<Link> links)
    {
        (int source, int target) = (0, 0);
        for (int link = 0; link < links.Length; link++)
        {
            int earlier = link - 1;
            while (earlier >= 0 && links[earlier].Target != links[link].Target)
                earlier--;
            target += earlier < 0 ? 1 : 0;
            source += link == 0 || links[link - 1].Source != links[link].Source ? 1 : 0;
        }

        return (source, target);
    }

    // Whether a gap changes places with the other gap or with a linked word.
    private static bool Reorders(in RuleSpan span, ReadOnlySpan<Link> links)
    {
        foreach (PhraseSpan gap in ((ReadOnlySpan<PhraseSpan>)[span.FirstGap, span.SecondGap])[..span.Gaps])
        {
            var place = new Link(span.Source.IndexOf(gap.Source.Start), span.Target.IndexOf(gap.Target.Start));
            foreach (Link link in links)
            {
                if ((link.Source < place.Source) != (link.Target < place.Target))
                    return true;
            }
        }

        return span.SwapsGaps;
    }

    // p(x|y) = (c(x,y) - D + D n(y) n(x) / n) / c(y), where n counts distinct rules (Foster, Kuhn and Johnson 2006).
    private float KneserNey(int count, SideTotals given, SideTotals predicted) =>
        MathF.Log((count - _discount + (_discount * given.Partners * (predicted.Partners / _rules))) / given.Count);

    private Span<float> SourceScores(int pair) =>
        _sourceWordScores.AsSpan(_corpus.Source.Sentences.Starts[pair], _corpus.Source[pair].Length);

    private Span<float> TargetScores(int pair) =>
        _targetWordScores.AsSpan(_corpus.Target.Sentences.Starts[pair], _corpus.Target[pair].Length);
}
