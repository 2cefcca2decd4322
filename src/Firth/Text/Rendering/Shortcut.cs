using Firth.Text.Scanning;

namespace Firth.Text.Rendering;

/// <summary>The keyboard shortcut of a label.</summary>
/// <param name="Mark">The character that marks it.</param>
/// <param name="Key">The letter after the mark.</param>
/// <param name="Word">The source word that holds it, or -1 if it follows the label in brackets.</param>
internal sealed record Shortcut(char Mark, char Key, int Word)
{
    /// <summary>
    /// Marks the same letter if the translation has it, since the source's shortcuts were chosen not to clash; otherwise the
    /// start of the word's translation. A script that is not typed letter by letter gets the key in brackets: 文件(_F).
    /// </summary>
    public void AddTo(Draft draft)
    {
        if (draft.Words.Exists(word => word.IsCopy && word.Echoes == Word))
            return;
        DraftWord[] words = [.. draft.Words.Where(word => !word.IsPlaceholder && !word.IsPunctuation)];
        DraftWord[] candidates = [.. words
            .Where(word => Casing.ShapeOf(word.Text) != CaseShape.None && !word.Text.AsSpan().ContainsAny('_', '&'))
            .OrderBy(word => !word.Sources.Contains(Word))];
        (DraftWord? chosen, int offset) = candidates
            .Select(word => (Word: word, Offset: word.Text.IndexOf(Key.ToString(), StringComparison.OrdinalIgnoreCase)))
            .Where(place => place.Offset == 0 || (place.Offset > 0 && !place.Word.IsLiteral))
            .OrderBy(place => place.Offset > 0)
            .FirstOrDefault((Array.Find(candidates, word => char.IsLetter(word.Text[0])), 0));
        if (chosen is not null)
            chosen.Text = chosen.Text.Insert(offset, Mark.ToString());
        else if (words.Length > 0)
            words[^1].Text += $"({Mark}{char.ToUpperInvariant(Key)})";
    }
}
