namespace Firth.Formats;

/// <summary>An XML element or a run of text, and where it stands in its file, in characters.</summary>
internal sealed class MarkupNode
{
    private List<MarkupNode>? _children;

    /// <summary>The element's name with its prefix. Empty for text.</summary>
    public string QualifiedName { get; init; } = "";

    /// <summary>The element's name without its prefix. Empty for text.</summary>
    public string Name { get; init; } = "";

    /// <summary>The characters of a run of text, with references resolved. Null for an element.</summary>
    public string? Text { get; init; }

    public MarkupNode? Parent { get; init; }

    public MarkupAttribute[] Attributes { get; init; } = [];

    public IReadOnlyList<MarkupNode> Children => (IReadOnlyList<MarkupNode>?)_children ?? [];

    public long Line { get; init; }

    public long Start { get; init; }

    /// <summary>Just past the start tag.</summary>
    public long ContentStart { get; init; }

    /// <summary>Where the end tag starts. Equal to <see cref="End"/> in an element written as <c>&lt;a/&gt;</c>.</summary>
    public long ContentEnd { get; set; }

    public long End { get; set; }

    public string? this[string attribute] => Find(attribute)?.Value;

    public MarkupAttribute? Find(string attribute)
    {
        foreach (MarkupAttribute candidate in Attributes)
        {
            if (candidate.Name == attribute)
                return candidate;
        }

        return null;
    }

    /// <summary>The attribute's value here, or else on the nearest ancestor that has it.</summary>
    public string? Inherited(string attribute) => this[attribute] ?? Parent?.Inherited(attribute);

    public MarkupNode? Child(string name)
    {
        for (int i = 0; i < Children.Count; i++)
        {
            if (Children[i].Name == name)
                return Children[i];
        }

        return null;
    }

    public IEnumerable<MarkupNode> Descendants() => Children.SelectMany(child => child.Descendants().Prepend(child));

    public void Add(MarkupNode child) => (_children ??= []).Add(child);
}

/// <summary>An attribute, and where its value stands, quotes excluded, counted from the start of its tag.</summary>
internal readonly record struct MarkupAttribute(string Name, string Value, int Offset, int Length);
