using System.Collections.Concurrent;
using Firth.Memory.Indexing;

namespace Firth.Memory;

/// <summary>
/// What the corrections of one moment say about any source phrase. The commonest phrases cost the most to work out and come in
/// sentence after sentence, so those are kept. Safe to share between threads.
/// </summary>
internal sealed class Recollections(MemorySnapshot memory, StaticKnowledge knowledge)
{
    private const int LeastCountKept = 10;

    // By the cell of the phrase's latest occurrence.
    private readonly ConcurrentDictionary<int, Entry> _kept = new();

    public MemorySnapshot Memory => memory;

    /// <summary>Null if no correction has the phrase.</summary>
    public Entry? Of(ReadOnlySpan<int> phrase)
    {
        int cell = phrase.Length <= MemorySnapshot.SourceOrder ? memory.SourceText.Find(phrase) : NgramIndex.None;
        if (_kept.TryGetValue(cell, out Entry? kept))
            return kept;
        if (memory.Find(phrase) is not [_, ..] occurrences)
            return null;

        Recollection? ofWord = phrase is [int word] ? Recollection.OfWord(word, occurrences, knowledge) : null;
        var entry = new Entry(Recollection.OfPhrase(phrase, occurrences, knowledge), ofWord);
        return cell != NgramIndex.None && occurrences.Count >= LeastCountKept ? _kept[cell] = entry : entry;
    }

    /// <summary>A phrase's translations and, if it is one word, the words that it is linked to.</summary>
    internal sealed record Entry(Recollection OfPhrase, Recollection? OfWord);
}
