using Firth.Text.Scanning;

namespace Firth.Text.Rendering;

/// <summary>Gives a translation its source's keyboard shortcut.</summary>
internal static class ShortcutMarker
{
    /// <summary>
    /// Marks the same letter if the translation has it, since the source's shortcuts were chosen not to clash; otherwise the
    /// start of the word's translation. A script without case gets the key in brackets, 文件(_F), unless its writers mark letters.
    /// </summary>
    public static void Mark(Rendition rendition, WritingHabits habits)
    {
        if (rendition.Source.Shortcut is not var (mark, key, source)
            || rendition.Words.Exists(word => word.IsCopy && word.Echoes == source))
        {
            return;
        }
        RenditionWord[] words = [.. rendition.Words.Where(word => !word.IsPlaceholder && !word.IsPunctuation)];
        RenditionWord[] candidates = [.. words
            .Where(word => Casing.ShapeOf(word.Text) != CaseShape.None || habits.HasFlag(WritingHabits.CaselessShortcuts))
            .Where(word => !word.Text.AsSpan().ContainsAny('_', '&'))
            .OrderBy(word => !word.Sources.Contains(source))];
        RenditionWord? chosen = Array.Find(candidates, word => OffsetOf(key, word) == 0)
            ?? Array.Find(candidates, word => OffsetOf(key, word) > 0)
            ?? Array.Find(candidates, word => char.IsLetter(word.Text[0]));
        if (chosen is not null)
            chosen.Text = chosen.Text.Insert(Math.Max(0, OffsetOf(key, chosen)), mark.ToString());
        else if (words.Length > 0)
            words[^1].Text += $"({mark}{char.ToUpperInvariant(key)})";
    }

    // A mark may stand before an enforced term, but not inside it.
    private static int OffsetOf(char key, RenditionWord word) =>
        word.Text.AsSpan(0, word.IsLiteral ? 1 : word.Text.Length).IndexOf([key], StringComparison.OrdinalIgnoreCase);
}
