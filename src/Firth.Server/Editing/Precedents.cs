using System.Text.RegularExpressions;
using Firth.Documents;

namespace Firth.Server.Editing;

/// <summary>
/// Picks the few of a file's approved units that bear on a unit. The editor drafts a few segments at a time, and linking the words of
/// thousands of translations for each batch would take far longer than the drafts.
/// </summary>
internal sealed partial class Precedents
{
    private const int RarestWords = 3, UnitsForEach = 2;

    private readonly ILookup<string, int> _byText, _byWord;

    public Precedents(IReadOnlyList<Unit> units)
    {
        int[] approved = [.. Enumerable.Range(0, units.Count).Where(index => units[index].State == UnitState.Approved)];
        _byText = approved.ToLookup(index => units[index].Sources[0].Segment.Text);
        _byWord = approved.SelectMany(index => WordsOf(units[index]), (index, word) => (word, index))
            .ToLookup(one => one.word, one => one.index);
    }

    /// <summary>Those with the same text, and some that share its rarest words.</summary>
    public IEnumerable<int> For(Unit unit) => WordsOf(unit).Where(_byWord.Contains).Select(word => _byWord[word])
        .OrderBy(holders => holders.Count()).Take(RarestWords).Append(_byText[unit.Sources[0].Segment.Text])
        .SelectMany(holders => holders.Take(UnitsForEach));

    private static IEnumerable<string> WordsOf(Unit unit) =>
        Word().Matches(unit.Sources[0].PlainText()).Select(word => word.Value.ToUpperInvariant()).Distinct();

    [GeneratedRegex(@"\p{IsCJKUnifiedIdeographs}|[\w-[\p{IsCJKUnifiedIdeographs}]]+")]
    private static partial Regex Word();
}
