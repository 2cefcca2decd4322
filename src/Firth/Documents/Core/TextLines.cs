namespace Firth.Documents;

/// <summary>The lines of a whole text with their offsets, by the same rules as the input layer's. Indices count from 0.</summary>
internal sealed class TextLines
{
    private readonly string _text;
    private readonly List<int> _starts = [0];

    public TextLines(string text)
    {
        _text = text;
        char end = text.Contains('\n') || !text.Contains('\r') ? '\n' : '\r';
        for (int at = 0; (at = text.IndexOf(end, at) + 1) > 0;)
            _starts.Add(at);
        NewLine = end == '\r' ? "\r" : Count > 1 && text.AsSpan(0, _starts[1]).EndsWith("\r\n") ? "\r\n" : "\n";
    }

    public int Count => _starts.Count;

    /// <summary>The line end that the text uses.</summary>
    public string NewLine { get; }

    public ReadOnlySpan<char> this[int index] =>
        _text.AsSpan(_starts[index]..(index + 1 < Count ? _starts[index + 1] - 1 : _text.Length)).TrimEnd('\r');

    public int Start(int index) => _starts[index];

    /// <summary>The line that holds an offset.</summary>
    public int IndexOf(int offset) => _starts.BinarySearch(offset) is var found && found >= 0 ? found : ~found - 1;

    /// <summary>The white space that the line of an offset starts with.</summary>
    public string IndentAt(int offset)
    {
        ReadOnlySpan<char> line = this[IndexOf(offset)];
        return new(line[..^line.TrimStart().Length]);
    }

    /// <summary>What puts another item before the one at an offset: a line end and its indent, or a space within a line.</summary>
    public string BreakBefore(int offset) => Start(IndexOf(offset)) + IndentAt(offset).Length == offset ? NewLine + IndentAt(offset) : " ";

    /// <summary>Where the line's own characters end.</summary>
    public int End(int index) => _starts[index] + this[index].Length;

    /// <summary>The first and last line of each run of lines that are not blank.</summary>
    public IEnumerable<(int First, int Last)> Blocks()
    {
        for (int index = 0, first = 0; index <= Count; index++)
        {
            if (index < Count && !this[index].IsWhiteSpace())
                continue;
            if (first < index)
                yield return (first, index - 1);
            first = index + 1;
        }
    }
}
