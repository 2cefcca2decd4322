using Firth.Formats;
using Firth.Lexicons;
using Firth.Syntax;

namespace Firth.Alignment;

/// <summary>How a <see cref="WordAligner"/> is trained.</summary>
public sealed record AlignerOptions
{
    /// <summary>The model to learn.</summary>
    public AlignmentMethod Method { get; init; }

    /// <summary>Whether the text is prepared, and so is split on spaces and tabs only.</summary>
    public bool Tokenized { get; init; }

    /// <summary>Known translations, which make their links likelier.</summary>
    public IEnumerable<DictionaryEntry>? Dictionary { get; init; }

    /// <summary>
    /// Untranslated text in the source language, a sentence on each line or CoNLL-U. With a <see cref="Dictionary"/>, it serves the
    /// default and the interpolated methods.
    /// </summary>
    public IEnumerable<string>? SourceText { get; init; }

    /// <summary>The same in the target language.</summary>
    public IEnumerable<string>? TargetText { get; init; }

    /// <summary>
    /// The weight, from 0 to 1, of similarities from the untranslated texts. By default it is 1 for the default method and 0.3 for
    /// <see cref="AlignmentMethod.DictInterp"/>, and otherwise estimated on held-out pairs.
    /// </summary>
    public float? SimilarityWeight { get; init; }

    /// <summary>For <see cref="AlignmentMethod.DictInterp"/>: the share of a word's similarity that a translation must exceed.</summary>
    public float? SimilarityThreshold { get; init; }

    /// <summary>
    /// For Wang and Zhou's methods: parses the untranslated source text, and gives the lemmas that dictionaries list.
    /// </summary>
    public Parser? SourceParser { get; init; }

    /// <summary>The same for the target language.</summary>
    public Parser? TargetParser { get; init; }

    /// <summary>For the class methods: a thesaurus of the source language.</summary>
    public Thesaurus? SourceThesaurus { get; init; }

    /// <summary>The same for the target language.</summary>
    public Thesaurus? TargetThesaurus { get; init; }

    /// <summary>The source language's tag, which is only stored.</summary>
    public string? SourceLanguage { get; init; }

    /// <summary>The target language's tag, which is only stored.</summary>
    public string? TargetLanguage { get; init; }

    /// <summary>The threads to use. The result does not depend on them.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>Chooses the pairs that the early passes read.</summary>
    public int Seed { get; init; } = 1;
}
