namespace Firth.Text;

/// <summary>The keyboard shortcut of a label.</summary>
/// <param name="Mark">The character that marks it.</param>
/// <param name="Key">The letter after the mark.</param>
/// <param name="Word">The source word that holds it, or -1 if it follows the label in brackets.</param>
internal sealed record Shortcut(char Mark, char Key, int Word);
