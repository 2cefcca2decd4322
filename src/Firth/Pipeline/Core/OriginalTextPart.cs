using System.Text;
using Firth.Memory;
using Firth.Storage;
using Firth.Text;

namespace Firth.Pipeline.Core;

/// <summary>The training pairs as they were written, in the corpus's order, and an index of their sources.</summary>
internal sealed class OriginalTextPart : ModelPart
{
    public const string Name = "exact-matches";

    // The latest of a source's translations say enough, and they bound the work for a look-up.
    private const int MostAlike = 500;

    // Trimmed, with composed accents, in UTF-8. There are no contexts unless some pair has one.
    private readonly Jagged<byte> _sources, _targets;
    private readonly Jagged<byte>? _contexts;
    private readonly Lazy<SourceIndex> _index;

    private OriginalTextPart(Jagged<byte> sources, Jagged<byte> targets, Jagged<byte>? contexts, SourceIndex? index)
    {
        (_sources, _targets, _contexts) = (sources, targets, contexts);
        _index = new(() => index ?? CreateIndex());
    }

    public int Count => _sources.Count;

    public SentencePair this[int pair] => new(Encoding.UTF8.GetString(_sources[pair]), Encoding.UTF8.GetString(_targets[pair]))
    {
        Context = _contexts is { } contexts && !contexts[pair].IsEmpty ? Encoding.UTF8.GetString(contexts[pair]) : null,
    };

    /// <summary>Release 1 stored another index. This one is then made when it is first needed.</summary>
    public static OriginalTextPart Read(Container file, string name) => new(
        Jagged<byte>.Read(file, $"{name}/source"),
        Jagged<byte>.Read(file, $"{name}/target"),
        file.HasAny($"{name}/context") ? Jagged<byte>.Read(file, $"{name}/context") : null,
        file.HasAny($"{name}/index") ? new(file.Get<ulong>($"{name}/index/skeletons"), file.Get<int>($"{name}/index/pairs")) : null);

    /// <summary>About so many pairs, at even steps, if the file keeps any. It is read only as they are asked for.</summary>
    public static IEnumerable<SentencePair> Sample(Container file, int size)
    {
        OriginalTextPart? text = file.HasAny(Name) ? Read(file, Name) : null;
        for (int pair = 0; pair < text?.Count; pair += Math.Max(1, text.Count / size))
            yield return text[pair];
    }

    public override void Write(ContainerWriter file, string name)
    {
        _sources.Write(file, $"{name}/source");
        _targets.Write(file, $"{name}/target");
        _contexts?.Write(file, $"{name}/context");
        file.Add($"{name}/index/skeletons", _index.Value.Skeletons);
        file.Add($"{name}/index/pairs", _index.Value.Pairs);
    }

    /// <summary>The pairs whose source has a <see cref="Skeleton"/> with this hash, last first.</summary>
    public IEnumerable<int> Find(ulong skeleton)
    {
        (FlatArray<ulong> skeletons, FlatArray<int> pairs) = _index.Value;
        int end = ~skeletons.Span.BinarySearch(new After(skeleton));
        for (int place = end - 1; place >= Math.Max(0, end - MostAlike) && skeletons[place] == skeleton; place--)
            yield return pairs[place];
    }

    private SourceIndex CreateIndex()
    {
        (ulong Skeleton, int Pair)[] entries =
            [.. Enumerable.Range(0, Count).Select(pair => (Skeleton.HashOf(Encoding.UTF8.GetString(_sources[pair])), pair))];
        Array.Sort(entries);
        return new(Array.ConvertAll(entries, entry => entry.Skeleton), Array.ConvertAll(entries, entry => entry.Pair));
    }

    /// <summary>Each pair's skeleton, in ascending order, and the pairs in that order.</summary>
    private sealed record SourceIndex(FlatArray<ulong> Skeletons, FlatArray<int> Pairs);

    private readonly struct After(ulong skeleton) : IComparable<ulong>
    {
        public int CompareTo(ulong other) => skeleton < other ? -1 : 1;
    }

    internal sealed class Builder
    {
        private readonly Jagged<byte>.Builder _sources = new(), _targets = new(), _contexts = new();
        private bool _hasContexts;

        /// <param name="pair">Each side from <see cref="PairReader.KeyOfText"/>.</param>
        public void Add(SentencePair pair)
        {
            _sources.Add(Encoding.UTF8.GetBytes(pair.Source));
            _targets.Add(Encoding.UTF8.GetBytes(pair.Target));
            _contexts.Add(Encoding.UTF8.GetBytes(pair.Context ?? ""));
            _hasContexts |= pair.Context is not null;
        }

        public OriginalTextPart Build() => new(_sources.Build(), _targets.Build(), _hasContexts ? _contexts.Build() : null, index: null);
    }
}
