namespace Firth.Text.Scanning;

/// <summary>A token without its string.</summary>
/// <param name="Start">The offset of its first character.</param>
/// <param name="Length">Its length in the original text.</param>
/// <param name="Kind">What it is.</param>
/// <param name="HasAccelerator">Whether it is a word whose one <c>_</c> or <c>&amp;</c> marks a keyboard shortcut.</param>
internal readonly record struct Lexeme(int Start, int Length, TokenKind Kind, bool HasAccelerator = false)
{
    public int End => Start + Length;

    public ReadOnlySpan<char> In(ReadOnlySpan<char> text) => text.Slice(Start, Length);
}
