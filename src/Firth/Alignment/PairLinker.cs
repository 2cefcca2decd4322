using Firth.Infrastructure;
using Firth.Text;

namespace Firth.Alignment;

/// <summary>
/// Links a pair of any length, in time linear in that length. A long pair is read through a window: the links before a clean
/// cut near the window's middle are kept, and the next window starts at the cut. One for each worker.
/// </summary>
internal sealed class PairLinker<TWord>(IInference<TWord> inference)
{
    private readonly Symmetrizer _symmetrizer = new();

    public Arena<TWord> Source { get; } = new();

    public Arena<TWord> Target { get; } = new();

    public Arena<Link> Links { get; } = new();

    public Arena<float> Confidences { get; } = new();

    public void Clear()
    {
        Source.Clear();
        Target.Clear();
        Links.Clear();
        Confidences.Clear();
    }

    /// <summary>Appends the links between <see cref="Source"/> and <see cref="Target"/>, and returns the pair's score.</summary>
    public float Link(AlignmentSettings settings)
    {
        float score = 0;
        for (Link start = default; start.Source < Source.Count && start.Target < Target.Count;)
        {
            Span<TWord> source = Source.Span[start.Source..], target = Target.Span[start.Target..];
            int longer = Math.Max(source.Length, target.Length);
            var window = new Link(Share(source.Length, longer), Share(target.Length, longer));
            Posteriors posteriors = inference.Run(source[..window.Source], target[..window.Target]);
            ReadOnlySpan<Link> links = _symmetrizer.Links(posteriors, settings.Symmetrization, settings.Threshold);
            Link cut = longer <= AlignmentModel.LongestSentence ? window : Cut(links, window);
            foreach (Link link in links)
            {
                if (link.Source < cut.Source && link.Target < cut.Target)
                {
                    Links.Add(new(start.Source + link.Source, start.Target + link.Target));
                    Confidences.Add(posteriors.Confidences[link.Source + 1, link.Target + 1]);
                }
            }

            score += (float)(cut.Source + cut.Target) / (Source.Count + Target.Count) * posteriors.Score;
            start = new(start.Source + cut.Source, start.Target + cut.Target);
        }

        return score;
    }

    private static int Share(int length, int longer) =>
        (int)Math.Min(length, (((long)length * AlignmentModel.LongestSentence) + longer - 1) / longer);

    // Just before the link in the middle third that the fewest others cross.
    private static Link Cut(ReadOnlySpan<Link> links, Link window)
    {
        (Link best, int fewest) = (new(window.Source / 2, window.Target / 2), int.MaxValue);
        foreach (Link cut in links)
        {
            if (3 * cut.Source / window.Source != 1 || 3 * cut.Target / window.Target != 1)
                continue;
            int crossing = 0;
            foreach (Link link in links)
                crossing += (link.Source < cut.Source) == (link.Target < cut.Target) ? 0 : 1;
            if (crossing < fewest)
                (best, fewest) = (cut, crossing);
        }

        return best;
    }
}
