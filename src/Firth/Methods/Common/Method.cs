using System.Diagnostics;
using Firth.Pipeline.Core;
using Firth.Storage;

namespace Firth.Methods.Common;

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

    /// <summary>A name that changes how something else is trained, and has no part of its own.</summary>
    public static Method Switch(string name, bool isDefault = false) =>
        new(name, isDefault, _ => null, (_, _, _) => throw new UnreachableException()) { IsImmediate = true };
}
