namespace Firth.Text.Inflecting;

/// <summary>One affix in place of another, at one end of a word. Either may be empty.</summary>
internal readonly record struct Alternation(bool IsAtStart, string Old, string New)
{
    private const int LongestAffix = 4, ShortestStem = 2;

    /// <summary>The smallest change from one word to another, or null if they differ too much.</summary>
    public static Alternation? Between(string from, string to)
    {
        (int start, int end) = (from.AsSpan().CommonPrefixLength(to), 0);
        while (end < Math.Min(from.Length, to.Length) && from[^(end + 1)] == to[^(end + 1)])
            end++;
        int stem = Math.Max(start, end), longer = Math.Max(from.Length, to.Length);
        return from == to || stem < ShortestStem || longer - stem > Math.Min(LongestAffix, stem + 1) ? null
            : start >= end ? new(false, from[start..], to[start..])
            : new(true, from[..^end], to[..^end]);
    }

    /// <summary>The changed word, or null if the change does not fit it.</summary>
    public string? Apply(string word) => word.Length - Old.Length < ShortestStem ? null
        : IsAtStart ? word.StartsWith(Old, StringComparison.Ordinal) ? New + word[Old.Length..] : null
        : word.EndsWith(Old, StringComparison.Ordinal) ? word[..^Old.Length] + New : null;
}

/// <summary>
/// How one language's words change their form. Two words that are spelled alike and share a translation are relatives, and a change that
/// relates several pairs of words is taken to hold for others too. Immutable.
/// </summary>
internal sealed class Inflections
{
    private const int FewestPairs = 3, ShortestPart = 3, LongestJoint = 2;

    private readonly Vocabulary _words;
    private readonly ILookup<string, string> _relatives;
    private readonly Dictionary<Alternation, int> _counts;
    private readonly int _most;

    /// <param name="words">The language's words.</param>
    /// <param name="synonyms">Small groups of them, each the translations of one word of the other language.</param>
    public Inflections(Vocabulary words, IEnumerable<IEnumerable<int>> synonyms)
    {
        HashSet<(string From, string To)> related = [];
        foreach (string[] group in synonyms.Select(ids => ids.Select(id => words[id]).Where(word => word.Any(char.IsLetter)).ToArray()))
            related.UnionWith(from one in @group
                              from other in @group
                              where Alternation.Between(
                one, other) is not null
                              select (one, other));
        (_words, _relatives) = (words, related.ToLookup(pair => pair.From, pair => pair.To));
        _counts = related.CountBy(pair => Alternation.Between(pair.From, pair.To)!.Value).Where(one => one.Value >= FewestPairs)
            .ToDictionary();
        _most = _counts.Values.DefaultIfEmpty().Max();
    }

    /// <summary>Whether two words are the same, are relatives, or differ as relatives often do.</summary>
    public bool AreForms(string one, string other) => one == other || _relatives[one].Contains(other) || AreCommonForms(one, other);

    /// <summary>Whether two words differ as several pairs of relatives do.</summary>
    public bool AreCommonForms(string one, string other) => Alternation.Between(one, other) is { } change && _counts.ContainsKey(change);

    /// <summary>From 0 to 1: how common the change between two words is, beside the language's commonest.</summary>
    public double Commonness(string one, string other) =>
        Alternation.Between(one, other) is { } change ? _counts.GetValueOrDefault(change) / (_most + 1.0) : 0;

    /// <summary>The word, and whatever the changes make of it, which need not be words.</summary>
    public IEnumerable<string> PossibleForms(string word) =>
        _counts.Keys.Select(change => change.Apply(word)).OfType<string>().Prepend(word).Union(_relatives[word]);

    /// <summary>
    /// The word's forms, each with the log of its chance to be one: its relatives, and what is made of it by the changes of the known words
    /// that end or start as it does.
    /// </summary>
    public IEnumerable<(string Form, float LogChance)> LikelyForms(string word)
    {
        const int Shared = 3;
        IGrouping<string, string>[] alike = word.Length <= Shared ? [] : [.. _relatives.Where(other =>
            other.Key.AsSpan().EndsWith(word.AsSpan()[^Shared..]) || other.Key.AsSpan().StartsWith(word.AsSpan(0, Shared)))];
        IEnumerable<(string, float)> made =
            from other in alike
            from relative in other
            let change = Alternation.Between(other.Key, relative)!.Value
            where _counts.ContainsKey(change)
                && (change.IsAtStart ? other.Key[..Shared] == word[..Shared] : other.Key[^Shared..] == word[^Shared..])
            group change by change.Apply(word) into uses
            where uses.Key is not null && (uses.Count() > 1 || IsKnown(uses.Key))
            select (uses.Key!, MathF.Log((float)uses.Count() / alike.Length) - (IsKnown(uses.Key!) ? 0 : 1));
        return _relatives[word].Prepend(word).Select(form => (form, 0f)).Concat(made).DistinctBy(form => form.Item1);
    }

    /// <summary>Where a compound holds one of some forms, with known words around it; or null.</summary>
    public Range? FindInCompound(string compound, IReadOnlySet<string> forms)
    {
        for (int length = compound.Length - 1; length >= ShortestPart; length--)
        {
            for (int start = 0; start + length <= compound.Length; start++)
            {
                if (forms.Contains(compound.Substring(start, length)) && AreParts(compound[..start])
                    && AreParts(compound[(start + length)..]))
                    return start..(start + length);
            }
        }
        return null;
    }

    private bool IsKnown(string word) => _words.Find(word) != Vocabulary.Unknown;

    // A joint, like the s of "Arbeitsmarkt", may stand at either end.
    private bool AreParts(string rest) => rest is "" or ['-', ..] or [.., '-'] || Enumerable.Range(0, LongestJoint + 1)
        .Any(joint => rest.Length - joint >= ShortestPart && (IsKnown(rest[joint..]) || IsKnown(rest[..^joint])));
}
