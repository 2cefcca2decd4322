using Firth.Contexts;
using Firth.Formats;
using Firth.Infrastructure;
using Firth.Text;
using Firth.Text.Scanning;

namespace Firth.Lexicons;

/// <summary>A user's dictionary, in lower case, and how it meets two texts.</summary>
/// <param name="entries">The entries.</param>
/// <param name="name">What messages call the dictionary.</param>
/// <param name="tokenizer">How the texts were split.</param>
internal sealed class SeedDictionary(IEnumerable<DictionaryEntry> entries, string name, Tokenizer tokenizer)
{
    /// <summary>With fewer known words than this, there is nothing to compare contexts by.</summary>
    public const int LeastWords = 20;

    public IReadOnlyList<(string Source, string Target)> Pairs { get; } =
        [.. entries.Select(entry => (Fold(entry.Source, tokenizer), Fold(entry.Target, tokenizer))).Distinct()];

    /// <summary>A dictionary's word as it would stand in a corpus. It is not split, so that it matches however the text was.</summary>
    public static string Fold(string word, Tokenizer tokenizer) => tokenizer.IsPrepared || string.IsNullOrWhiteSpace(word)
        ? string.Join(' ', tokenizer.Tokenize(word.Trim()).Select(token => token.Word))
        : WordForm.Folded(word.Trim());

    /// <summary>For each source word id, its translations that occur in the target text, at weight 1.</summary>
    /// <exception cref="InputException">Too few entries fit the texts.</exception>
    public ContextVectors Match(MonolingualText source, MonolingualText target, Job job)
    {
        (int Source, int Target)[] found = Find(Pairs, source, target);
        if (WrongWayRound(source, target) is { } message)
            throw new InputException(message);
        int words = found.DistinctBy(pair => pair.Source).Count();
        if (words < LeastWords)
            throw InputException.In(name, Shortfall(words, source, target));
        job.Note($"The texts hold {found.Length:N0} of the dictionary's {Pairs.Count:N0} entries, for {words:N0} source words.");
        return ToVectors(found, source, target, job);
    }

    /// <summary>Distinct pairs of word ids, as one row for each source word id.</summary>
    public static ContextVectors ToVectors(
        IEnumerable<(int Source, int Target)> pairs, MonolingualText source, MonolingualText target, Job job)
    {
        var counter = new ContextCounter(source.Vocabulary.Count, target.Vocabulary.Count, job);
        foreach ((int from, int to) in pairs)
            counter.Add(from, to);
        return counter.Build();
    }

    /// <summary>What to tell the user if the dictionary fits the texts far better with its columns swapped.</summary>
    public string? WrongWayRound(MonolingualText source, MonolingualText target)
    {
        // Names are the same in both columns, so they say nothing about the direction.
        (string, string)[] telling = [.. Pairs.Where(pair => pair.Source != pair.Target)];
        (int forward, int backward) = (Find(telling, source, target).Length, Find(telling, target, source).Length);
        return backward <= (2 * forward) + 2 ? null
            : $"{name}: it is the wrong way round. The texts fit {forward:N0} of its entries, but would fit {backward:N0} with its "
                + "columns swapped. Put the source language first, or swap the texts.";
    }

    private static (int, int)[] Find(
        IEnumerable<(string Source, string Target)> pairs, MonolingualText source, MonolingualText target) =>
    [
        .. pairs.Select(pair => (source.Find(pair.Source), target.Find(pair.Target)))
            .Where(pair => pair is (not Vocabulary.Unknown, not Vocabulary.Unknown)),
    ];

    private string Shortfall(int words, MonolingualText source, MonolingualText target)
    {
        string need =
            $"Induction needs {LeastWords} source words with a translation in the target text, and works best with thousands.";
        if (Pairs.Count == 0)
            return $"it has no entries. {need}";
        if (words > 0)
            return $"only {words:N0} of its source words fit the texts. {need} Add frequent words, or give more text.";

        int inSource = Pairs.Count(pair => source.Find(pair.Source) != Vocabulary.Unknown);
        int inTarget = Pairs.Count(pair => target.Find(pair.Target) != Vocabulary.Unknown);
        return $"none of its {Pairs.Count:N0} entries fits the texts: the source text holds {inSource:N0} of the terms, "
            + $"and the target text {inTarget:N0} of the translations. {need} "
            + "Check that it is for these languages, and has entries of single words.";
    }
}
