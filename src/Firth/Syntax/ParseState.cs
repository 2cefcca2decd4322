namespace Firth.Syntax;

/// <summary>The moves of arc-standard parsing (Nivre 2004). The numbers are the stored model's classes.</summary>
internal enum Move
{
    /// <summary>Puts the next word on the stack.</summary>
    Shift,

    /// <summary>Makes the second word on the stack a dependent of the top one.</summary>
    Left,

    /// <summary>Makes the top word on the stack a dependent of the second.</summary>
    Right,
}

/// <summary>A word's dependents on one side.</summary>
/// <param name="Outer">The position of the farthest, or 0.</param>
/// <param name="Inner">The position of the one before it, or 0.</param>
/// <param name="Count">How many there are.</param>
/// <param name="Tags">The set of their universal tags, as bits.</param>
internal readonly record struct Dependents(int Outer, int Inner, uint Count, uint Tags)
{
    public Dependents With(int position, in Node node) => new(position, Outer, Count + 1, Tags | (1u << (int)node.Universal));
}

/// <summary>
/// A step of a parse. It holds only the subtree on top of the stack, and points to the state whose top lies below it, so a move
/// copies nothing. State 0 has an empty stack and lies below itself.
/// </summary>
internal struct ParseState
{
    public const int MoveCount = 3;

    public long Score;
    public int Previous;
    public Move LastMove;
    public int Below;

    /// <summary>The positions of the top subtree's head and of its first word, and that of the next word to shift.</summary>
    public int Head, Start, Next;

    public Dependents Left, Right;
}
