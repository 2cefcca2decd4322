using Firth.Formats;
using Firth.Memory;
using Firth.Text;
using Firth.Text.Rendering;
using Firth.Text.Scanning;

namespace Firth.Pipeline.Preparing;

/// <summary>Finds a glossary's terms in source texts. Immutable.</summary>
internal sealed class TermFinder
{
    private readonly Dictionary<string, List<DictionaryEntry>> _entries = [];
    private readonly HashSet<string> _beginnings = [];
    private readonly TextPipeline _text;

    public TermFinder(IEnumerable<DictionaryEntry> glossary, PairReader reader, TextPipeline text)
    {
        _text = text;
        foreach (DictionaryEntry entry in glossary)
        {
            if (string.IsNullOrWhiteSpace(entry.Source) || (string.IsNullOrWhiteSpace(entry.Target) && !entry.DoNotTranslate))
            {
                throw new InputException(
                    $"The glossary entry '{entry.Source}' = '{entry.Target}' has an empty side. Fill it in or remove it.");
            }

            string key = reader.SplitSource(entry.Source).Aggregate("", (before, token) => Extend(before, token.Word));
            for (int length = 1; length <= key.Length; length++)
            {
                if (length == key.Length || key[length] == ' ')
                    _beginnings.Add(key[..length]);
            }

            _entries.TryAdd(key, []);
            _entries[key].Add(entry);
        }
    }

    /// <summary>The terms in order. Where they overlap, the longest wins, and then the first.</summary>
    public TermMatch[] Find(PreparedText source)
    {
        if (_entries.Count == 0)
            return [];
        bool[] taken = new bool[source.Words.Length];
        List<TermMatch> chosen = [];
        foreach (TermMatch match in Enumerable.Range(0, taken.Length).SelectMany(start => StartingAt(source, start))
            .OrderByDescending(match => match.End - match.Start))
        {
            Span<bool> words = taken.AsSpan(match.Start..match.End);
            if (words.Contains(true))
                continue;
            words.Fill(true);
            chosen.Add(match);
        }

        return [.. chosen.OrderBy(match => match.Start)];
    }

    // Chinese is cut into words differently in different contexts, so it is compared character by character.
    private static string Extend(string key, string word)
    {
        string spelled = Characters.IsUnspaced(word) ? string.Join(' ', word.EnumerateRunes()) : word;
        return key.Length == 0 ? spelled : $"{key} {spelled}";
    }

    private IEnumerable<TermMatch> StartingAt(PreparedText source, int start)
    {
        string key = "";
        for (int end = start + 1; end <= source.Words.Length && !source.Words[end - 1].IsProtected; end++)
        {
            if (!_beginnings.Contains(key = Extend(key, source.Words[end - 1].Word)))
                break;
            if (!_entries.TryGetValue(key, out List<DictionaryEntry>? entries))
                continue;

            string typed = string.Concat(
                Enumerable.Range(start, end - start).Select(word => $"{(word > start ? source.Gaps[word] : "")}{source.Typed(word)}"));
            if (Fitting(entries, typed) is [_, ..] fitting)
                yield return new(start, end, [.. fitting.Select(entry => Written(entry, typed)).Distinct()]);
        }
    }

    // Entries written exactly like the text come first. A name or an acronym (Word, IT) is not the common word (word, it).
    private List<DictionaryEntry> Fitting(List<DictionaryEntry> entries, string typed) =>
        entries.FindAll(entry => entry.Source == typed) is [_, ..] exact ? exact
        : _text.Tokenizer.IsPrepared ? entries
        : entries.FindAll(entry => GivenCase.IsCapitals(entry.Source) ? GivenCase.IsCapitals(typed)
            : !entry.DoNotTranslate || !entry.Source.Any(char.IsUpper) || typed.Any(char.IsUpper));

    private string Written(DictionaryEntry entry, string typed) =>
        entry.DoNotTranslate ? typed : GivenCase.OfTerm(entry.Source, entry.Target.Trim(), typed, _text.TargetHabits);
}
