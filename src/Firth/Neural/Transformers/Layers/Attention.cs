using System.Numerics;
using System.Runtime.CompilerServices;
using Firth.Numerics;
using Quarter = System.Runtime.Intrinsics.Vector256<float>;
using V = System.Runtime.Intrinsics.Vector256;

namespace Firth.Neural.Transformers;

/// <summary>Scaled dot-product attention with several heads (Vaswani and others 2017, equation 1).</summary>
internal static unsafe class Attention
{
    public const int HeadWidth = 32;

    private static readonly float Scale = 1 / MathF.Sqrt(HeadWidth);

    /// <param name="queries">A row for each that attends.</param>
    /// <param name="entries">A row for each that is attended to: its key, then its value.</param>
    /// <param name="sight">What each query sees.</param>
    /// <param name="firstRow">The first query's place in <paramref name="sight"/>.</param>
    /// <param name="tape">The pass.</param>
    public static Matrix Forward(Matrix queries, Matrix entries, Sight sight, int firstRow, Tape tape)
    {
        (int width, int heads, int total) = (queries.Columns, queries.Columns / HeadWidth, 0);
        for (int row = 0; row < queries.Rows; row++)
            total += heads * Padded(sight[firstRow + row].Length);
        Matrix output = tape.Take(queries.Rows, width);
        tape.Save(queries);
        tape.Save(entries);
        float* weights = tape.Save(tape.Take(1, total)).Start(0);
        for (int row = 0; row < queries.Rows; row++)
        {
            ReadOnlySpan<int> seen = sight[firstRow + row];
            for (int head = 0; head < width; head += HeadWidth, weights += Padded(seen.Length))
            {
                Compare(queries.Start(row) + head, entries, head, seen, weights);
                Softmax(weights, seen.Length);
                Mix(weights, entries, width + head, seen, output.Start(row) + head);
            }
        }

        return output;
    }

    /// <summary>Fills the gradient of the queries, and adds to that of the entries.</summary>
    public static void Backward(Matrix gradient, Sight sight, Matrix ofQueries, Matrix ofEntries, Tape tape)
    {
        float* weights = tape.Restore().Start(0);
        (Matrix entries, Matrix queries, int width) = (tape.Restore(), tape.Restore(), gradient.Columns);
        float* ofScores = tape.Take(1, entries.Rows).Start(0);
        for (int row = 0; row < queries.Rows; row++)
        {
            ReadOnlySpan<int> seen = sight[row];
            for (int head = 0; head < width; head += HeadWidth, weights += Padded(seen.Length))
            {
                Compare(gradient.Start(row) + head, entries, width + head, seen, ofScores);
                float mean = 0;
                for (int place = 0; place < seen.Length; place++)
                    mean += weights[place] * ofScores[place];
                for (int place = 0; place < seen.Length; place++)
                    ofScores[place] = weights[place] * (ofScores[place] - mean) * Scale;

                Mix(ofScores, entries, head, seen, ofQueries.Start(row) + head);
                Spread(queries.Start(row) + head, ofScores, ofEntries, head, seen);
                Spread(gradient.Start(row) + head, weights, ofEntries, width + head, seen);
            }
        }
    }

    private static int Padded(int length) => (length + Vector<float>.Count - 1) & -Vector<float>.Count;

    private static void Softmax(float* scores, int length)
    {
        float most = float.MinValue;
        for (int place = 0; place < length; place++)
            most = float.MaxNative(most, scores[place]);
        for (int place = length; place < Padded(length); place++)
            scores[place] = -1e30f;

        Span<Vector<float>> lanes = new Span<float>(scores, Padded(length)).Vectors();
        Vector<float> sum = default;
        foreach (ref Vector<float> lane in lanes)
            sum += lane = RowKernels.Exp((lane - new Vector<float>(most)) * Scale);
        float share = 1 / Vector.Sum(sum);
        foreach (ref Vector<float> lane in lanes)
            lane *= share;
    }

    /// <summary>The dot product of one head's vector with that of each row seen.</summary>
    private static void Compare(float* vector, Matrix rows, int column, ReadOnlySpan<int> seen, float* products)
    {
        var own = Head.Load(vector);
        for (int place = 0; place < seen.Length; place++)
            products[place] = own.Dot(Head.Load(rows.Start(seen[place]) + column));
    }

    /// <summary>The weighted sum of one head's vectors in the rows seen.</summary>
    private static void Mix(float* weights, Matrix rows, int column, ReadOnlySpan<int> seen, float* result)
    {
        Head sum = default;
        for (int place = 0; place < seen.Length; place++)
            sum = sum.Plus(Head.Load(rows.Start(seen[place]) + column), weights[place]);
        sum.Store(result);
    }

    /// <summary>Adds a vector, weighted, to each row seen.</summary>
    private static void Spread(float* vector, float* weights, Matrix rows, int column, ReadOnlySpan<int> seen)
    {
        var own = Head.Load(vector);
        for (int place = 0; place < seen.Length; place++)
        {
            float* row = rows.Start(seen[place]) + column;
            Head.Load(row).Plus(own, weights[place]).Store(row);
        }
    }

    /// <summary>One head's vector, in registers. Where those are narrower, each quarter takes two.</summary>
    private readonly record struct Head(Quarter A, Quarter B, Quarter C, Quarter D)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Head Load(float* source) => new(V.Load(source), V.Load(source + 8), V.Load(source + 16), V.Load(source + 24));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public float Dot(Head other) =>
            V.Sum(V.MultiplyAddEstimate(A, other.A, B * other.B) + V.MultiplyAddEstimate(C, other.C, D * other.D));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Head Plus(Head other, float weight)
        {
            Quarter factor = V.Create(weight);
            return new(
                V.MultiplyAddEstimate(other.A, factor, A), V.MultiplyAddEstimate(other.B, factor, B),
                V.MultiplyAddEstimate(other.C, factor, C), V.MultiplyAddEstimate(other.D, factor, D));
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Store(float* destination)
        {
            V.Store(A, destination);
            V.Store(B, destination + 8);
            V.Store(C, destination + 16);
            V.Store(D, destination + 24);
        }
    }
}
