using System.Text;

namespace Firth.Documents;

/// <summary>
/// Changes to a text, by offsets into the original; all else is copied as it stands. Changes may lie inside one another, as a
/// footnote does in its sentence, but must not otherwise overlap.
/// </summary>
/// <param name="text">The original.</param>
/// <param name="origin">The offset of its first character, if it is a part of a longer text.</param>
internal sealed class Edits(string text, long origin = 0)
{
    private readonly List<Change> _changes = [];

    public void Replace(long start, long end, string replacement) => ReplaceAround(start, end, _ => replacement);

    public void Insert(long at, string addition) => Replace(at, at, addition);

    /// <summary>Adds to the very start, before any other insertion there.</summary>
    public void InsertFirst(string addition) => _changes.Insert(0, new(0, 0, _ => addition));

    /// <summary>
    /// Replaces a stretch whose markup moves into the replacement. <paramref name="write"/> is given a function that applies to a
    /// piece of that markup the changes which were made inside it.
    /// </summary>
    public void ReplaceAround(long start, long end, Func<Func<string, string>, string> write) =>
        _changes.Add(new((int)(start - origin), (int)(end - origin), write));

    /// <summary>Whether an offset lies in this part of the text.</summary>
    public bool Covers(long offset) => offset >= origin && offset < origin + text.Length;

    /// <summary>The changed text. Insertions at one place keep the order in which they were made.</summary>
    public string Apply()
    {
        Change[] ordered = [.. _changes.OrderBy(change => (change.Start, change.End > change.Start, -change.End))];
        return Apply(0, text.Length, ordered);
    }

    private string Apply(int start, int end, ArraySegment<Change> changes)
    {
        var result = new StringBuilder(end - start);
        for (int index = 0, next; index < changes.Count; index = next)
        {
            Change change = changes[index];
            for (next = index + 1; next < changes.Count && changes[next].Start < change.End;)
                next++;
            ArraySegment<Change> inner = changes[(index + 1)..next];
            result.Append(text, start, change.Start - start).Append(change.Write(markup => Respell(markup, change, inner)));
            start = change.End;
        }

        return result.Append(text, start, end - start).ToString();
    }

    private string Respell(string markup, Change outer, ArraySegment<Change> inner)
    {
        for (int at = outer.Start; inner.Count > 0 && markup != ""; at++)
        {
            int start = at = text.IndexOf(markup, at, outer.End - at, StringComparison.Ordinal);
            if (start < 0)
                break;
            if (inner.Where(change => change.Start >= start && change.End <= start + markup.Length).ToArray() is [_, ..] within)
                return Apply(start, start + markup.Length, within);
        }

        return markup;
    }

    private readonly record struct Change(int Start, int End, Func<Func<string, string>, string> Write);
}
