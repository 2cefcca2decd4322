using Firth.Decoding;
using Firth.Pipeline.Core;
using Firth.Text;

namespace Firth.Pipeline.Preparing;

/// <summary>A glossary term among a text's words.</summary>
/// <param name="Start">Its first word.</param>
/// <param name="End">The position after its last.</param>
/// <param name="Translations">The ways in which it may be written, the preferred one first.</param>
internal sealed record TermMatch(int Start, int End, IReadOnlyList<string> Translations)
{
    /// <summary>Which of the translations to enforce.</summary>
    public int Choice { get; init; }

    /// <summary>Makes the search use the chosen translation.</summary>
    public void Enforce(Draft draft) => ForcedPhrase.Supply(
        draft, (Start - draft.Offset)..(End - draft.Offset), Translations[Choice], PhraseOrigin.Term,
        isLiteral: !draft.Model.Text.Tokenizer.IsPrepared);

    /// <summary>Whether a finished translation has one of the term's translations, in any case.</summary>
    public bool IsIn(string translation, TextPipeline text)
    {
        string[] words = text.Target.Words(translation);
        return Translations.Any(one => Text.Scanning.Characters.IsUnspaced(one)
            ? translation.Contains(one, StringComparison.OrdinalIgnoreCase)
            : words.AsSpan().IndexOf(text.Target.Words(one)) >= 0);
    }
}
