using System.Text;

namespace Firth.Messages;

/// <summary>Gathers text and codes in order, and pairs the codes that nest.</summary>
internal sealed class SegmentBuilder(string? context = null)
{
    private readonly StringBuilder _text = new();
    private readonly List<Code> _codes = [];

    public int Length => _text.Length;

    public SegmentBuilder Append(ReadOnlySpan<char> text)
    {
        _text.Append(text);
        return this;
    }

    /// <summary>Adds a code. One that closes is the partner of the last that is still open.</summary>
    public SegmentBuilder Append(Code code)
    {
        _codes.Add(code with { Start = _text.Length });
        return Append(code.Spelling);
    }

    public SegmentBuilder Append(Segment segment) => Append(segment, ..);

    /// <summary>Adds a part of a segment, with the codes that lie wholly within it.</summary>
    public SegmentBuilder Append(Segment segment, Range range)
    {
        (int start, int length) = range.GetOffsetAndLength(segment.Length);
        int first = segment.Codes.AsSpan().BinarySearch(new StartsAt(start));
        for (int index = first < 0 ? ~first : first; index < segment.Codes.Length && segment.Codes[index].End <= start + length; index++)
            _codes.Add(segment.Codes[index] with { Start = _text.Length + segment.Codes[index].Start - start });
        return Append(segment.Text.AsSpan(start, length));
    }

    /// <summary>The segment. A code that opens or closes and has found no partner becomes a half.</summary>
    public Segment Build()
    {
        Code[] codes = [.. _codes];
        var open = new Stack<int>();
        for (int index = 0; index < codes.Length; index++)
        {
            if (codes[index].Role == CodeRole.Opening)
                open.Push(index);
            else if (codes[index].Role == CodeRole.Closing && open.TryPop(out int opening))
                (codes[opening], codes[index]) = (codes[opening] with { Partner = index }, codes[index] with { Partner = opening });
            else if (codes[index].Role == CodeRole.Closing)
                codes[index] = Half(codes[index]);
        }
        foreach (int index in open)
            codes[index] = Half(codes[index]);
        return new(_text.ToString(), codes, context);
    }

    private static Code Half(Code code) => code with { Role = CodeRole.Markup, Order = CodeOrder.Half, Partner = -1 };

    private readonly struct StartsAt(int offset) : IComparable<Code>
    {
        public int CompareTo(Code? other) => offset - other!.Start;
    }
}
