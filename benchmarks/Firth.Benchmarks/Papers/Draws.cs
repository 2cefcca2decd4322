using Firth.Infrastructure;

namespace Firth.Benchmarks.Papers;

internal static class Draws
{
    /// <summary>The tuners draw few or no random numbers, so what a seed chooses is the sentences to tune on.</summary>
    public static int[] Seeds { get; } = [1, 2, 3];

    public static T[] Shuffled<T>(this IEnumerable<T> items, int seed = 0)
    {
        T[] shuffled = [.. items];
        new SeededRandom(seed).Shuffle(shuffled.AsSpan());
        return shuffled;
    }

    public static T[] ThreeQuarters<T>(this T[] items, int seed) => items.Shuffled(seed)[..(items.Length * 3 / 4)];
}
