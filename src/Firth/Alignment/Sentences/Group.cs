namespace Firth.Alignment.Sentences;

/// <summary>How many sentences a group has on each side.</summary>
internal readonly record struct Shape(int Sources, int Targets)
{
    public const int Longest = 5;

    /// <summary>The shapes that have both sides.</summary>
    public static Shape[] Paired { get; } =
    [
        .. from sources in Enumerable.Range(1, Longest)
           from targets in Enumerable.Range(1, Longest)
           where sources + targets <= 7
           select new Shape(sources, targets),
    ];

    public bool IsPaired => Sources > 0 && Targets > 0;
}

/// <summary>Sentences that belong together, by the first of each side.</summary>
internal readonly record struct Group(int Source, int Target, Shape Shape, float Confidence);

/// <summary>Where a document's sentences lie among those of all documents.</summary>
internal readonly record struct Stretch(int Source, int Target, int Sources, int Targets)
{
    public Stretch Reversed => new(Target, Source, Targets, Sources);
}
