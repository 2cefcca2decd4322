namespace Firth.Documents;

/// <summary>Gathers the units of two translations that share a verse, directly or through others.</summary>
internal sealed class VerseGroups
{
    private readonly Dictionary<string, string> _leaders = [];
    private readonly List<(int Side, Unit Unit, string[] Verses)> _units = [];

    public void Add(int side, Unit unit, string[] verses)
    {
        _units.Add((side, unit, verses));
        foreach (string verse in verses.Skip(1).Where(verse => LeaderOf(verse) != LeaderOf(verses[0])))
            _leaders[LeaderOf(verse)] = LeaderOf(verses[0]);
    }

    /// <summary>The groups in which both sides cover the same verses.</summary>
    public IEnumerable<(List<Unit> Source, List<Unit> Target)> Complete() =>
        from unit in _units
        group unit by LeaderOf(unit.Verses[0]) into members
        let sides = members.ToLookup(member => member.Side)
        where sides[0].SelectMany(member => member.Verses).ToHashSet().SetEquals(sides[1].SelectMany(member => member.Verses))
        select (sides[0].Select(member => member.Unit).ToList(), sides[1].Select(member => member.Unit).ToList());

    private string LeaderOf(string verse)
    {
        while (_leaders.TryGetValue(verse, out string? leader))
            verse = leader;
        return verse;
    }
}
