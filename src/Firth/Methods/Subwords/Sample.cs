using Firth.Text;

namespace Firth.Methods.Subwords;

/// <summary>The translation of a run of whole source words into whole target words.</summary>
/// <param name="Start">The first source word.</param>
/// <param name="End">The position after the last.</param>
/// <param name="Target">The target words, joined by spaces.</param>
internal readonly record struct Block(int Start, int End, string Target);

/// <summary>One translation, as its blocks in target order, each with links that count from its own first words.</summary>
internal sealed class Sample : List<(Block Block, Link[] Links)>
{
    /// <summary>Its say beside the other samples.</summary>
    public float Weight { get; set; } = 1;

    /// <summary>
    /// Cuts a translation wherever no link crosses. A word without links goes with the next that has one, as articles do.
    /// </summary>
    public static Sample OfLinks(int sourceLength, string[] words, Link[] links)
    {
        var covered = new (int Start, int End)[words.Length];
        Array.Fill(covered, (int.MaxValue, 0));
        IEnumerable<Link> borrowed = Enumerable.Range(0, sourceLength).Except(links.Select(link => link.Source))
            .Select(position => new Link(position, Nearest(link => link.Source - position).Target))
            .Concat(Enumerable.Range(0, words.Length).Except(links.Select(link => link.Target))
                .Select(word => new Link(Nearest(link => link.Target - word).Source, word)));
        foreach ((int position, int word) in links.Concat(borrowed))
            covered[word] = (Math.Min(covered[word].Start, position), Math.Max(covered[word].End, position + 1));
        return Of(words, links, covered);

        Link Nearest(Func<Link, int> distance) => links.MinBy(link => (distance(link) < 0, Math.Abs(distance(link))));
    }

    /// <summary>Cuts a translation, given for each word the source words that must share its block.</summary>
    public static Sample Of(string[] words, Link[] links, (int Start, int End)[] covered) =>
    [
        .. Close(covered).Select(span => (
            new Block(span.Start, span.End, string.Join(' ', words, span.First, span.Last + 1 - span.First)),
            links.Where(link => link.Target >= span.First && link.Target <= span.Last)
                .Select(link => new Link(link.Source - span.Start, link.Target - span.First)).OrderBy(link => (link.Source, link.Target))
                .ToArray())),
    ];

    /// <summary>The shortest runs of target words whose source words do not overlap those of any other run.</summary>
    private static List<(int First, int Last, int Start, int End)> Close((int Start, int End)[] covered)
    {
        List<(int First, int Last, int Start, int End)> spans = [];
        for (int word = 0; word < covered.Length; word++)
        {
            (int First, int Last, int Start, int End) span = (word, word, covered[word].Start, covered[word].End);
            while (spans.Exists(other => other.Start < span.End && span.Start < other.End))
            {
                span = (spans[^1].First, word, Math.Min(span.Start, spans[^1].Start), Math.Max(span.End, spans[^1].End));
                spans.RemoveAt(spans.Count - 1);
            }
            spans.Add(span);
        }
        return spans;
    }
}
