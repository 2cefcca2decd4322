using Firth.Decoding;

namespace Firth.Methods.Subwords;

/// <summary>
/// The new target words that a user's corrections or dictionary offer for one sentence. The views cannot know them, and so have no say
/// against them.
/// </summary>
internal sealed class GivenWords(Sentence sentence) : HashSet<int>(sentence.Supplied
    .Where(phrase => phrase is { Origin: PhraseOrigin.Correction or PhraseOrigin.NearMatch }
        or { Origin: PhraseOrigin.Lexicon, LogConfidence: 0 })
    .SelectMany(phrase => phrase.Target).Where(word => !sentence.IsKnownTarget(word)));
