using System.Numerics;
using Firth.Numerics;

namespace Firth.Neural.Transformers;

/// <summary>Scaled dot-product attention with several heads (Vaswani and others 2017, equation 1).</summary>
internal static unsafe class Attention
{
    public const int HeadWidth = ListedRows.StripWidth;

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
                ListedRows.Compare(queries.Start(row) + head, Head(entries, head), seen, weights);
                Softmax(weights, seen.Length);
                ListedRows.Mix(weights, Head(entries, width + head), seen, output.Start(row) + head);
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
                ListedRows.Compare(gradient.Start(row) + head, Head(entries, width + head), seen, ofScores);
                float mean = 0;
                for (int place = 0; place < seen.Length; place++)
                    mean += weights[place] * ofScores[place];
                for (int place = 0; place < seen.Length; place++)
                    ofScores[place] = weights[place] * (ofScores[place] - mean) * Scale;

                ListedRows.Mix(ofScores, Head(entries, head), seen, ofQueries.Start(row) + head);
                ListedRows.Spread(queries.Start(row) + head, ofScores, Head(ofEntries, head), seen);
                ListedRows.Spread(gradient.Start(row) + head, weights, Head(ofEntries, width + head), seen);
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

    private static Matrix Head(Matrix entries, int column) => entries.ColumnsFrom(column, HeadWidth);
}
