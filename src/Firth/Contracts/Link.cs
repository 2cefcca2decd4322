namespace Firth.Text;

/// <summary>Says that a source word and a target word translate each other.</summary>
/// <param name="Source">The source word's position, from 0.</param>
/// <param name="Target">The target word's position, from 0.</param>
public readonly record struct Link(int Source, int Target)
{
    /// <summary>The link in Pharaoh notation, such as <c>3-4</c>.</summary>
    public override string ToString() => FormattableString.Invariant($"{Source}-{Target}");
}
