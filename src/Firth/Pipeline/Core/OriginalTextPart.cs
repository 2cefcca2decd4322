using System.Text;
using Firth.Infrastructure;
using Firth.Memory;
using Firth.Storage;
using Firth.Text;

namespace Firth.Pipeline.Core;

/// <summary>
/// The training pairs as they were written, in the corpus's order, and for each distinct source its approved translation.
/// </summary>
/// <param name="sources">Trimmed, with composed accents, in UTF-8.</param>
/// <param name="targets">Likewise.</param>
/// <param name="hashes">The hashes of the distinct sources, in ascending order.</param>
/// <param name="approved">For each hash, the pair that has the source's commonest translation, or of equals the last.</param>
internal sealed class OriginalTextPart(Jagged<byte> sources, Jagged<byte> targets, FlatArray<ulong> hashes, FlatArray<int> approved)
    : ModelPart
{
    public int Count => sources.Count;

    public SentencePair this[int pair] => new(Encoding.UTF8.GetString(sources[pair]), Encoding.UTF8.GetString(targets[pair]));

    public static OriginalTextPart Read(Container file, string name) => new(
        Jagged<byte>.Read(file, $"{name}/source"), Jagged<byte>.Read(file, $"{name}/target"),
        file.Get<ulong>($"{name}/hashes"), file.Get<int>($"{name}/approved"));

    public override void Write(ContainerWriter file, string name)
    {
        sources.Write(file, $"{name}/source");
        targets.Write(file, $"{name}/target");
        file.Add($"{name}/hashes", hashes);
        file.Add($"{name}/approved", approved);
    }

    /// <param name="key">From <see cref="PairReader.KeyOfText"/>.</param>
    public string? TranslationOf(string key) => ApprovedPair(key) is int pair ? this[pair].Target : null;

    /// <summary>
    /// The translations of pairs that follow one another with these sources, as a catalogue's plural forms do, if the approved
    /// translation of the last source is among them.
    /// </summary>
    public string[]? TranslationsOf(string[] keys)
    {
        if (ApprovedPair(keys[^1]) is not int anchor)
            return null;
        for (int first = Math.Max(0, anchor - keys.Length + 1); first <= Math.Min(anchor, Count - keys.Length); first++)
        {
            SentencePair[] pairs = [.. Enumerable.Range(first, keys.Length).Select(pair => this[pair])];
            if (pairs.Select(pair => pair.Source).SequenceEqual(keys))
                return Array.ConvertAll(pairs, pair => pair.Target);
        }

        return null;
    }

    private int? ApprovedPair(string key)
    {
        ReadOnlySpan<byte> source = Encoding.UTF8.GetBytes(key);
        int found = hashes.Span.BinarySearch(Hash.Of(source));
        return found >= 0 && source.SequenceEqual(sources[approved[found]]) ? approved[found] : null;
    }

    internal sealed class Builder
    {
        private readonly Jagged<byte>.Builder _sources = new();
        private readonly Jagged<byte>.Builder _targets = new();

        /// <param name="pair">Each side from <see cref="PairReader.KeyOfText"/>.</param>
        public void Add(SentencePair pair)
        {
            _sources.Add(Encoding.UTF8.GetBytes(pair.Source));
            _targets.Add(Encoding.UTF8.GetBytes(pair.Target));
        }

        public OriginalTextPart Build()
        {
            IEnumerable<int> all = Enumerable.Range(0, _sources.Count);
            (ulong Hash, int Pair)[] approved =
                [.. all.GroupBy(pair => Hash.Of(_sources[pair]), (hash, pairs) => (hash, Commonest(pairs))).Order()];
            ulong[] hashes = Array.ConvertAll(approved, one => one.Hash);
            return new(_sources.Build(), _targets.Build(), hashes, Array.ConvertAll(approved, one => one.Pair));
        }

        private int Commonest(IEnumerable<int> pairs) =>
            pairs.GroupBy(pair => Hash.Of(_targets[pair]), (_, alike) => (Count: alike.Count(), Last: alike.Last())).Max().Last;
    }
}
