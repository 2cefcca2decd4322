using System.Runtime.CompilerServices;
using Firth.Infrastructure;

namespace Firth.Syntax;

/// <summary>
/// The hashed features of one decision. A feature is a conjunction of up to five values, and its place in the list tells its
/// template. Stored weights depend on that order: changing any list of features makes a new <see cref="Parser.Version"/>.
/// </summary>
internal ref struct FeatureList(Span<uint> buffer)
{
    public const int Capacity = 128;

    private readonly Span<uint> _hashes = buffer;
    private int _count;

    public readonly ReadOnlySpan<uint> Hashes => _hashes[.._count];

    public void Clear() => _count = 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(ulong a, ulong b = 0, ulong c = 0, ulong d = 0, ulong e = 0)
    {
        ulong sum = ((ulong)_count * 0xD6E8FEB86659FD93) + (a * 0xBF58476D1CE4E5B9) + (b * 0x94D049BB133111EB)
            + (c * 0xFF51AFD7ED558CCD) + (d * 0xC4CEB9FE1A85EC53) + (e * 0xA0761D6478BD642F);
        _hashes[_count++] = (uint)(((sum ^ (sum >> 32)) * Hash.GoldenRatio) >> 32);
    }

    /// <summary>Removes the features that the dropout hides.</summary>
    public void Thin(Dropout dropout)
    {
        if (dropout == default)
            return;
        int kept = 0;
        foreach (uint hash in Hashes)
        {
            _hashes[kept] = hash;
            kept += hash * dropout.Salt >= dropout.Threshold ? 1 : 0;
        }

        _count = kept;
    }
}

/// <summary>
/// Hides a random share of all features during one training sentence, so that no decision comes to rest on a few of them.
/// The default hides none.
/// </summary>
internal readonly record struct Dropout(uint Salt, uint Threshold)
{
    public static Dropout Draw(ref SeededRandom random, double share) =>
        new((uint)random.NextBits() | 1, (uint)(share * uint.MaxValue));
}
