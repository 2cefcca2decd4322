namespace Firth.Formats;

/// <summary>
/// A row of a delimited file or a worksheet. <paramref name="Fault"/> says why its cells cannot be trusted, if they cannot.
/// </summary>
internal readonly record struct TableRow(long Line, string[] Cells, string? Fault = null)
{
    /// <summary>The number of cells up to the last one that is not empty.</summary>
    public int Width => Array.FindLastIndex(Cells, cell => cell != "") + 1;

    public string this[int column] => (uint)column < Cells.Length ? Cells[column] : "";
}
