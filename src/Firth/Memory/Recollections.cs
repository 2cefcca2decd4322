using System.Collections.Concurrent;

namespace Firth.Memory;

/// <summary>
/// What a memory's learned pairs say about any source phrase. Single words cost the most to work out and come in sentence after
/// sentence, so those are kept. Safe to share between threads.
/// </summary>
internal sealed class Recollections(TranslationMemory memory, StaticKnowledge knowledge)
{
    private readonly ConcurrentDictionary<int, Findings?> _ofWords = new();

    public RecentWording Recent { get; } = new(memory, knowledge);

    /// <summary>Null if no learned pair has the phrase.</summary>
    public Findings? Of(ReadOnlySpan<int> phrase) =>
        phrase is [int word] ? _ofWords.GetOrAdd(word, static (word, all) => all.Find([word]), this) : Find(phrase);

    private Findings? Find(ReadOnlySpan<int> phrase) => Occurrence.Find(memory, phrase) is [_, ..] occurrences
        ? new(Recollection.OfPhrase(phrase, occurrences, memory, knowledge),
            phrase is [int word] ? Recollection.OfWord(word, occurrences, memory, knowledge) : null)
        : null;

    /// <summary>A phrase's translations and, if it is one word, the words that it is linked to.</summary>
    internal sealed record Findings(Recollection OfPhrase, Recollection? OfWord);
}
