namespace Firth.Glossaries;

/// <summary>A word of a <see cref="Wordbook"/>, with all its forms.</summary>
public sealed record Headword
{
    /// <summary>Its commonest form, or a common one with a shorter ending, as that is usually written inside a sentence.</summary>
    public required string Word { get; init; }

    /// <summary>How often any of its forms occurs.</summary>
    public int Count { get; init; }

    /// <summary>Its forms, the commonest first.</summary>
    public IReadOnlyList<InflectedForm> Forms { get; init; } = [];

    /// <summary>Its translations, the commonest first. There is at least one.</summary>
    public IReadOnlyList<HeadwordSense> Senses { get; init; } = [];
}

/// <summary>One translation of a <see cref="Headword"/>, with all its forms.</summary>
public sealed record HeadwordSense
{
    /// <summary>One of its forms, chosen as a headword is.</summary>
    public required string Translation { get; init; }

    /// <summary>How often the headword is translated so.</summary>
    public int Count { get; init; }

    /// <summary>The translation's forms, the commonest first.</summary>
    public IReadOnlyList<InflectedForm> Forms { get; init; } = [];

    /// <summary>A few short pairs that show it.</summary>
    public IReadOnlyList<SenseExample> Examples { get; init; } = [];
}

/// <summary>One form of a word.</summary>
public sealed record InflectedForm
{
    /// <summary>As it is usually written inside a sentence.</summary>
    public required string Text { get; init; }

    /// <summary>How often it occurs.</summary>
    public int Count { get; init; }
}

/// <summary>A pair that shows a sense.</summary>
public sealed record SenseExample
{
    /// <summary>The text.</summary>
    public required string Source { get; init; }

    /// <summary>Its translation.</summary>
    public required string Target { get; init; }

    /// <summary>
    /// Where to find it: its verse or key if it has one, or else its number among the pairs, with its file if it has one.
    /// </summary>
    public required string Reference { get; init; }
}
