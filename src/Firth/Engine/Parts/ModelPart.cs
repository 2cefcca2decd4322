using Firth.Decoding.Features;
using Firth.Engine.Training;
using Firth.Engine.Translating;
using Firth.Storage;

namespace Firth.Engine.Parts;

/// <summary>
/// Something that a model knows beyond its rules and its language model, and the ways in which that bears on a translation.
/// A part is shared between threads; the features that it creates are not.
/// </summary>
internal abstract class ModelPart
{
    /// <summary>Stores the part in sections whose names start with <paramref name="name"/>.</summary>
    public abstract void Write(ContainerWriter file, string name);

    /// <summary>New features for one decoder.</summary>
    public virtual IEnumerable<Feature> CreateFeatures() => [];

    /// <summary>Called before the search, to supply phrases, replace words or attach what the features will need.</summary>
    public virtual void Prepare(Draft draft)
    {
    }

    /// <summary>Called after the search, in the opposite order of parts, to revise or reorder the hypotheses.</summary>
    public virtual void Finish(Draft draft)
    {
    }

    /// <summary>Called last, when evidence was asked for, to fill in the draft's notes on its words.</summary>
    public virtual void Explain(Draft draft)
    {
    }
}

/// <summary>A way to improve a model, which users switch on or off by its name.</summary>
/// <param name="Name">The name in <c>--with</c> and <c>--without</c>, and of its sections in a model file.</param>
/// <param name="IsDefault">Whether it is used unless switched off.</param>
/// <param name="Train">Learns its part, or gives null when it has nothing to learn from or nothing to store.</param>
/// <param name="Read">Opens its part, given the file, its name and the model without any parts.</param>
internal sealed record Method(
    string Name, bool IsDefault, Func<TrainingData, ModelPart?> Train, Func<Container, string, ModelContents, ModelPart> Read)
{
    /// <summary>Whether <see cref="Train"/> only hands over what is there already, so that a work folder need not keep it.</summary>
    public bool IsImmediate { get; init; }
}
