namespace Firth.Rules;

/// <summary>
/// How a table's orientation probabilities were counted, and so how a decoder must read them. The values are stored.
/// </summary>
internal enum Reordering
{
    None = 0,

    /// <summary>Monotone, swap or discontinuous against the neighbouring phrase: Moses's msd-bidirectional-fe.</summary>
    WordMsd = 1,

    /// <summary>Four orientations against the largest neighbouring block of phrases (Galley and Manning 2008).</summary>
    HierarchicalMslr = 2,
}

/// <summary>Where, in the source, the later of two phrases that are neighbours in the target lies from the earlier one.</summary>
internal enum Orientation : byte
{
    Monotone,
    Swap,
    DiscontinuousLeft,
    DiscontinuousRight,
}
