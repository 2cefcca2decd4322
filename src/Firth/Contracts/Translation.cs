using Firth.Decoding;
using Firth.Text;

namespace Firth.Engine;

/// <summary>A translated text, with the evidence for it. Offsets count UTF-16 code units.</summary>
public sealed record Translation
{
    /// <summary>The text that was translated.</summary>
    public required string Source { get; init; }

    /// <summary>The translation.</summary>
    public required string Text { get; init; }

    /// <summary>The model's score. It ranks the translations of one text, and says nothing across texts.</summary>
    public float Score { get; init; }

    /// <summary>Whether this is the approved translation of the very same text, from a correction or the training text.</summary>
    public bool IsExactMatch { get; init; }

    /// <summary>Where it came from.</summary>
    public TranslationOrigin Origin { get; init; }

    /// <summary>How alike the text is to the one whose translation was taken or repaired, up to 100. Null for a fresh draft.</summary>
    public int? MatchPercent { get; init; }

    /// <summary>
    /// From 0 to 1: the estimated chance that a translator would change nothing in it. Each word has a confidence of its own.
    /// </summary>
    public float Confidence { get; init; }

    /// <summary>The negations, names and numbers that the draft gains or loses. An approved translation has none.</summary>
    public IReadOnlyList<TranslationWarning> Warnings { get; init; } = [];

    /// <summary>The words of <see cref="Source"/>.</summary>
    public IReadOnlyList<SourceToken> SourceTokens { get; init; } = [];

    /// <summary>The words of <see cref="Text"/>.</summary>
    public IReadOnlyList<TargetToken> TargetTokens { get; init; } = [];

    /// <summary>Which source tokens gave which target tokens, ordered by source and then by target.</summary>
    public IReadOnlyList<Link> Links { get; init; } = [];

    /// <summary>The phrases or rules that it was built from, in target order, each before those in its gaps.</summary>
    public IReadOnlyList<Phrase> Phrases { get; init; } = [];

    /// <summary>Each feature's value. Multiplied by <see cref="ModelInfo.Weights"/>, they add up to the search's score.</summary>
    public IReadOnlyDictionary<string, float> Features { get; init; } =
        System.Collections.ObjectModel.ReadOnlyDictionary<string, float>.Empty;

    /// <summary>The approved pairs that are most like <see cref="Source"/>, best first.</summary>
    public IReadOnlyList<MemoryMatch> Matches { get; init; } = [];

    /// <summary>The next best distinct translations, as many as were asked for and found.</summary>
    public IReadOnlyList<Translation> Alternatives { get; init; } = [];

    /// <summary>The translation.</summary>
    public override string ToString() => Text;
}

/// <summary>A word of the text that was translated.</summary>
/// <param name="Text">The word as it was typed.</param>
/// <param name="Start">Its offset in <see cref="Translation.Source"/>.</param>
public sealed record SourceToken(string Text, int Start)
{
    /// <summary>Whether the model has no translation of its own for the word.</summary>
    public bool IsUnknown { get; init; }

    /// <summary>The known word that took an unknown word's place in the search.</summary>
    public string? StandIn { get; init; }

    /// <summary>For an ambiguous word, its likeliest translations in this context, best first.</summary>
    public IReadOnlyList<Sense>? Senses { get; init; }
}

/// <summary>One translation of an ambiguous word.</summary>
/// <param name="Translation">The target word.</param>
/// <param name="Probability">Its probability in this context.</param>
/// <param name="Context">The words of the sentence that speak for it most, strongest first.</param>
public sealed record Sense(string Translation, float Probability, IReadOnlyList<string> Context);

/// <summary>A word of a translation.</summary>
/// <param name="Text">The word as it is written.</param>
/// <param name="Start">Its offset in <see cref="Translation.Text"/>.</param>
public sealed record TargetToken(string Text, int Start)
{
    /// <summary>From 0 to 1: the estimated chance that a translator would keep the word.</summary>
    public float Confidence { get; init; }

    /// <summary>Whether no text that the model learned from has the word: it was built from pieces, guessed, respelled or copied.</summary>
    public bool IsUnseen { get; init; }
}

/// <summary>A run of source tokens that was translated as one. Each end is the position after the last token.</summary>
/// <param name="SourceStart">The first source token.</param>
/// <param name="SourceEnd">The end of the source tokens.</param>
/// <param name="TargetStart">The first target token.</param>
/// <param name="TargetEnd">The end of the target tokens.</param>
/// <param name="Origin">Where the translation came from.</param>
public sealed record Phrase(int SourceStart, int SourceEnd, int TargetStart, int TargetEnd, PhraseOrigin Origin);
