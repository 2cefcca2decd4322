using Firth.Text.Conventions;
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
    /// start of the word's translation. A script without case gets the key in brackets, 文件(_F), unless its writers mark letters.
    /// </summary>
    public void AddTo(Rendition rendition, WritingHabits habits)
    {
        if (rendition.Words.Exists(word => word.IsCopy && word.Echoes == Word))
            return;
        RenditionWord[] words = [.. rendition.Words.Where(word => !word.IsPlaceholder && !word.IsPunctuation)];
        RenditionWord[] candidates = [.. words
            .Where(word => Casing.ShapeOf(word.Text) != CaseShape.None || habits.HasFlag(WritingHabits.CaselessShortcuts))
            .Where(word => !word.Text.AsSpan().ContainsAny('_', '&'))
            .OrderBy(word => !word.Sources.Contains(Word))];
        RenditionWord? chosen = Array.Find(candidates, word => OffsetOfKey(word) == 0)
            ?? Array.Find(candidates, word => OffsetOfKey(word) > 0)
            ?? Array.Find(candidates, word => char.IsLetter(word.Text[0]));
        if (chosen is not null)
            chosen.Text = chosen.Text.Insert(Math.Max(0, OffsetOfKey(chosen)), Mark.ToString());
        else if (words.Length > 0)
            words[^1].Text += $"({Mark}{char.ToUpperInvariant(Key)})";
    }

    // A mark may stand before an enforced term, but not inside it.
    private int OffsetOfKey(RenditionWord word) =>
        word.Text.AsSpan(0, word.IsLiteral ? 1 : word.Text.Length).IndexOf([Key], StringComparison.OrdinalIgnoreCase);
}
