using Firth.Pipeline.Core;

namespace Firth.Methods.Common;

/// <summary>A part that chooses among the translations of some source words.</summary>
internal interface IDisambiguator
{
    /// <summary>For each word, whether some part of the model disambiguates it. With no such part to ask, all count.</summary>
    static bool[] Coverage(ModelContents? model, string[] words)
    {
        IDisambiguator[] parts = [.. model?.Parts.OfType<IDisambiguator>() ?? []];
        return Array.ConvertAll(words, word => parts is [] || parts.Any(part => part.Covers(model!.SourceVocabulary.Find(word))));
    }

    bool Covers(int word);
}
