namespace Firth.Decoding.Features;

/// <summary>One dimension of the log-linear model.</summary>
/// <param name="Name">The key under which a model stores the weight.</param>
/// <param name="DefaultWeight">The weight before tuning, and in a model that stores none.</param>
/// <param name="IsTuned">Whether tuning may change it.</param>
internal sealed record Dimension(string Name, float DefaultWeight, bool IsTuned = true);

/// <summary>
/// A source of evidence about translations. Each decoder has its own instances, which may therefore keep scratch space
/// beside the shared model that they read.
/// </summary>
internal abstract class Feature(params Dimension[] dimensions)
{
    public IReadOnlyList<Dimension> Dimensions => dimensions;

    /// <summary>The place of its first dimension in the weight vector.</summary>
    public int Index { get; set; }

    /// <summary>Called before each sentence is searched.</summary>
    public virtual void Begin(Sentence sentence)
    {
    }
}

/// <summary>A feature that looks at one option and the source sentence, and so is scored once, before the search.</summary>
internal abstract class OptionFeature(params Dimension[] dimensions) : Feature(dimensions)
{
    public abstract void Score(in OptionView option, ref Accumulator accumulator);
}
