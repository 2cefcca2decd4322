using Firth.Formats;

namespace Firth.Engine;

/// <summary>How a <see cref="Translator"/> works.</summary>
public sealed record TranslationOptions
{
    /// <summary>How many partial translations the search keeps at each step. More is slower. By default, the model's own.</summary>
    public int? Beam { get; init; }

    /// <summary>How many further translations to give in <see cref="Translation.Alternatives"/>.</summary>
    public int Alternatives { get; init; }

    /// <summary>Whether results carry their tokens, links, phrases, features and confidence, and not only text and score.</summary>
    public bool Explain { get; init; } = true;

    /// <summary>
    /// Terms that must be translated as given. Of overlapping terms the longest wins; of a term's translations, the best in
    /// context.
    /// </summary>
    public IReadOnlyCollection<DictionaryEntry>? Glossary { get; init; }

    /// <summary>Whether a text that a correction or the training text has word for word gets its approved translation.</summary>
    public bool ExactMatches { get; init; } = true;

    /// <summary>The project that the texts belong to. Corrections that were learned for another project are not used.</summary>
    public string? Project { get; init; }

    /// <summary>Threads for translating many texts. Results do not depend on it.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;
}
