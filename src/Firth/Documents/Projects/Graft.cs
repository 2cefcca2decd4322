namespace Firth.Documents;

/// <summary>
/// Brings a keyed file up to date with another version of itself: takes in the entries that it lacks, and those that are named as
/// changed. All else stays as its translator left it, entries that the other version lacks included.
/// </summary>
internal sealed class Graft
{
    private readonly TextDocument _existing, _fresh;
    private readonly IReadOnlySet<string> _changed;
    private readonly Edits _edits;

    private Graft(TextDocument existing, TextDocument fresh, IReadOnlySet<string> changed) =>
        (_existing, _fresh, _changed, _edits) = (existing, fresh, changed, new(existing.Text));

    /// <param name="existing">The file to keep.</param>
    /// <param name="fresh">The version to take entries from.</param>
    /// <param name="changed">The keys of the units to take. An entry with units is taken for no other reason.</param>
    public static byte[] Apply(TextDocument existing, TextDocument fresh, IReadOnlySet<string> changed)
    {
        if (existing.Outline?.Children is not [_, ..])
            return fresh.File.Bytes.ToArray();
        var graft = new Graft(existing, fresh, changed);
        graft.Merge(existing.Outline, fresh.Outline!);
        string text = graft._edits.Apply();
        return text == existing.Text ? existing.File.Bytes.ToArray() : existing.Encode(text);
    }

    private bool IsChanged(Entry entry) => entry.UnitKeys.Any(_changed.Contains) || entry.Children?.Any(IsChanged) == true;

    /// <summary>Values that are not text come along too, since the program expects the same keys in each language.</summary>
    private bool IsWanted(Entry entry) =>
        !entry.IsSourceOnly && (IsChanged(entry) || entry.UnitKeys is [] && entry.Children?.Any(IsWanted) != false);

    private void Merge(Entry existing, Entry fresh)
    {
        Dictionary<string, Entry> known = existing.Children!.DistinctBy(child => child.Name).ToDictionary(child => child.Name);
        (Entry? anchor, Entry? previous) = (null, null);
        foreach (Entry entry in fresh.Children?.DistinctBy(child => child.Name) ?? [])
        {
            if (!known.TryGetValue(entry.Name, out Entry? own))
            {
                if (IsWanted(entry))
                    Insert(entry, previous, anchor ??= existing.Children![^1], existing.Separator);
            }
            else
            {
                if (own.Children is [_, ..] && entry.Children is not null)
                    Merge(own, entry);
                else if (IsChanged(entry))
                    _edits.Replace(own.Start, own.End, own.Revived ?? Moved(_fresh.Slice(entry.Start, entry.End), entry, own));
                anchor = own;
            }

            previous = entry;
        }
    }

    /// <summary>What lies between an entry and the one before it is its separator, its comments and its indent.</summary>
    private void Insert(Entry entry, Entry? previous, Entry anchor, string separator)
    {
        string lead = previous is null ? "" : _fresh.Slice(previous.End, entry.Start);
        if (!lead.Contains('\n') || lead.TrimStart().StartsWith(',') != (separator == ","))
            lead = separator + (separator == "" || _existing.Lines.BreakBefore((int)anchor.Start) != " "
                ? '\n' + _fresh.Lines.IndentAt((int)entry.Start)
                : " ");
        _edits.Insert(anchor.End, Moved(lead + _fresh.Slice(entry.Start, entry.End), entry, anchor));
    }

    /// <summary>Text of the fresh version with the indent and the line ends of the existing one, on which YAML depends.</summary>
    private string Moved(string text, Entry from, Entry to)
    {
        (string old, string indent) = (_fresh.Lines.IndentAt((int)from.Start), _existing.Lines.IndentAt((int)to.Start));
        string[] lines = text.Replace("\r\n", "\n").Split('\n');
        return string.Join(_existing.Lines.NewLine, lines.Select((line, index) =>
            index > 0 && line != "" && line.StartsWith(old, StringComparison.Ordinal) ? indent + line[old.Length..] : line));
    }
}
