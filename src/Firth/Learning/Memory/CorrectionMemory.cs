using System.Collections.Concurrent;
using Firth.Text;

namespace Firth.Learning.Memory;

/// <summary>
/// Indexes corrections as they come. Nothing is extracted or estimated here, so adding one takes the same time however many
/// there are: phrases and probabilities are worked out for the sentence that needs them. One thread at a time may change it.
/// </summary>
internal sealed class CorrectionMemory
{
    private readonly IPairReader _reader;
    private readonly GrowingVocabulary _sourceWords;
    private readonly GrowingVocabulary _targetWords;
    private Index _index = new();
    private volatile MemorySnapshot _snapshot = null!;

    public CorrectionMemory(IPairReader reader)
    {
        (_reader, _sourceWords, _targetWords) = (reader, new(reader.SourceVocabulary), new(reader.TargetVocabulary));
        Publish();
    }

    /// <summary>The corrections as of the last <see cref="Publish"/>.</summary>
    public MemorySnapshot Snapshot => _snapshot;

    public void Add(Correction correction, TokenPair tokens, Link[] links) => Add(new(
        correction,
        Array.ConvertAll(tokens.Source, token => _sourceWords.Add(token.Word)),
        Array.ConvertAll(tokens.Target, token => _targetWords.Add(token.Word)),
        links,
        tokens.WordsHash));

    /// <summary>Drops the other corrections. Counts can't be undone, so the index is built again.</summary>
    public void Keep(Func<Correction, bool> isKept)
    {
        Index old = _index;
        _index = new();
        foreach (LearnedPair pair in old.Pairs.Take(old.Count).Where(pair => isKept(pair.Correction)))
            Add(pair);
    }

    public void Publish() => _snapshot = new(
        new(_index.Pairs, 0, _index.Count), _index.Source.Current, _index.Target.Current, _sourceWords, _targetWords, _index.BySource);

    private static void Append(NgramIndex text, int[] sentence)
    {
        text.Append(Vocabulary.SentenceStart);
        foreach (int word in sentence)
            text.Append(word);
        text.Append(Vocabulary.SentenceEnd);
    }

    private void Add(LearnedPair pair)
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
    }

    private sealed class Index
    {
        public LearnedPair[] Pairs { get; set; } = new LearnedPair[16];

        public int Count { get; set; }

        public NgramIndex Source { get; } = new(MemorySnapshot.SourceOrder);

        public NgramIndex Target { get; } = new(MemorySnapshot.TargetOrder);

        public ConcurrentDictionary<string, LearnedPair> BySource { get; } = new();
    }
}
