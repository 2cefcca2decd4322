namespace Firth.Documents;

/// <summary>A named stretch of a keyed file: one message, or a group of entries.</summary>
/// <param name="Name">What tells it from its siblings, in any language.</param>
/// <param name="Start">Where it starts, with its name but without the comments above it.</param>
/// <param name="End">Where it ends, before any separator.</param>
internal sealed record Entry(string Name, long Start, long End)
{
    /// <summary>Null for a message.</summary>
    public IReadOnlyList<Entry>? Children { get; init; }

    /// <summary>What must stand between two of its children, besides a line end.</summary>
    public string Separator { get; init; } = "";

    /// <summary>The keys of the units that it holds, or holds a form of.</summary>
    public string[] UnitKeys { get; init; } = [];

    /// <summary>For an entry that is commented out, its text when it is needed again.</summary>
    public string? Revived { get; init; }

    /// <summary>Whether it belongs in the source's file alone.</summary>
    public bool IsSourceOnly { get; init; }

    public static Entry Root(string text, IReadOnlyList<Entry> children) => new("", 0, text.Length) { Children = children };
}
