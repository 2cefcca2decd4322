using Firth.Decoding;
using Firth.Memory;
using Firth.Memory.Indexing;

namespace Firth.Pipeline.Adapting;

/// <summary>What corrections say about one sentence's words and phrases. Null stands for those that no correction has.</summary>
internal sealed class SentenceRecall(MemorySnapshot memory, Sentence sentence)
{
    private readonly Recollection?[] _ofPhrases = new Recollection?[sentence.Length * LearnedPair.LongestPhrase];

    public MemorySnapshot Memory => memory;

    public Recollection?[] OfWords { get; } = new Recollection?[sentence.Length];

    public ref Recollection? OfPhrase(int start, int end) => ref _ofPhrases[(start * LearnedPair.LongestPhrase) + end - start - 1];

    /// <summary>Turns the sentence's target ids into the memory's. They differ only for words that the model lacks.</summary>
    public void Translate(ReadOnlySpan<int> target, Span<int> into)
    {
        for (int place = 0; place < target.Length; place++)
            into[place] = sentence.IsKnownTarget(target[place])
                ? target[place]
                : memory.TargetWords.Find(sentence.TargetSpelling(target[place]));
    }
}
