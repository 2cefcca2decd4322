using System.Text;

namespace Firth.Documents;

/// <summary>Changes to a text, by offsets into the original. They must not overlap; all else is copied as it stands.</summary>
internal sealed class Edits(string text)
{
    private readonly List<(int Start, int End, string Replacement)> _changes = [];

    public void Replace(long start, long end, string replacement) => _changes.Add(((int)start, (int)end, replacement));

    public void Insert(long at, string addition) => Replace(at, at, addition);

    /// <summary>The changed text. Insertions at one place keep the order in which they were made.</summary>
    public string Apply()
    {
        var result = new StringBuilder(text.Length);
        int copied = 0;
        foreach ((int start, int end, string replacement) in _changes.OrderBy(change => (change.Start, change.End)))
        {
            result.Append(text, copied, start - copied).Append(replacement);
            copied = end;
        }

        return result.Append(text, copied, text.Length - copied).ToString();
    }
}
