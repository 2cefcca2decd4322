using System.Runtime.CompilerServices;

namespace Firth.LanguageModels.Clustering;

/// <summary>f(x) = x ln x over counts, from a table for all but the largest.</summary>
internal sealed class XLogX
{
    private const int MostTabulated = 1 << 20;

    private readonly double[] _table;

    public XLogX(int largest)
    {
        _table = new double[Math.Min(largest, MostTabulated) + 1];
        for (int x = 1; x < _table.Length; x++)
            _table[x] = x * Math.Log(x);
    }

    /// <summary>f(x + step) - f(x).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Rise(int x, int step) => At(_table, x + step) - At(_table, x);

    /// <summary>Adds to each sum the rise from the matching count.</summary>
    public void AddRises(ReadOnlySpan<int> counts, int step, Span<float> sums)
    {
        double[] table = _table;
        for (int index = 0; index < sums.Length; index++)
            sums[index] += (float)(At(table, counts[index] + step) - At(table, counts[index]));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double At(double[] table, int x) => (uint)x < (uint)table.Length ? table[x] : x * Math.Log(x);
}
