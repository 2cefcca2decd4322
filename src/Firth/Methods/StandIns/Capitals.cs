using Firth.Pipeline.Core;
using Firth.Text;
using Firth.Text.Scanning;

namespace Firth.Methods.StandIns;

internal static class Capitals
{
    /// <summary>
    /// Whether a word's capitals suggest a name. They say nothing at the start of a sentence, or where every word has one.
    /// </summary>
    public static bool MarkName(Draft draft, int position)
    {
        (PreparedText text, int word) = (draft.Source, draft.Offset + position);
        return Casing.ShapeOf(text.Typed(word)) switch
        {
            CaseShape.Mixed => true,
            CaseShape.Upper => HasPlainWord(draft),
            CaseShape.Capitalised => HasPlainWord(draft) && !StartsSentence(text.Words, word),
            _ => false,
        };
    }

    private static bool HasPlainWord(Draft draft) => Enumerable.Range(0, draft.Tokens.Length).Any(position =>
        char.IsLetter(draft.Tokens[position].Word[0])
        && Casing.ShapeOf(draft.Source.Typed(draft.Offset + position)) is CaseShape.Lower or CaseShape.None);

    // Quotation marks and brackets may come between.
    private static bool StartsSentence(Token[] words, int word)
    {
        for (int before = word - 1; before >= 0; before--)
        {
            char last = words[before].Word[^1];
            if (Characters.IsStop(last) || char.IsLetterOrDigit(last))
                return Characters.IsStop(last);
        }

        return true;
    }
}
