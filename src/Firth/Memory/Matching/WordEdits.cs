namespace Firth.Memory.Matching;

/// <summary>The fewest insertions, deletions and substitutions of words that turn one text into another (Levenshtein).</summary>
/// <param name="Similarity">One less the edits for each word of the longer text.</param>
/// <param name="Partners">For each word of the first text, where the second keeps it, or -1.</param>
/// <param name="OtherLength">The second text's length.</param>
internal sealed record WordEdits(float Similarity, int[] Partners, int OtherLength)
{
    public static WordEdits Between<T>(ReadOnlySpan<T> text, ReadOnlySpan<T> other)
        where T : IEquatable<T>
    {
        // A kept word earns a little, so that of equally short ways the one that keeps most is taken.
        const int Edit = 1024;
        int width = other.Length + 1, size = (text.Length + 1) * width;
        Span<int> costs = size <= 2048 ? stackalloc int[size] : new int[size];
        for (int column = 0; column < width; column++)
            costs[column] = column * Edit;
        for (int row = 1, cell = width; row <= text.Length; row++)
        {
            costs[cell++] = row * Edit;
            for (int column = 1; column < width; column++, cell++)
            {
                int diagonal = costs[cell - width - 1] + (text[row - 1].Equals(other[column - 1]) ? -1 : Edit);
                costs[cell] = Math.Min(diagonal, Math.Min(costs[cell - 1], costs[cell - width]) + Edit);
            }
        }

        int[] partners = new int[text.Length];
        Array.Fill(partners, -1);
        for (int row = text.Length, column = other.Length; row > 0 && column > 0;)
        {
            int cell = (row * width) + column;
            if (text[row - 1].Equals(other[column - 1]) && costs[cell] == costs[cell - width - 1] - 1)
                partners[--row] = --column;
            else if (costs[cell] == costs[cell - width] + Edit)
                row--;
            else if (costs[cell] == costs[cell - 1] + Edit)
                column--;
            else
                (row, column) = (row - 1, column - 1);
        }

        int edits = (costs[size - 1] + Edit - 1) / Edit;
        return new(1 - ((float)edits / Math.Max(1, Math.Max(text.Length, other.Length))), partners, other.Length);
    }

    /// <summary>Rounded down. The same words may still differ in case or codes, so it stops at 99.</summary>
    public int Percent => Math.Min(99, (int)((100 * Similarity) + 1e-3f));

    /// <summary>The runs of words that differ, in both texts, of which one may be empty.</summary>
    public IEnumerable<(Range Words, Range OtherWords)> Differences()
    {
        (int start, int otherStart) = (0, 0);
        for (int position = 0; position <= Partners.Length; position++)
        {
            int partner = position < Partners.Length ? Partners[position] : OtherLength;
            if (partner < 0)
                continue;
            if (position > start || partner > otherStart)
                yield return (start..position, otherStart..partner);
            (start, otherStart) = (position + 1, partner + 1);
        }
    }
}
