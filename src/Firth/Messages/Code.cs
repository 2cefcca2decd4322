namespace Firth.Messages;

/// <summary>What a code is to its sentence.</summary>
internal enum CodeRole
{
    /// <summary>Stands for a word that a program fills in, or that must stay as typed: <c>%s</c>, <c>@name</c>, a code span.</summary>
    Variable,

    /// <summary>A URL, an e-mail address or a path.</summary>
    Address,

    /// <summary>A command-line option.</summary>
    Option,

    /// <summary>A character written in code, which keeps its spelling: <c>&amp;amp;</c>, <c>%%</c>.</summary>
    Entity,

    /// <summary>Ordinary text in disguise, as Java's <c>''</c> is. It is read as its <see cref="Code.Meaning"/>.</summary>
    Escape,

    /// <summary>The first of a pair that encloses words.</summary>
    Opening,

    Closing,

    /// <summary>Formatting or an anchor without a partner. The sentence reads well without it.</summary>
    Markup,

    /// <summary>A line break or tab written in code. It takes the place of the space between two words.</summary>
    Break,
}

/// <summary>Whether a code may change places with others of its like.</summary>
internal enum CodeOrder
{
    Free,

    /// <summary>It may be filled in by position, for all the file says. Only an approved translation moves it.</summary>
    Doubtful,

    /// <summary>It is filled in by position, as <c>%s</c> is, or the file forbids moving it.</summary>
    Fixed,

    /// <summary>It opens or closes something, but has no partner that it nests with. Such halves keep their order.</summary>
    Half,
}

/// <summary>A value that a program passes to a message.</summary>
/// <param name="Name">Its name or number, or nothing for the next one in line.</param>
/// <param name="Type">What it must be, in any spelling that is the same for interchangeable directives.</param>
internal readonly record struct Argument(string Name, string Type = "")
{
    /// <summary>The type of one that a program finds by its very spelling, as Laravel does for <c>:name</c>.</summary>
    public const string Verbatim = "verbatim";
}

/// <summary>A part of a segment that is not language, and that a translation must hold exactly once.</summary>
/// <param name="Role">What it is to its sentence.</param>
/// <param name="Spelling">How it was written.</param>
internal sealed record Code(CodeRole Role, string Spelling)
{
    /// <summary>Its offset in the segment's text. <see cref="SegmentBuilder"/> sets it.</summary>
    public int Start { get; init; }

    public int End => Start + Spelling.Length;

    /// <summary>The index among the segment's codes of the other half of its pair, or -1. <see cref="SegmentBuilder"/> sets it.</summary>
    public int Partner { get; init; } = -1;

    /// <summary>The values that it shows.</summary>
    public Argument[] Arguments { get; init; } = [];

    public CodeOrder Order { get; init; }

    /// <summary>What an <see cref="CodeRole.Escape"/> stands for, or the text that a file's own code holds.</summary>
    public string Meaning { get; init; } = "";

    /// <summary>The texts inside it, of which a program shows one.</summary>
    public Choice? Choice { get; init; }

    /// <summary>Whether it is the markup of the file that it came from, and so is written back without that file's escaping.</summary>
    public bool IsNative { get; init; }

    /// <summary>Whether it was found in the text as a tag of HTML or XML, whatever role that gave it.</summary>
    public bool IsTag { get; init; }

    /// <summary>Whether only its spacing told if it stands for a word.</summary>
    public bool IsGuess { get; init; }

    /// <summary>Whether it takes a word's place in the sentence.</summary>
    public bool IsWord => Role is CodeRole.Variable or CodeRole.Address or CodeRole.Option or CodeRole.Entity;
}
