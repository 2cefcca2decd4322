using Firth.Pipeline.Core;

namespace Firth.Benchmarks.Papers;

/// <summary>A system to tune and test. It is built only if its translations are not kept already.</summary>
/// <param name="name">What its files are called.</param>
/// <param name="build">Makes the model, with default weights.</param>
internal sealed class Contender(string name, Func<ModelContents> build)
{
    public string Name => name;

    public ModelContents Model => field ??= build();

    /// <summary>The system whose tuned weights its search takes, if it adds no feature to that search.</summary>
    public Contender? SearchesLike { get; init; }

    /// <summary>This system with a change, tuned from the start.</summary>
    public Contender Changed(string change, Func<ModelContents, ModelContents> apply) => new($"{name}, {change}", () => apply(Model));

    /// <summary>This system with one more part, tuned from the start.</summary>
    public Contender With(string change, Func<ModelPart> part) => Changed(change, model => model with { Parts = [.. model.Parts, part()] });

    /// <summary>This system and its tuned weights, with one more part.</summary>
    public Contender Followed(string change, Func<ModelPart> part) =>
        new($"{name}, {change}", () => Model with { Parts = [.. Model.Parts, part()] }) { SearchesLike = this };
}
