namespace Firth.Methods.Placement;

/// <summary>A target word as its neighbours see it, packed in a number that is no vocabulary marker.</summary>
internal readonly record struct Anchored(int Packed)
{
    /// <summary>The position of a word that has no link and no linked neighbour.</summary>
    public const int Nowhere = -2;

    /// <param name="position">The source word that it, or else its neighbour, is linked to.</param>
    /// <param name="isLinked">Whether the link is its own.</param>
    /// <param name="kind">Which of the frequent target words it is.</param>
    public Anchored(int position, bool isLinked, int kind)
        : this(((position + 3) << 9) | (isLinked ? 1 << 8 : 0) | kind)
    {
    }

    public int Position => (Packed >> 9) - 3;

    public bool IsLinked => (Packed & (1 << 8)) != 0;

    public int Kind => Packed & 0xFF;

    /// <summary>
    /// Whether it is at the edge of its source word's translation, on the side where <paramref name="other"/> stands.
    /// </summary>
    public bool Borders(Anchored other) => IsLinked && !(other.IsLinked && other.Position == Position);

    /// <summary>Whether <paramref name="next"/> stands for another source word.</summary>
    public bool JumpsTo(Anchored next) => Position != next.Position && Position != Nowhere && next.Position != Nowhere;
}
