using Firth.Infrastructure;
using Firth.Storage;

namespace Firth.Contexts;

/// <summary>
/// One sparse vector for each of many things (words, rule sides, senses) over one set of contexts: a sparse matrix by
/// rows. A bilingual dictionary has the same shape, so projecting through one is a matrix product. Immutable.
/// </summary>
internal sealed class ContextVectors(Jagged<Weighted> rows, int dimensions)
{
    private const int RowsPerBlock = 256;

    public Jagged<Weighted> Rows => rows;

    public int Count => rows.Count;

    /// <summary>One more than the highest context id that a row may hold.</summary>
    public int Dimensions => dimensions;

    public int ElementCount => rows.Items.Length;

    /// <summary>A row's elements, in order of id.</summary>
    public ReadOnlySpan<Weighted> this[int row] => rows[row];

    /// <summary>Makes rows side by side. <paramref name="fill"/> adds up one row, of which the heaviest elements are kept.</summary>
    public static ContextVectors Build(
        int count, int dimensions, Job job, Action<int, SparseAccumulator> fill, int keep = int.MaxValue) =>
        FromRows(count, dimensions, job, (row, vector) =>
        {
            fill(row, vector);
            return vector.Take().KeepHeaviest(keep);
        });

    /// <summary>
    /// Makes rows side by side. <paramref name="makeRow"/> returns one in order of id, and leaves its accumulator empty.
    /// </summary>
    public static ContextVectors FromRows(int count, int dimensions, Job job, Func<int, SparseAccumulator, Span<Weighted>> makeRow)
    {
        int[] starts = new int[count + 1];
        var blocks = new Weighted[(count + RowsPerBlock - 1) / RowsPerBlock][];
        job.For(blocks.Length, () => (Row: new SparseAccumulator(dimensions), Block: new Arena<Weighted>()), (block, work) =>
        {
            work.Block.Clear();
            for (int row = block * RowsPerBlock; row < Math.Min(count, (block + 1) * RowsPerBlock); row++)
            {
                Span<Weighted> kept = makeRow(row, work.Row);
                work.Block.AddRange(kept);
                starts[row + 1] = kept.Length;
            }

            blocks[block] = work.Block.ToArray();
        });

        Weighted[] elements = GC.AllocateUninitializedArray<Weighted>(Accumulate(starts));
        for (int block = 0; block < blocks.Length; block++)
            blocks[block].CopyTo(elements, starts[block * RowsPerBlock]);
        return new(new(elements, starts), dimensions);
    }

    public static ContextVectors Read(Container file, string name) =>
        new(Jagged<Weighted>.Read(file, name), file.Get<int>($"{name}/dimensions")[0]);

    public void Write(ContainerWriter file, string name)
    {
        rows.Write(file, name);
        file.Add($"{name}/dimensions", new FlatArray<int>([dimensions]));
    }

    /// <summary>
    /// Gives each element the weight that <paramref name="weigh"/> finds from its row and itself, and drops those at 0.
    /// </summary>
    public ContextVectors Reweight(Func<int, Weighted, float> weigh, Job job, int keep = int.MaxValue) =>
        Build(Count, dimensions, job, (row, vector) =>
        {
            foreach (Weighted element in this[row])
                vector.Add(element.Id, weigh(row, element));
        }, keep);

    public ContextVectors KeepHeaviest(int count, Job job) =>
        Build(Count, dimensions, job, (row, vector) => vector.Add(this[row]), count);

    /// <summary>Scales each row to length 1, so that a dot product is a cosine.</summary>
    public ContextVectors ToUnitLength(Job job) =>
        Build(Count, dimensions, job, (row, vector) => vector.Add(this[row], 1 / this[row].Norm()));

    /// <summary>Scales each row to sum to 1.</summary>
    public ContextVectors ToDistributions(Job job) =>
        Build(Count, dimensions, job, (row, vector) => vector.Add(this[row], 1 / this[row].Sum()));

    /// <summary>Carries each row into another space: row i of <paramref name="map"/> says where context i goes.</summary>
    public ContextVectors Project(ContextVectors map, Job job) =>
        Build(Count, map.Dimensions, job, (row, vector) => vector.AddProjected(this[row], map));

    /// <summary>A copy of the given rows, in the given order.</summary>
    public ContextVectors Subset(IEnumerable<int> wanted) => new(rows.Subset(wanted), dimensions);

    /// <summary>For each context, the rows that hold it: an inverted index, or a dictionary the other way round.</summary>
    public ContextVectors Transpose()
    {
        int[] starts = new int[dimensions + 1];
        foreach (Weighted element in rows.Items.Span)
            starts[element.Id + 1]++;
        var elements = new Weighted[Accumulate(starts)];
        int[] next = [.. starts];
        for (int row = 0; row < Count; row++)
        {
            foreach (Weighted element in this[row])
                elements[next[element.Id]++] = new(row, element.Weight);
        }

        return new(new(elements, starts), Count);
    }

    public double[] RowSums() => [.. Enumerable.Range(0, Count).Select(row => (double)this[row].Sum())];

    public double[] ContextSums()
    {
        double[] sums = new double[dimensions];
        foreach (Weighted element in rows.Items.Span)
            sums[element.Id] += element.Weight;
        return sums;
    }

    /// <summary>Turns lengths, stored one place to the right, into starts. Returns the total.</summary>
    internal static int Accumulate(int[] starts)
    {
        for (int row = 1; row < starts.Length; row++)
            starts[row] = checked(starts[row] + starts[row - 1]);
        return starts[^1];
    }
}
