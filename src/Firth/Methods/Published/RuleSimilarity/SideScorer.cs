using Firth.Contexts;
using Firth.Infrastructure;
using Firth.Rules.Training;

namespace Firth.Methods.Published.RuleSimilarity;

/// <summary>
/// One thread's workspace for scoring buckets of source sides, or of target sides. A side's full context is made once for
/// all its rules and then dropped. Target sides go first; the comparisons across languages are made with the source sides.
/// </summary>
internal sealed class SideScorer(SenseScores scores, ContextSpace own, ContextSpace? targets, BilingualComparer comparer)
{
    // How many of its heaviest words a context keeps, as in the paper: a full one in Alg2, a shared one, and a full one in Alg1.
    private const int FullWords = 1000, SharedWords = 100, FullWordsAcrossLanguages = 500;

    private const int Lookahead = 8;

    private readonly Arena<SideOccurrence> _received = new();
    private readonly Arena<SideOccurrence> _side = new();
    private readonly Arena<ulong> _keys = new();
    private readonly Arena<int> _order = new();
    private readonly Arena<Weighted> _fullCounts = new();
    private readonly Arena<Weighted> _full = new();
    private readonly Arena<Weighted> _shared = new();
    private readonly Arena<Weighted> _sharedTarget = new();

    private readonly (SimilarityMeasure Cosine, SimilarityMeasure Count, SimilarityMeasure Share) _features = targets is null
        ? (SimilarityMeasure.Target, SimilarityMeasure.TargetCount, SimilarityMeasure.TargetShare)
        : (SimilarityMeasure.Source, SimilarityMeasure.SourceCount, SimilarityMeasure.SourceShare);

    public void Score(Exchange<SideOccurrence> occurrences, int bucket)
    {
        occurrences.Receive(bucket, _received);
        _keys.Clear();
        _order.Clear();
        foreach (ref readonly SideOccurrence occurrence in _received.Span)
            _order.Add(_keys.Add(occurrence.Key));
        _keys.Span.Sort(_order.Span);

        for (int next = 0; next < _order.Count;)
        {
            _side.Clear();
            for (ulong key = _keys[next]; next < _order.Count && _keys[next] == key; next++)
            {
                Prefetch(next);
                _side.Add(_received[_order[next]]);
                _keys[next] = (uint)_side[_side.Count - 1].Rule;
            }

            // The keys just passed now hold rule ids, among which -1 sorts last.
            _keys.Slice(next - _side.Count, _side.Count).Sort(_side.Span);
            if (_side[0].Rule >= 0)
                ScoreSide(_side.Span);
        }
    }

    private static bool HasContext(ReadOnlySpan<SideOccurrence> rule)
    {
        (bool source, bool target) = (false, false);
        for (int at = 0; at < rule.Length && !(source && target); at++)
            (source, target) = (source || rule[at].Source.Length > 0, target || rule[at].Target.Length > 0);
        return source && target;
    }

    // A shared context is usually far shorter than a full one, which is searched rather than walked.
    private static (float Dot, float Overlap) Match(ReadOnlySpan<Weighted> shared, ReadOnlySpan<Weighted> full)
    {
        (float dot, float overlap) = (0, 0);
        foreach (Weighted word in shared)
        {
            float weight = full.WeightOf(word.Id);
            (dot, overlap) = (dot + (word.Weight * weight), overlap + weight);
        }

        return (dot, overlap);
    }

    private void Prefetch(int place)
    {
        if (place + (2 * Lookahead) >= _order.Count)
            return;
        CpuCache.Prefetch(in _received[_order[place + (2 * Lookahead)]]);
        own.Prefetch(_received[_order[place + Lookahead]]);
        targets?.Prefetch(_received[_order[place + Lookahead]]);
    }

    private void ScoreSide(ReadOnlySpan<SideOccurrence> side)
    {
        _fullCounts.Clear();
        _fullCounts.AddRange(own.Count(side));
        Weighted[]? acrossLanguages = scores.FullTargets is null
            ? null
            : [.. own.Weigh(_fullCounts.Span, FullWordsAcrossLanguages, _full)];
        ReadOnlySpan<Weighted> full = own.Weigh(_fullCounts.Span, FullWords, _full);
        (float norm, float total) = (full.Norm(), SparseVector.Sum(_fullCounts.Span));
        for (int start = 0, end; start < side.Length && side[start].Rule is int rule and >= 0; start = end)
        {
            for (end = start + 1; end < side.Length && side[end].Rule == rule;)
                end++;
            ReadOnlySpan<SideOccurrence> occurrences = side[start..end];
            if (!HasContext(occurrences))
                continue;

            ReadOnlySpan<Weighted> counts = occurrences.Length == side.Length ? _fullCounts.Span : own.Count(occurrences);
            ReadOnlySpan<Weighted> shared = own.Weigh(counts, SharedWords, _shared);
            scores.SetLogarithm(_features.Cosine, rule, Match(shared, full).Dot / norm / shared.Norm());
            scores.SetLogarithm(_features.Count, rule, total);
            if (scores.Wants(_features.Share))
                scores.SetLogarithm(_features.Share, rule, Match(counts, _fullCounts.Span).Overlap / total);

            if (targets is null)
                scores.FullTargets?[rule] = acrossLanguages!;
            else
                ScoreAcross(rule, shared, targets.Weigh(targets.Count(occurrences), SharedWords, _sharedTarget), acrossLanguages);
        }
    }

    private void ScoreAcross(
        int rule, ReadOnlySpan<Weighted> source, ReadOnlySpan<Weighted> target, ReadOnlySpan<Weighted> fullSource)
    {
        scores.Set(SimilarityMeasure.NoContext, rule, 0);
        if (scores.Wants(SimilarityMeasure.Cosine))
            scores.SetLogarithm(SimilarityMeasure.Cosine, rule, comparer.Cosine(source, target));
        if (scores.Wants(SimilarityMeasure.Ibm) || scores.Wants(SimilarityMeasure.IbmPerWord))
        {
            (float whole, float perWord) = comparer.LogIbm(source, target);
            scores.Set(SimilarityMeasure.Ibm, rule, whole);
            scores.Set(SimilarityMeasure.IbmPerWord, rule, perWord);
        }

        if (scores.Wants(SimilarityMeasure.FullCosine))
            scores.SetLogarithm(SimilarityMeasure.FullCosine, rule, comparer.Cosine(fullSource, scores.FullTargets![rule]));
        if (scores.Wants(SimilarityMeasure.FullIbm))
            scores.Set(SimilarityMeasure.FullIbm, rule, comparer.LogIbm(fullSource, scores.FullTargets![rule]).Whole);
    }
}
