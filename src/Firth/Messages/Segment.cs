using System.Text;

namespace Firth.Messages;

/// <summary>
/// A text with its codes, as it travels from a file's reader through the decoder to the file's writer. Codes stand in the text in
/// their own spelling, in order and without overlap, and pairs are well nested. Immutable.
/// </summary>
internal sealed class Segment : IEquatable<Segment>
{
    /// <summary>A text in which no code has been looked for.</summary>
    public Segment(string text)
        : this(text, [], null)
    {
    }

    /// <summary>For <see cref="SegmentBuilder"/>, which sees to the invariants.</summary>
    internal Segment(string text, Code[] codes, string? context) => (Text, Codes, Context) = (text, codes, context);

    public string Text { get; }

    public Code[] Codes { get; }

    /// <summary>What tells it from other messages with the same text, such as gettext's <c>msgctxt</c>.</summary>
    public string? Context { get; }

    /// <summary>
    /// For one plural form of a message, a number that selects that form in the target language. The draft agrees with it.
    /// </summary>
    public decimal? Count { get; private init; }

    public int Length => Text.Length;

    /// <summary>Whether all its codes have been found, so that no more are looked for.</summary>
    public bool IsRead { get; private init; }

    /// <summary>A part of it. A pair that the range cuts leaves a half, and a code that it cuts becomes text.</summary>
    public Segment this[Range range] => range.GetOffsetAndLength(Length).Length == Length
        ? this
        : new SegmentBuilder(Context).Append(this, range).Build().WithCount(Count);

    public Segment WithContext(string? context) => new(Text, Codes, context) { IsRead = IsRead, Count = Count };

    public Segment WithCount(decimal? count) => count == Count ? this : new(Text, Codes, Context) { IsRead = IsRead, Count = count };

    public Segment AsRead() => IsRead ? this : new(Text, Codes, Context) { IsRead = true, Count = Count };

    /// <summary>The text in a file's markup: all but that file's own codes goes through <paramref name="escape"/>.</summary>
    public string Write(Func<string, string> escape)
    {
        var written = new StringBuilder();
        int copied = 0;
        foreach (Code code in Codes.Where(code => code.IsNative))
        {
            written.Append(escape(Text[copied..code.Start])).Append(code.Spelling);
            copied = code.End;
        }
        return written.Append(escape(Text[copied..])).ToString();
    }

    public bool Equals(Segment? other) => other is not null && Text == other.Text && Context == other.Context
        && Count == other.Count && Codes.Select(Essence).SequenceEqual(other.Codes.Select(Essence));

    public override bool Equals(object? other) => Equals(other as Segment);

    public override int GetHashCode() => HashCode.Combine(Text, Context);

    public override string ToString() => Text;

    private static (int, int, CodeRole, CodeOrder, bool) Essence(Code code) => (code.Start, code.End, code.Role, code.Order, code.IsNative);
}
