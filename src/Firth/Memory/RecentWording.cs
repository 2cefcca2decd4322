using System.Runtime.InteropServices;
using Firth.Memory.Indexing;

namespace Firth.Memory;

/// <summary>
/// The target words and pairs of words that a user has just written in corrections, as in a cache model (Kuhn and De Mori 1990). Ids
/// are the memory's.
/// </summary>
internal sealed class RecentWording
{
    private const int MostPairsRead = 200;
    private const float LeastRecency = 0.03f;

    // The language model counts as so many words of recent text.
    private const float PriorWords = 1500;

    private readonly Dictionary<int, float> _ofWords = [];
    private readonly Dictionary<(int, int), float> _ofBigrams = [];

    public RecentWording(TranslationMemory memory, StaticKnowledge knowledge)
    {
        LearnedPairs corrections = memory.Corrections;
        for (int pair = Math.Max(0, corrections.Count - MostPairsRead); pair < corrections.Count; pair++)
        {
            float recency = Occurrence.RecencyOf(corrections, pair);
            if (recency < LeastRecency || !corrections[pair].Teaches || !memory.IsCurrent(new(corrections, pair)))
                continue;
            int[] words = corrections[pair].Target;
            for (int place = 0; place < words.Length; place++)
            {
                if (!IsCopied(words[place], corrections[pair], memory))
                    CollectionsMarshal.GetValueRefOrAddDefault(_ofWords, words[place], out _) += recency;
                if (place > 0)
                    CollectionsMarshal.GetValueRefOrAddDefault(_ofBigrams, (words[place - 1], words[place]), out _) += recency;
            }
        }

        foreach ((int word, float count) in _ofWords)
            _ofWords[word] = Math.Min(3, MathF.Log(1 + (count / PriorWords / knowledge.Frequency([word]))));
    }

    public bool IsEmpty => _ofWords.Count == 0;

    /// <summary>For some words, the logs of how much likelier the corrections make each, and how much of their bigrams they have.</summary>
    public (float Words, float Bigrams) Score(ReadOnlySpan<int> words)
    {
        (float ofWords, float ofBigrams, bool followsKnown) = (0, 0, false);
        for (int place = 0; place < words.Length; place++)
        {
            bool isKnown = _ofWords.TryGetValue(words[place], out float lift);
            ofWords += lift;
            if (isKnown && followsKnown && _ofBigrams.TryGetValue((words[place - 1], words[place]), out float count))
                ofBigrams += count / (count + 0.5f);
            followsKnown = isKnown;
        }

        return (ofWords, ofBigrams);
    }

    private static bool IsCopied(int word, LearnedPair pair, TranslationMemory memory) =>
        pair.Source.Length == pair.Target.Length && pair.Source.Any(source => memory.IsCopy(source, word));
}
