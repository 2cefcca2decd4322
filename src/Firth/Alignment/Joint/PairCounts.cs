using Firth.Contexts;
using Firth.Infrastructure;
using Firth.Storage;

namespace Firth.Alignment.Joint;

/// <summary>The weight of a class's links.</summary>
/// <param name="Linked">That of them all.</param>
/// <param name="Spare">That of the pairs too faint to keep, which goes to the next level instead.</param>
internal record struct Totals(float Linked, float Spare);

/// <summary>One language's half of a level's counts.</summary>
/// <param name="Partners">For each class, the commoner classes of the other language that it was linked to.</param>
/// <param name="Totals">Each class's totals.</param>
internal sealed record HalfCounts(Jagged<Weighted> Partners, FlatArray<Totals> Totals)
{
    public static HalfCounts Read(Container file, string name) =>
        new(Jagged<Weighted>.Read(file, name), file.Get<Totals>($"{name}/totals"));

    public void Write(ContainerWriter file, string name)
    {
        Partners.Write(file, name);
        file.Add($"{name}/totals", Totals);
    }
}

/// <summary>
/// How often each source class of one level was linked to each target class. A pair is filed under the rarer of its two
/// classes, which keeps every row short: "the" has been linked to thousands of words, but to few that are commoner than itself.
/// So all the counts of a sentence pair are found by reading its words' rows through, with no hashing and no branches.
/// </summary>
internal sealed record PairCounts(HalfCounts Source, HalfCounts Target)
{
    /// <summary>A pair is kept if it has this weight, and this share of the rarer class's links.</summary>
    private const float LeastCount = 0.05f, LeastShare = 0.002f;

    public float this[int source, int target] => source < Source.Partners.Count && target < Target.Partners.Count
        ? Source.Partners[source].WeightOf(target) + Target.Partners[target].WeightOf(source)
        : 0;

    /// <param name="all">A row of counts for each source class.</param>
    public static PairCounts Of(ContextVectors all)
    {
        Totals[] sources = [.. all.RowSums().Select(sum => new Totals((float)sum, 0))];
        Totals[] targets = [.. all.ContextSums().Select(sum => new Totals((float)sum, 0))];
        Jagged<Weighted>.Builder bySource = new(), byTarget = new();
        Arena<Weighted> commoner = new(), rarer = new();
        for (int source = 0; source < all.Count; source++)
        {
            foreach (Weighted pair in all[source])
            {
                ref Totals own = ref sources[source], other = ref targets[pair.Id];
                if (pair.Weight >= Math.Max(LeastCount, LeastShare * Math.Min(own.Linked, other.Linked)))
                    (own.Linked <= other.Linked ? commoner : rarer).Add(pair);
                else
                    (own.Spare, other.Spare) = (own.Spare + pair.Weight, other.Spare + pair.Weight);
            }

            bySource.Add(commoner.Span);
            byTarget.Add(rarer.Span);
            commoner.Clear();
            rarer.Clear();
        }

        ContextVectors turned = new ContextVectors(byTarget.Build(), all.Dimensions).Transpose();
        return new(new(bySource.Build(), sources), new(turned.Rows, targets));
    }

    public static PairCounts Read(Container file, string name) =>
        new(HalfCounts.Read(file, $"{name}/source"), HalfCounts.Read(file, $"{name}/target"));

    public void Write(ContainerWriter file, string name)
    {
        Source.Write(file, $"{name}/source");
        Target.Write(file, $"{name}/target");
    }
}
