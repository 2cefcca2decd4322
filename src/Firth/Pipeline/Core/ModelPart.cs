using Firth.Decoding.Features;
using Firth.Storage;

namespace Firth.Pipeline.Core;

/// <summary>
/// Something that a model knows beyond its rules and its language model, and the ways in which that bears on a translation.
/// A part is shared between threads; the features that it creates are not.
/// </summary>
internal abstract class ModelPart
{
    /// <summary>How many times further apart its features set the scores of translations. Costs that are not tuned must keep up.</summary>
    public virtual float Stakes => 1;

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
