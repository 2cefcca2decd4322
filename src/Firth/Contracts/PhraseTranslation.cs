using Firth.Decoding;

namespace Firth.Engine;

/// <summary>One translation of a word or phrase, out of context.</summary>
/// <param name="Text">The translation.</param>
/// <param name="Probability">Its probability given the phrase, by the training text and the corrections together.</param>
/// <param name="Origin"><see cref="PhraseOrigin.Correction"/> if a correction uses it, or else <see cref="PhraseOrigin.Model"/>.</param>
public sealed record PhraseTranslation(string Text, float Probability, PhraseOrigin Origin);
