using Firth.Text.Scanning;

namespace Firth.Text.Conventions;

/// <summary>
/// Gives a word that training never saw the capital of a known word inside it: kuJohane from uJohane, Werkzeugfenster from Fenster,
/// Иванову from Иванов.
/// </summary>
internal sealed class CapitalsByStem
{
    private const int ShortestStem = 4, LongestEnding = 3, LeastUsesOfPrefix = 3;

    // In lower case: the words with a capital from that capital on, and their beginnings without an ending.
    private readonly HashSet<string> _stems = [], _beginnings = [];
    private readonly HashSet<string> _prefixes;

    /// <param name="forms">The usual forms of the words that have capitals.</param>
    public CapitalsByStem(IEnumerable<string> forms)
    {
        List<string> prefixes = [];
        foreach (string form in forms)
        {
            if (Casing.PlaceOfOnlyCapital(form) is not (>= 0 and int capital))
                continue;
            string stem = WordForm.Folded(form.AsSpan(capital));
            _stems.Add(stem);
            prefixes.Add(form[..capital]);
            for (int length = Math.Max(ShortestStem + 1, stem.Length - LongestEnding); capital == 0 && length <= stem.Length; length++)
                _beginnings.Add(stem[..length]);
        }
        _prefixes = [.. prefixes.CountBy(prefix => prefix).Where(prefix => prefix.Value >= LeastUsesOfPrefix).Select(prefix => prefix.Key)];
    }

    /// <summary>The place in a word of its capital, or -1.</summary>
    /// <param name="word">The word, in lower case.</param>
    /// <param name="startsCompounds">Whether a compound takes the capital of its last part.</param>
    public int PlaceIn(string word, bool startsCompounds)
    {
        for (int start = 0; start + ShortestStem <= word.Length; start++)
        {
            if (!_stems.Contains(word[start..]))
                continue;
            if (start == 0 || _prefixes.Contains(word[..start]))
                return start;
            if (startsCompounds && start >= LongestEnding)
                return 0;
        }
        return Enumerable.Range(0, Math.Min(word.Length, LongestEnding + 1)).Any(ending => _beginnings.Contains(word[..^ending])) ? 0 : -1;
    }
}
