using Firth.Storage;
using Firth.Text;

namespace Firth.Methods.StandIns.Choosing;

/// <summary>An unknown word in its sentence.</summary>
/// <param name="Spellings">The sentence's words.</param>
/// <param name="Words">Their ids, without any stand-in.</param>
/// <param name="Position">Where the word is.</param>
internal sealed record UnknownWord(string[] Spellings, int[] Words, int Position)
{
    public string Spelling => Spellings[Position];

    /// <summary>Whether it looks like a name.</summary>
    public bool IsName { get; init; }

    /// <summary>The sentence's parts of speech, if the chooser needs them and the model has a tagger.</summary>
    public string[]? Tags { get; init; }
}

/// <summary>A way to find a known word that plays the same role as an unknown one. Safe to share between threads.</summary>
internal interface IStandInChooser
{
    /// <summary>The stand-in, or <see cref="Vocabulary.Unknown"/> if there is none.</summary>
    int Choose(UnknownWord word, PhraseContext context);

    void Write(ContainerWriter file, string name);
}
