namespace Firth.Engine;

/// <summary>The rule that a draft breaks. Later releases may add kinds.</summary>
public enum WarningKind
{
    /// <summary>The draft negates, and the source does not.</summary>
    NegationAdded,

    /// <summary>The source negates, and the draft does not.</summary>
    NegationLost,

    /// <summary>The draft has a name that nothing in the source accounts for.</summary>
    NameAdded,

    /// <summary>A name of the source has no translation in the draft.</summary>
    NameLost,

    /// <summary>The draft has a number that the source lacks.</summary>
    NumberAdded,

    /// <summary>A number of the source is not in the draft.</summary>
    NumberLost,
}

/// <summary>A place where a draft may not mean what its source does. Offsets count UTF-16 code units.</summary>
public sealed record TranslationWarning
{
    /// <summary>The rule that is broken.</summary>
    public required WarningKind Kind { get; init; }

    /// <summary>One sentence for a reader, in English.</summary>
    public required string Message { get; init; }

    /// <summary>The word or number that was added or lost, as it is written.</summary>
    public required string Text { get; init; }

    /// <summary>For what was lost, its offset in <see cref="Translation.Source"/>.</summary>
    public int? SourceStart { get; init; }

    /// <summary>For what was added, its offset in <see cref="Translation.Text"/>.</summary>
    public int? TargetStart { get; init; }
}
