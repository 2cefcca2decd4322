namespace Firth.Alignment;

/// <summary>What the two directions believe about one pair. Both grids have a row for each source word.</summary>
internal sealed class Posteriors
{
    /// <summary>The chance that each target word comes from each source word. Row 0 is its chance to come from none.</summary>
    public Grid Forward { get; } = new();

    /// <summary>The chance that each source word comes from each target word. Column 0 is its chance to come from none.</summary>
    public Grid Reverse { get; } = new();

    /// <summary>How well the two sentences translate each other, from 0 to 1.</summary>
    public float Score { get; set; }

    public int SourceLength => Forward.Rows;

    public int TargetLength => Forward.Columns;

    /// <summary>The confidence of a link between two words, counted from 1.</summary>
    public float Confidence(int source, int target) => Math.Min(1, (Forward[source, target] + Reverse[source, target]) / 2);
}
