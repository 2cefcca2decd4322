namespace Firth.Server.Editing;

internal enum RowState
{
    /// <summary>Nobody has touched it. It has the model's draft, once that is made.</summary>
    Draft,

    /// <summary>The file came with a translation that nobody has approved.</summary>
    Unreviewed,

    Edited,
    Confirmed,
}

/// <summary>A segment's translation as it stands, with a text for each form.</summary>
internal sealed record Row(int Segment, RowState State, Piece[][] Forms, Remark[] Findings)
{
    /// <summary>Whether the text is a person's edit, which can be taken back.</summary>
    public bool HasEdit { get; init; }

    public float? Confidence { get; init; }

    public int? MatchPercent { get; init; }
}

/// <summary>What never changes about a segment, and its row.</summary>
internal sealed record SourceRow(Piece[][] Sources, string[] FormNames, string? Key, string? Comment, int? MostCharacters, Row Row);
