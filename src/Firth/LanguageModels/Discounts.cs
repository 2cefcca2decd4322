namespace Firth.LanguageModels;

/// <summary>What modified Kneser-Ney smoothing takes from a count of one, of two, and of three or more.</summary>
internal readonly record struct Discounts(float One, float Two, float More)
{
    /// <summary>For text that is too small or too repetitive to estimate from.</summary>
    public static Discounts Fallback => new(0.5f, 1, 1.5f);

    /// <summary>Chen and Goodman (1998), equation 26; or null where it gives a discount that is undefined or not positive.</summary>
    public static Discounts? Estimate(ReadOnlySpan<int> counts)
    {
        Span<int> having = stackalloc int[6];
        foreach (int count in counts)
            having[Math.Min(count, 5)]++;
        if (having[1..4].Contains(0))
            return null;

        double y = having[1] / (having[1] + (2.0 * having[2]));
        var discounts = new Discounts(
            (float)(1 - (2 * y * having[2] / having[1])),
            (float)(2 - (3 * y * having[3] / having[2])),
            (float)(3 - (4 * y * having[4] / having[3])));
        return discounts is { One: > 0, Two: > 0, More: > 0 } ? discounts : null;
    }
}
