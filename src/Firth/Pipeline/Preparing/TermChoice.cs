using Firth.Decoding;
using Firth.Pipeline.Core;

namespace Firth.Pipeline.Preparing;

/// <summary>One way to write a term in one sentence.</summary>
/// <param name="Start">The first source word, in the draft.</param>
/// <param name="End">The position after the last. A compound translates more words than the term's.</param>
/// <param name="Text">What to write.</param>
/// <param name="IsLiteral">Whether it is written exactly so, rather than cased like other words.</param>
internal sealed record TermChoice(int Start, int End, string Text, bool IsLiteral = true)
{
    /// <summary>What is added to the score of a sentence that has it, for what the search cannot see.</summary>
    public float Prior { get; init; }

    public void Enforce(Draft draft)
    {
        if (!draft.Sentence.IsForced(Start, End))
            ForcedPhrase.Supply(draft, Start..End, Text, PhraseOrigin.Term, IsLiteral && !draft.Model.Text.Tokenizer.IsPrepared);
    }
}
