namespace Firth.Messages;

/// <summary>Changes to a segment, made from left to right, and where they move its offsets.</summary>
internal sealed class Revision(Segment original)
{
    private readonly SegmentBuilder _revised = new(original.Context);
    private readonly List<(int Start, int End, int NewStart, int NewEnd)> _changes = [];
    private Segment? _result;
    private int _copied;

    public Segment Original => original;

    public bool IsEmpty => _changes.Count == 0;

    /// <summary>The revised segment. No change may follow.</summary>
    public Segment Result => _result ??= IsEmpty ? original : _revised.Append(original, _copied..).Build();

    public void Replace(int start, int end, string text) => Replace(start, end, revised => revised.Append(text));

    public void Replace(int start, int end, Code code) => Replace(start, end, revised => revised.Append(code));

    public void Replace(int start, int end, Segment part) => Replace(start, end, revised => revised.Append(part));

    public void Replace(int start, int end, Action<SegmentBuilder> write)
    {
        int newStart = _revised.Append(original, _copied..start).Length;
        write(_revised);
        _changes.Add((start, end, newStart, _revised.Length));
        _copied = end;
    }

    /// <summary>Where a stretch of the original stands in the result. It takes in all of any change that it cuts.</summary>
    public Range InResult(int start, int end) => Move(start, end, _changes, change => change);

    /// <summary>Where a stretch of the result stood in the original, likewise.</summary>
    public Range InOriginal(int start, int end) =>
        Move(start, end, _changes, change => (change.NewStart, change.NewEnd, change.Start, change.End));

    private static Range Move<T>(int start, int end, List<T> changes, Func<T, (int Start, int End, int NewStart, int NewEnd)> view)
    {
        int newStart = Offset(start, isEnd: false);
        return newStart..Math.Max(newStart, Offset(end, isEnd: true));

        int Offset(int offset, bool isEnd)
        {
            (int low, int high) = (0, changes.Count);
            while (low < high)
            {
                int middle = (low + high) / 2;
                (low, high) = view(changes[middle]).Start < offset + (isEnd ? 0 : 1) ? (middle + 1, high) : (low, middle);
            }
            if (low == 0)
                return offset;
            (_, int oldEnd, int from, int to) = view(changes[low - 1]);
            return offset >= oldEnd ? to + offset - oldEnd : isEnd ? to : from;
        }
    }
}
