using System.Collections.Concurrent;
using Firth.Learning;
using Firth.Memory.Journaling;
using Firth.Text;

namespace Firth.Memory.Indexing;

/// <summary>
/// Indexes corrections as they come. Nothing is extracted or estimated here, so adding one takes the same time however many
/// there are: phrases and probabilities are worked out for the sentence that needs them. One thread at a time may change it.
/// </summary>
internal sealed class CorrectionMemory
{
    private readonly IPairReader _reader;
    private readonly GrowingVocabulary _sourceWords;
    private readonly GrowingVocabulary _targetWords;
    private readonly List<LearnedPair> _unpublished = [];
    private Index _index = new();
    private volatile MemorySnapshot _snapshot = null!;

    public CorrectionMemory(IPairReader reader)
    {
        (_reader, _sourceWords, _targetWords) = (reader, new(reader.SourceVocabulary), new(reader.TargetVocabulary));
        Publish();
    }

    /// <summary>The corrections as of the last <see cref="Publish"/>.</summary>
    public MemorySnapshot Snapshot => _snapshot;

    /// <summary>Readers see it from the next <see cref="Publish"/> on.</summary>
    public void Add(Learned record, TokenPair tokens)
    {
        (int[] source, int[] target) = (_sourceWords.AddAll(tokens.Source), _targetWords.AddAll(tokens.Target));
        _unpublished.Add(new(record.Correction, source, target, record.Links, record.WordsHash));
    }

    /// <summary>Drops the other corrections. Counts can't be undone, so the index is built again.</summary>
    public void Keep(Func<Correction, bool> isKept)
    {
        _unpublished.InsertRange(0, _index.Pairs.AsSpan(0, _index.Count));
        _unpublished.RemoveAll(pair => !isKept(pair.Correction));
        _index = new();
    }

    public void Publish()
    {
        _index.Source.Reserve(_unpublished.Sum(pair => pair.Source.Length + 2));
        _index.Target.Reserve(_unpublished.Sum(pair => pair.Target.Length + 2));
        _unpublished.ForEach(Insert);
        _unpublished.Clear();
        var pairs = new ArraySegment<LearnedPair>(_index.Pairs, 0, _index.Count);
        _snapshot =
            new(pairs, _index.Source.Current, _index.Target.Current, _sourceWords, _targetWords, _index.BySource, _index.BySkeleton);
    }

    private static void Append(NgramIndex text, int[] sentence)
    {
        text.Append(Vocabulary.SentenceStart);
        text.Append(sentence);
        text.Append(Vocabulary.SentenceEnd);
    }

    private void Insert(LearnedPair pair)
    {
        pair = pair with { Offset = _index.Source.Current.Length + 1, IsReplaced = false };
        Append(_index.Source, pair.Source);
        Append(_index.Target, pair.Target);
        if (_index.Count == _index.Pairs.Length)
            _index.Pairs = [.. _index.Pairs, .. new LearnedPair[_index.Count]];
        _index.Pairs[_index.Count++] = pair;

        string key = _reader.KeyOf(pair.Correction.Source);
        _index.BySource.GetValueOrDefault(key)?.IsReplaced = true;
        _index.BySource[key] = pair;
        _index.BySkeleton[Skeleton.HashOf(pair.Correction.Source)] = pair;
    }

    private sealed class Index
    {
        public LearnedPair[] Pairs { get; set; } = new LearnedPair[16];

        public int Count { get; set; }

        public NgramIndex Source { get; } = new(MemorySnapshot.SourceOrder);

        public NgramIndex Target { get; } = new(MemorySnapshot.TargetOrder);

        public ConcurrentDictionary<string, LearnedPair> BySource { get; } = new();

        public ConcurrentDictionary<ulong, LearnedPair> BySkeleton { get; } = new();
    }
}
