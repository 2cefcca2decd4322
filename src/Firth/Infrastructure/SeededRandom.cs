namespace Firth.Infrastructure;

/// <summary>
/// SplitMix64. Unlike <see cref="Random"/>, it is a struct and its sequence is fixed across runtimes. Give each piece of
/// parallel work its own <paramref name="stream"/>.
/// </summary>
internal struct SeededRandom(int seed, long stream = 0)
{
    private ulong _state = Hash.Extend(Hash.Mix((ulong)seed), stream);

    public ulong NextBits() => Hash.Mix(_state += Hash.GoldenRatio);

    /// <summary>A whole number from 0 to <paramref name="bound"/> - 1.</summary>
    public int Next(int bound) => Hash.Bucket(NextBits(), bound);

    /// <summary>A number in [0, 1).</summary>
    public float NextSingle() => (NextBits() >> 40) * (1f / (1 << 24));

    public void Shuffle<T>(Span<T> items)
    {
        for (int last = items.Length - 1; last > 0; last--)
        {
            int other = Next(last + 1);
            (items[last], items[other]) = (items[other], items[last]);
        }
    }
}
