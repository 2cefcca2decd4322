using Firth.Infrastructure;
using Firth.Learning;
using Firth.Storage;

namespace Firth.Memory;

/// <summary>
/// The corrections that a model was retrained on, known by their hashes. The journal is left as it is, so that retraining replaces only
/// one file, and loses nothing whenever it is stopped or whoever learns meanwhile.
/// </summary>
internal sealed class AbsorbedCorrections(FlatArray<ulong> sortedHashes)
{
    public FlatArray<ulong> Hashes => sortedHashes;

    public static AbsorbedCorrections Of(IEnumerable<Correction> corrections) => new(corrections.Select(HashOf).Order().ToArray());

    public bool Contains(Correction correction) => sortedHashes.Span.BinarySearch(HashOf(correction)) >= 0;

    // Ids can change when a journal is copied into another.
    private static ulong HashOf(Correction one) => Hash.Extend(
        Hash.Of($"{one.Source}\0{one.Target}\0{one.Context}\0{one.Scope?.Project}\0{one.Scope?.IsMessageOnly}".AsSpan()),
        one.Time.ToUnixTimeSeconds());
}
