using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Firth.Alignment;

/// <summary>
/// Link posteriors under the hidden Markov model of Vogel, Ney and Tillmann (1996). The words of one sentence are produced in
/// order, each by a word of the other sentence that is chosen by its distance from the previous choice, or by no word, which
/// leaves the position as it was (Och and Ney 2003). The walk starts before the first word and ends after the last. Since a
/// transition depends only on distance, each step is a convolution, and is vectorised as one. One for each worker.
/// </summary>
internal sealed class ForwardBackward
{
    // Four vectors, whose sums do not wait for each other.
    private const int Block = 32;
    private const int Room = AlignmentModel.LongestSentence + (2 * Block);

    private readonly Grid _leaving = new(), _shares = new();
    private readonly float[] _scales = new float[Room], _sums = new float[Room];
    private readonly float[] _mass = new float[Room], _future = new float[Room];
    private readonly float[] _arriving = new float[JumpTable.Reach + Room];

    /// <param name="emissions">A row for each produced word: its weight given each producer, and in column 0 given none.</param>
    /// <param name="contexts">For each produced word from 1, and then for the end, the context of the jump that leads to it.</param>
    /// <param name="jumps">The weights of jumps.</param>
    /// <param name="posteriors">Receives the posteriors, laid out as the emissions are.</param>
    /// <param name="jumpCounts">Receives the expected jumps, unless it is empty.</param>
    public void Run(Grid emissions, ReadOnlySpan<byte> contexts, JumpTable jumps, Grid posteriors, Span<float> jumpCounts)
    {
        posteriors.Reset(emissions.Rows, emissions.Columns);
        _leaving.Reset(emissions.Rows, emissions.Columns);
        _shares.Reset(emissions.Rows, emissions.Columns);
        Forward(emissions, contexts, jumps, posteriors);
        Backward(emissions, contexts, jumps, posteriors, jumpCounts);
    }

    /// <summary>The weight that the last run gave a produced word, knowing the words before it.</summary>
    public float WeightOf(int word) => 1 / _scales[word];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Span<Lanes> Vectors(Span<float> values) => MemoryMarshal.Cast<float, Lanes>(values);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ReadOnlySpan<Lanes> Vectors(ReadOnlySpan<float> values) => MemoryMarshal.Cast<float, Lanes>(values);

    /// <summary>Sets sum i to the total over k of weights[k] * kernel[centre + i + direction * k], in whole blocks.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Convolve(ReadOnlySpan<float> weights, ReadOnlySpan<float> kernel, int centre, int direction, int length)
    {
        // Kernels are padded so that no pair of up to LongestSentence words reads past either end.
        for (int start = 0; start < length; start += Block)
        {
            Lanes a = default, b = default, c = default, d = default;
            ref float window = ref Unsafe.Add(ref MemoryMarshal.GetReference(kernel), centre + start);
            foreach (float weight in weights)
            {
                Lanes factor = Vector256.Create(weight);
                a = Vector256.MultiplyAddEstimate(factor, Vector256.LoadUnsafe(ref window), a);
                b = Vector256.MultiplyAddEstimate(factor, Vector256.LoadUnsafe(ref window, 8), b);
                c = Vector256.MultiplyAddEstimate(factor, Vector256.LoadUnsafe(ref window, 16), c);
                d = Vector256.MultiplyAddEstimate(factor, Vector256.LoadUnsafe(ref window, 24), d);
                window = ref Unsafe.Add(ref window, direction);
            }

            Span<Lanes> block = Vectors(_sums.AsSpan(start, Block));
            (block[0], block[1], block[2], block[3]) = (a, b, c, d);
        }
    }

    // Leaves in each row of the posteriors the weight of arriving at each producer, before its emission.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Forward(Grid emissions, ReadOnlySpan<byte> contexts, JumpTable jumps, Grid posteriors)
    {
        int producers = emissions.Columns;
        Span<Lanes> mass = Vectors(_mass.AsSpan(0, emissions.Stride)), sums = Vectors(_sums.AsSpan());
        mass.Clear();
        _mass[0] = 1;
        for (int step = 1; step <= emissions.Rows; step++)
        {
            // From position k, the jumps that stay inside the sentence run from 1 - k to producers - k.
            ReadOnlySpan<float> atMost = jumps.AtMost(contexts[step]);
            ReadOnlySpan<Lanes> upper = Vectors(atMost[(JumpTable.Centre - producers)..]);
            ReadOnlySpan<Lanes> lower = Vectors(atMost[JumpTable.Centre..]);
            Span<Lanes> leaving = _leaving.Vectors(step), shares = _shares.Vectors(step);
            for (int v = 0; v < mass.Length; v++)
                leaving[v] = mass[v] * (shares[v] = Lanes.One / (upper[v] - lower[v]));

            Convolve(_leaving.Row(step)[..(producers + 1)], jumps.Ahead(contexts[step]), JumpTable.Centre, -1, producers + 1);
            sums[0] = sums[0].WithElement(0, 0);
            Span<Lanes> emission = emissions.Vectors(step), arrived = posteriors.Vectors(step);
            Lanes total = default;
            for (int v = 0; v < mass.Length; v++)
                total += (arrived[v] = sums[v]) * emission[v];

            float none = emissions[step, 0], scale = _scales[step] = 1 / (Vector256.Sum(total) + none);
            for (int v = 0; v < mass.Length; v++)
                mass[v] = ((arrived[v] * emission[v]) + (mass[v] * none)) * scale;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Backward(Grid emissions, ReadOnlySpan<byte> contexts, JumpTable jumps, Grid posteriors, Span<float> jumpCounts)
    {
        int producers = emissions.Columns;
        Span<Lanes> future = Vectors(_future.AsSpan(0, emissions.Stride)), sums = Vectors(_sums.AsSpan());
        Span<Lanes> arriving = Vectors(_arriving.AsSpan(JumpTable.Reach));
        _arriving.AsSpan(0, emissions.Stride + JumpTable.Width).Clear();
        End(jumps.Back(contexts[emissions.Rows + 1]).Slice(JumpTable.Centre - producers - 1, emissions.Stride), future);
        for (int step = emissions.Rows; step >= 1; step--)
        {
            Span<Lanes> emission = emissions.Vectors(step), posterior = posteriors.Vectors(step);
            float scale = _scales[step], none = emissions[step, 0] * scale;
            Lanes total = default;
            for (int v = 0; v < future.Length; v++)
                total += posterior[v] *= arriving[v] = emission[v] * future[v] * scale;
            arriving[0] = arriving[0].WithElement(0, 0);
            float linked = Vector256.Sum(total);
            posteriors[step, 0] = Math.Max(0, 1 - linked);

            int context = contexts[step];
            if (!jumpCounts.IsEmpty)
                CountJumps(step, jumps.Ahead(context), linked, jumpCounts.Slice(context * JumpTable.Width, JumpTable.Width));
            Convolve(_arriving.AsSpan(JumpTable.Reach, producers + 1), jumps.Back(context), JumpTable.Centre, -1, producers + 1);
            Span<Lanes> shares = _shares.Vectors(step);
            for (int v = 0; v < future.Length; v++)
                future[v] = (sums[v] * shares[v]) + (future[v] * none);
        }
    }

    // The jump past the last word, scaled so that all paths together weigh 1.
    private void End(ReadOnlySpan<float> toEnd, Span<Lanes> future)
    {
        float total = 0;
        for (int position = 0; position < toEnd.Length; position++)
            total += _mass[position] * toEnd[position];
        for (int v = 0; v < future.Length; v++)
            future[v] = Vectors(toEnd)[v] / total;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CountJumps(int step, ReadOnlySpan<float> weights, float linked, Span<float> counts)
    {
        Convolve(_leaving.Row(step)[..(_leaving.Columns + 1)], _arriving, 0, 1, JumpTable.Width);
        _sums[0] = _sums[JumpTable.Width - 1] = 0;
        ReadOnlySpan<Lanes> near = Vectors(weights[(JumpTable.Centre - JumpTable.Reach)..]);
        Span<Lanes> sums = Vectors(_sums.AsSpan()), totals = Vectors(counts);
        Lanes counted = default;
        for (int v = 0; v < totals.Length; v++)
        {
            totals[v] += sums[v] * near[v];
            counted += sums[v] * near[v];
        }

        // The rest jumped far. Which way is not worth a second convolution to learn.
        float far = Math.Max(0, linked - Vector256.Sum(counted)) / 2;
        counts[0] += far;
        counts[^1] += far;
    }
}
