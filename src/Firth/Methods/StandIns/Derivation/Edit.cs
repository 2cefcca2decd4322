namespace Firth.Methods.StandIns.Derivation;

/// <summary>A change at both ends of a text that keeps its middle, such as the one from "values" to "will value".</summary>
internal readonly record struct Edit(string OldStart, string NewStart, string OldEnd, string NewEnd)
{
    private const int ShortestMiddle = 3;

    public static Edit None { get; } = new("", "", "", "");

    /// <summary>The edit around the longest run of letters that two texts share, or null if it is too short to relate them.</summary>
    public static Edit? Between(ReadOnlySpan<char> from, ReadOnlySpan<char> to)
    {
        if (from.SequenceEqual(to))
            return None;

        (int fromStart, int toStart, int length) = (0, 0, 0);
        for (int i = 0; i + length < from.Length; i++)
        {
            for (int j = 0; j + length < to.Length; j++)
            {
                if (from[i] == to[j] && from[i..].CommonPrefixLength(to[j..]) is int shared && shared > length)
                    (fromStart, toStart, length) = (i, j, shared);
            }
        }

        int shorter = Math.Min(from.Length, to.Length);
        return length < Math.Min(shorter, ShortestMiddle) || 2 * length < shorter
            ? null
            : new(new(from[..fromStart]), new(to[..toStart]), new(from[(fromStart + length)..]), new(to[(toStart + length)..]));
    }

    public bool Fits(ReadOnlySpan<char> text) => text.Length > OldStart.Length + OldEnd.Length
        && text.StartsWith(OldStart) && text.EndsWith(OldEnd);

    public string Apply(ReadOnlySpan<char> text) => string.Concat(NewStart, text[OldStart.Length..^OldEnd.Length], NewEnd);
}
