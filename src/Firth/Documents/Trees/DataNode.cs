namespace Firth.Documents;

/// <summary>A value of JSON or YAML, and where it stands in its file.</summary>
/// <param name="Name">Its key, or its place in a list.</param>
/// <param name="Start">Where its key or dash starts.</param>
/// <param name="ValueStart">Where the value itself does.</param>
internal sealed record DataNode(string Name, int Start, int ValueStart)
{
    public int ValueEnd { get; set; }

    /// <summary>The end of the value, or of a comment that follows it on its line.</summary>
    public int End { get => Math.Max(field, ValueEnd); set; }

    /// <summary>Null unless it is a string.</summary>
    public string? Text { get; init; }

    /// <summary>Null unless it is a list or a mapping.</summary>
    public List<DataNode>? Children { get; init; }

    public bool IsList { get; init; }

    /// <summary>What stands between its children, besides white space.</summary>
    public string Separator { get; init; } = "";

    public DataNode? this[string name] => Children?.Find(child => child.Name == name);
}
