using Firth.Infrastructure;
using Firth.Text;

namespace Firth.Alignment;

/// <summary>Turns a pair's posteriors into links, ordered by source and then by target. One for each worker.</summary>
internal sealed class Symmetrizer
{
    private static readonly (int Down, int Right)[] Neighbours =
        [(-1, 0), (0, -1), (1, 0), (0, 1), (-1, -1), (-1, 1), (1, -1), (1, 1)];

    private readonly Arena<Link> _links = new(), _forward = new(), _reverse = new();
    private readonly HashSet<Link> _chosen = [];
    private readonly HashSet<int> _coveredSources = [], _coveredTargets = [];

    /// <summary>The links, which are valid until the next call.</summary>
    public ReadOnlySpan<Link> Links(Posteriors posteriors, Symmetrization heuristic, float threshold)
    {
        if (heuristic == Symmetrization.Posterior)
            return Confident(posteriors, threshold);
        FindBestOfEachWord(posteriors);
        return Combine(_forward.Span, _reverse.Span, heuristic);
    }

    /// <summary>Combines two directions' links by one of the heuristics of Koehn, Och and Marcu (2003).</summary>
    public ReadOnlySpan<Link> Combine(ReadOnlySpan<Link> forward, ReadOnlySpan<Link> reverse, Symmetrization heuristic)
    {
        _links.Clear();
        _chosen.Clear();
        _coveredSources.Clear();
        _coveredTargets.Clear();
        foreach (Link link in heuristic == Symmetrization.Reverse ? reverse : forward)
        {
            if (heuristic is Symmetrization.Forward or Symmetrization.Reverse or Symmetrization.Union || reverse.Contains(link))
                Choose(link);
        }

        if (heuristic is Symmetrization.GrowDiag or Symmetrization.GrowDiagFinal or Symmetrization.GrowDiagFinalAnd)
        {
            for (bool grew = true; grew;)
                grew = Grow(forward) | Grow(reverse);
        }

        if (heuristic is Symmetrization.Union or Symmetrization.GrowDiagFinal or Symmetrization.GrowDiagFinalAnd)
        {
            int newWords = heuristic switch { Symmetrization.Union => 0, Symmetrization.GrowDiagFinal => 1, _ => 2 };
            Finish(forward, newWords);
            Finish(reverse, newWords);
        }

        _links.Span.Sort(static (a, b) => (a.Source, a.Target).CompareTo((b.Source, b.Target)));
        return _links.Span;
    }

    private Span<Link> Confident(Posteriors posteriors, float threshold)
    {
        _links.Clear();
        for (int source = 1; source <= posteriors.SourceLength; source++)
        {
            ReadOnlySpan<float> confidences = posteriors.Confidences.Row(source);
            for (int target = 1; target <= posteriors.TargetLength; target++)
            {
                if (confidences[target] >= threshold)
                    _links.Add(new(source - 1, target - 1));
            }
        }

        return _links.Span;
    }

    private void FindBestOfEachWord(Posteriors posteriors)
    {
        _forward.Clear();
        for (int target = 1; target <= posteriors.TargetLength; target++)
        {
            int best = 0;
            for (int source = 1; source <= posteriors.SourceLength; source++)
                best = posteriors.Forward[source, target] > posteriors.Forward[best, target] ? source : best;
            if (best > 0)
                _forward.Add(new(best - 1, target - 1));
        }

        _reverse.Clear();
        for (int source = 1; source <= posteriors.SourceLength; source++)
        {
            int best = 0;
            for (int target = 1; target <= posteriors.TargetLength; target++)
                best = posteriors.Reverse[source, target] > posteriors.Reverse[source, best] ? target : best;
            if (best > 0)
                _reverse.Add(new(source - 1, best - 1));
        }
    }

    private bool Grow(ReadOnlySpan<Link> candidates)
    {
        int before = _links.Count;
        foreach (Link link in candidates)
        {
            if (NewWords(link) > 0 && Touches(link))
                Choose(link);
        }

        return _links.Count > before;
    }

    private void Finish(ReadOnlySpan<Link> candidates, int newWords)
    {
        foreach (Link link in candidates)
        {
            if (NewWords(link) >= newWords)
                Choose(link);
        }
    }

    private bool Touches(Link link)
    {
        foreach ((int down, int right) in Neighbours)
        {
            if (_chosen.Contains(new(link.Source + down, link.Target + right)))
                return true;
        }

        return false;
    }

    private int NewWords(Link link) =>
        (_coveredSources.Contains(link.Source) ? 0 : 1) + (_coveredTargets.Contains(link.Target) ? 0 : 1);

    private void Choose(Link link)
    {
        if (!_chosen.Add(link))
            return;
        _links.Add(link);
        _coveredSources.Add(link.Source);
        _coveredTargets.Add(link.Target);
    }
}
