using Firth.Formats;
using Firth.Memory;
using Firth.Pipeline.Core;
using Firth.Text;
using Firth.Text.Inflecting;
using Firth.Text.Rendering;
using Firth.Text.Scanning;

namespace Firth.Pipeline.Preparing;

/// <summary>Finds a glossary's terms in source texts, in any of their forms. Immutable.</summary>
internal sealed class TermFinder
{
    // A change that is this common, beside the commonest, is taken for inflection. A rarer one must prove it, and a very rare one cannot.
    private const double UsualChange = 0.3, RareChange = 0.04;

    private readonly Dictionary<string, List<DictionaryEntry>> _entries = [];
    private readonly HashSet<string> _beginnings = [];

    // The words of the terms that may be inflected.
    private readonly HashSet<string> _inflecting = [];
    private readonly ModelContents _model;

    public TermFinder(IEnumerable<DictionaryEntry> glossary, PairReader reader, ModelContents model)
    {
        _model = model;
        foreach (DictionaryEntry entry in glossary)
        {
            if (string.IsNullOrWhiteSpace(entry.Source) || (string.IsNullOrWhiteSpace(entry.Target) && !entry.DoNotTranslate))
            {
                throw new InputException(
                    $"The glossary entry '{entry.Source}' = '{entry.Target}' has an empty side. Fill it in or remove it.");
            }

            string[] words = Array.ConvertAll(reader.SplitSource(entry.Source), token => token.Word);
            string key = words.Aggregate("", Extend);
            for (int length = 1; length <= key.Length; length++)
            {
                if (length == key.Length || key[length] == ' ')
                    _beginnings.Add(key[..length]);
            }

            _inflecting.UnionWith(Inflects(entry) ? words.Where(word => word.Any(char.IsLetter) && !Characters.IsUnspaced(word)) : []);
            _entries.TryAdd(key, []);
            _entries[key].Add(entry);
        }
    }

    /// <summary>The terms in order. Where they overlap, the longest wins, then one in its listed form, and then the first.</summary>
    public TermMatch[] Find(PreparedText source)
    {
        if (_entries.Count == 0)
            return [];

        string[][] lemmas = Array.ConvertAll(source.Words, LemmasOf);
        bool[] taken = new bool[source.Words.Length];
        List<TermMatch> chosen = [];
        foreach (TermMatch match in Enumerable.Range(0, taken.Length).SelectMany(start => StartingAt(source, lemmas, start))
            .OrderByDescending(match => (match.End - match.Start, !match.IsInflected)))
        {
            Span<bool> words = taken.AsSpan(match.Start..match.End);
            if (words.Contains(true))
                continue;
            words.Fill(true);
            chosen.Add(match);
        }

        return [.. chosen.OrderBy(match => match.Start)];
    }

    private static bool Inflects(DictionaryEntry entry) => entry is { DoNotTranslate: false, Usage: not TermUsage.Exact };

    // Chinese is cut into words differently in different contexts, so it is compared character by character.
    private static string Extend(string key, string word)
    {
        string spelled = Characters.IsUnspaced(word) ? string.Join(' ', word.EnumerateRunes()) : word;
        return key.Length == 0 ? spelled : $"{key} {spelled}";
    }

    /// <summary>The word, and then those of the glossary's words of which it may be a form.</summary>
    private string[] LemmasOf(Token token) => token.IsProtected ? []
        : _inflecting.Count == 0 || token.Kind != TokenKind.Word ? [token.Word]
        : [.. Morphology.Of(_model).Source.PossibleForms(token.Word)
            .Where(form => form == token.Word || (_inflecting.Contains(form) && IsFormOf(token.Word, form)))];

    // "News" is spelled like a form of "new", but is not translated like one, and "Windows" is not translated at all.
    private bool IsFormOf(string word, string lemma)
    {
        var morphology = Morphology.Of(_model);
        (string[] own, string[] listed) = (morphology.TranslationsOf(word), morphology.TranslationsOf(lemma));
        double commonness = morphology.Source.Commonness(lemma, word);
        if (own is [] || listed is [])
            return commonness >= UsualChange;
        if (commonness < UsualChange)
            return commonness >= RareChange && morphology.Target.AreForms(own[0], listed[0]);
        return (own[0] != word || listed[0] == lemma) && own.Take(3).Any(one =>
            listed.Take(3).Any(other => morphology.Target.AreForms(one, other) || Alternation.Between(one, other) is not null));
    }

    private IEnumerable<TermMatch> StartingAt(PreparedText source, string[][] lemmas, int start)
    {
        (string listed, string[] keys) = ("", [""]);
        for (int end = start + 1; end <= source.Words.Length && keys is not []; end++)
        {
            listed = Extend(listed, source.Words[end - 1].Word);
            keys = [.. keys.SelectMany(_ => lemmas[end - 1], Extend).Where(_beginnings.Contains)];
            foreach (string key in keys.Where(_entries.ContainsKey))
            {
                string typed = string.Concat(
                    Enumerable.Range(start, end - start).Select(word => $"{(word > start ? source.Gaps[word] : "")}{source.Typed(word)}"));
                List<DictionaryEntry> entries = _entries[key].FindAll(entry => key == listed || Inflects(entry));
                TermRendering[] allowed = Renderings(entries, typed, forbidden: false), forbidden =
                    Renderings(entries, typed, forbidden: true);
                if (allowed.Length + forbidden.Length > 0)
                    yield return new(start, end, allowed, forbidden) { IsInflected = key != listed };
            }
        }
    }

    private TermRendering[] Renderings(List<DictionaryEntry> entries, string typed, bool forbidden) =>
    [
        .. Fitting(entries.FindAll(entry => entry.Usage == TermUsage.Forbidden == forbidden), typed)
            .Select(entry => new TermRendering(Written(entry, typed), !Inflects(entry), _model)).DistinctBy(one => one.Text),
    ];

    // Entries written exactly like the text come first. A name or an acronym (Word, IT) is not the common word (word, it).
    private List<DictionaryEntry> Fitting(List<DictionaryEntry> entries, string typed) =>
        entries.FindAll(entry => entry.Source == typed) is [_, ..] exact ? exact
        : _model.Text.Tokenizer.IsPrepared ? entries
        : entries.FindAll(entry => GivenCase.IsCapitals(entry.Source)
            ? GivenCase.IsCapitals(typed) || typed.StartsWith(entry.Source, StringComparison.Ordinal)
            : !entry.DoNotTranslate || !entry.Source.Any(char.IsUpper) || typed.Any(char.IsUpper));

    private string Written(DictionaryEntry entry, string typed) =>
        entry.DoNotTranslate ? typed : GivenCase.OfTerm(entry.Source, entry.Target.Trim(), typed, _model.Text.TargetHabits);
}
