using Firth.Storage;

namespace Firth.Neural.Classifiers;

/// <summary>One answer that a network can give.</summary>
/// <param name="Row">The output row that scores it.</param>
/// <param name="LogPrior">The log of its probability out of context, to which that score is added.</param>
internal readonly record struct Choice(int Row, float LogPrior);

/// <summary>
/// Answers questions about a source word from its context, after the lexical network of Devlin and others (2014). The rows
/// that describe the context are summed and rectified into one hidden vector. A choice's score is its log prior plus the
/// product of that vector with an output row. The softmax runs over one question's few choices, never over a vocabulary,
/// which is what makes the network cheap.
/// </summary>
internal sealed record Network(ContextInputs Context, StoredRows Inputs, StoredRows Outputs)
{
    /// <summary>No question has more.</summary>
    public const int MostChoices = 32;

    public static Network Read(Container file, string name) => new(
        ContextInputs.Read(file, $"{name}/context"), StoredRows.Read(file, $"{name}/inputs"),
        StoredRows.Read(file, $"{name}/outputs"));

    public void Write(ContainerWriter file, string name)
    {
        Context.Write(file, $"{name}/context");
        Inputs.Write(file, $"{name}/inputs");
        Outputs.Write(file, $"{name}/outputs");
    }
}
