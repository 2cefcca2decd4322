namespace Firth.LanguageModels;

/// <summary>What modified Kneser-Ney smoothing takes from a count of one, of two, and of three or more.</summary>
internal readonly record struct Discounts(float One, float Two, float More)
{
    /// <summary>A census tells how many n-grams have each count below this, and then how many have more.</summary>
    public const int CensusSize = 5;

    /// <summary>For text that is too small or too repetitive to estimate from.</summary>
    public static Discounts Fallback => new(0.5f, 1, 1.5f);

    /// <summary>Chen and Goodman (1998), equation 26; or null where it gives a discount that is undefined or not positive.</summary>
    public static Discounts? Estimate(IEnumerable<int[]> censuses)
    {
        int[] having = [.. Enumerable.Range(0, CensusSize).Select(count => censuses.Sum(census => census[count]))];
        if (having.AsSpan(1..4).Contains(0))
            return null;

        double y = having[1] / (having[1] + (2.0 * having[2]));
        var discounts = new Discounts(
            (float)(1 - (2 * y * having[2] / having[1])),
            (float)(2 - (3 * y * having[3] / having[2])),
            (float)(3 - (4 * y * having[4] / having[3])));
        return discounts is { One: > 0, Two: > 0, More: > 0 } ? discounts : null;
    }
}
