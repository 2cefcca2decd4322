using Firth.Evaluation;
using Firth.Formats;
using Firth.Storage;
using Firth.Text;

namespace Firth.Benchmarks.Papers.WangZhou;

/// <summary>Gold links in two halves. Each seed chooses settings on some of the even lines, and the odd ones are the test.</summary>
internal sealed class GoldHalves(MarkedLinks[] gold)
{
    public MarkedLinks[] Links => gold;

    public int[] Development { get; } = [.. Enumerable.Range(0, gold.Length).Where(int.IsEvenInteger)];

    public int[] Test { get; } = [.. Enumerable.Range(0, gold.Length).Where(int.IsOddInteger)];

    public static AlignmentScore Sum(AlignmentScore[] lines, IEnumerable<int> wanted) =>
        wanted.Aggregate(default(AlignmentScore), (sum, line) => sum + lines[line]);

    /// <summary>The gain in F on some lines, of each seed's system over the one baseline.</summary>
    public static Gain Lead(AlignmentScore[] baseline, AlignmentScore[][] systems, int[] half) => Gain.Of(half.Length, (run, drawn) =>
        Sum(systems[run], drawn.Select(line => half[line])).FScore - Sum(baseline, drawn.Select(line => half[line])).FScore);

    public AlignmentScore[] Mark(Jagged<Link> links) =>
        [.. gold.Select((right, pair) => AlignmentScore.Of(links[pair].ToArray(), right.Sure, right.Possible))];

    /// <summary>For each seed, the best of some settings.</summary>
    public (T Setting, AlignmentScore[] Lines)[] Choose<T>(IEnumerable<T> settings, Func<T, Jagged<Link>> align)
    {
        (T Setting, AlignmentScore[] Lines)[] tried = [.. settings.Select(setting => (setting, Mark(align(setting))))];
        return Array.ConvertAll(Draws.Seeds, seed => tried.MaxBy(one => Sum(one.Lines, Development.ThreeQuarters(seed)).FScore));
    }
}
