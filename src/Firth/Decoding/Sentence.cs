using Firth.Text;

namespace Firth.Decoding;

/// <summary>One input to the decoder: its words, and the translations that come from outside the rule table.</summary>
internal sealed class Sentence(string[] spellings, Vocabulary sourceVocabulary, Vocabulary targetVocabulary)
{
    private readonly List<string> _newTargetWords = [];
    private readonly List<SuppliedPhrase> _supplied = [];
    private readonly List<SuppliedPhrase> _forced = [];
    private List<object>? _attachments;

    /// <summary>The source words as they were given.</summary>
    public string[] Spellings { get; } = spellings;

    /// <summary>The ids that rules are matched against. A stand-in replaces an id here and leaves the spelling alone.</summary>
    public int[] Words { get; } = Array.ConvertAll(spellings, word => sourceVocabulary.Find(word));

    public int Length => Words.Length;

    public IReadOnlyList<SuppliedPhrase> Supplied => _supplied;

    /// <summary>The most source words in a supplied phrase, and at least 1.</summary>
    public int LongestSupplied { get; private set; } = 1;

    /// <summary>The supplied phrases that must be used. No two overlap.</summary>
    public IReadOnlyList<SuppliedPhrase> Forced => _forced;

    public OptionFilter? Filter { get; set; }

    /// <summary>Whether an id is in the target vocabulary, rather than made up for this sentence.</summary>
    public bool IsKnownTarget(int id) => id < targetVocabulary.Count;

    /// <summary>A target word's id. A word outside the vocabulary gets an id past its end, valid for this sentence only.</summary>
    public int TargetId(string word)
    {
        int id = targetVocabulary.Find(word);
        if (id != Vocabulary.Unknown)
            return id;
        if (!_newTargetWords.Contains(word))
            _newTargetWords.Add(word);
        return targetVocabulary.Count + _newTargetWords.IndexOf(word);
    }

    public string TargetSpelling(int id) => IsKnownTarget(id) ? targetVocabulary[id] : _newTargetWords[id - targetVocabulary.Count];

    /// <summary>Offers a translation to the search, and returns its index in <see cref="Supplied"/>.</summary>
    public int Supply(SuppliedPhrase phrase)
    {
        if (phrase.IsForced)
        {
            if (IsForced(phrase.Start, phrase.End))
                throw new ArgumentException("Forced phrases must not overlap.", nameof(phrase));
            _forced.Add(phrase);
        }

        _supplied.Add(phrase);
        LongestSupplied = Math.Max(LongestSupplied, phrase.End - phrase.Start);
        return _supplied.Count - 1;
    }

    /// <summary>Whether a forced phrase overlaps the span.</summary>
    public bool IsForced(int start, int end)
    {
        foreach (SuppliedPhrase phrase in _forced)
        {
            if (phrase.Start < end && start < phrase.End)
                return true;
        }

        return false;
    }

    /// <summary>Leaves something for a feature to find, such as the senses of this sentence's words.</summary>
    public void Attach(object attachment) => (_attachments ??= []).Add(attachment);

    public T? Attached<T>()
        where T : class => (T?)_attachments?.Find(static attachment => attachment is T);

    public T? Attached<T>(Func<T, bool> isWanted)
        where T : class => _attachments?.OfType<T>().FirstOrDefault(isWanted);
}
