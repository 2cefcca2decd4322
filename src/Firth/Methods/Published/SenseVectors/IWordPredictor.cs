using Firth.Contexts;
using Firth.Storage;

namespace Firth.Methods.Published.SenseVectors;

/// <summary>Gives the source words of a sentence a distribution over single target words.</summary>
internal interface IWordPredictor
{
    /// <summary>Target words with their probabilities, or none for a word that it does not cover.</summary>
    Weighted[] Predict(ReadOnlySpan<int> sentence, int position);

    void Write(ContainerWriter file, string name);
}
