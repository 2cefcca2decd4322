namespace Firth.Server.Editing;

internal enum ChipKind
{
    Word,
    Opening,
    Closing,
    Mark,
}

/// <summary>A run of text, or a code that the page shows as one chip.</summary>
/// <param name="Text">The text, a placeholder's spelling, or the label of one of the file's own codes.</param>
/// <param name="Chip">Absent for text.</param>
/// <param name="Code">For one of the file's own codes, its place in the form's <see cref="Palette"/>.</param>
internal sealed record Piece(string Text, ChipKind? Chip = null, int? Code = null);
