namespace Firth.Checking;

/// <summary>What is wrong with a translation. Later releases may add kinds.</summary>
public enum FindingKind
{
    /// <summary>The target translates something else.</summary>
    Mismatch,

    /// <summary>A part of the source has no translation.</summary>
    Omission,

    /// <summary>A part of the target has no source.</summary>
    Addition,

    /// <summary>One side negates, and the other does not.</summary>
    Negation,

    /// <summary>The target is the source's text, though its words are translated elsewhere.</summary>
    Untranslated,

    /// <summary>The target is in another language than the others.</summary>
    Language,

    /// <summary>The two sides have different numbers.</summary>
    Number,

    /// <summary>A program could not fill the target in as it does the source.</summary>
    Placeholder,

    /// <summary>The two sides have different tags or inline codes.</summary>
    Tag,

    /// <summary>A plural form is missing, or there is one too many.</summary>
    Plural,

    /// <summary>The target is longer than its file allows.</summary>
    Length,

    /// <summary>A term is not translated as the glossary says.</summary>
    Term,

    /// <summary>A word or a whole message is translated unlike everywhere else.</summary>
    Inconsistent,
}

/// <summary>How much a finding calls for attention. It follows from the score.</summary>
public enum Severity
{
    /// <summary>Worth a look.</summary>
    Note,

    /// <summary>May well be a fault.</summary>
    Warning,

    /// <summary>Probably a fault that changes the meaning or breaks a program.</summary>
    Error,
}

/// <summary>Something that may be wrong with one pair.</summary>
public sealed record Finding
{
    /// <summary>The pair's place in the input, from 0.</summary>
    public required int Pair { get; init; }

    /// <summary>What is wrong.</summary>
    public required FindingKind Kind { get; init; }

    /// <summary>From 0 to 1: how likely it is to be real, less for faults that do little harm.</summary>
    public required double Score { get; init; }

    /// <summary>An error from a score of 0.7, and a warning from 0.4.</summary>
    public Severity Severity => Score >= 0.7 ? Severity.Error : Score >= 0.4 ? Severity.Warning : Severity.Note;

    /// <summary>One sentence for a reader, in English.</summary>
    public required string Message { get; init; }

    /// <summary>The pair's source.</summary>
    public string Source { get; init; } = "";

    /// <summary>The pair's target.</summary>
    public string Target { get; init; } = "";

    /// <summary>The words concerned, as they are written in the source.</summary>
    public IReadOnlyList<string> SourceWords { get; init; } = [];

    /// <summary>The words concerned, as they are written in the target.</summary>
    public IReadOnlyList<string> TargetWords { get; init; } = [];

    /// <summary>What the other pairs show, in English.</summary>
    public IReadOnlyList<string> Evidence { get; init; } = [];

    /// <summary>The file that the pair was read from.</summary>
    public string? File { get; init; }

    /// <summary>Its line there, from 1, if the file has lines.</summary>
    public long? Line { get; init; }

    /// <summary>Its key or context.</summary>
    public string? Context { get; init; }

    /// <summary>Names this finding for as long as the pair's texts stay the same, wherever the pair moves.</summary>
    public string Id { get; init; } = "";
}
