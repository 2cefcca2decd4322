namespace Firth.Formats;

/// <summary>One word line of a CoNLL-U file. A column without a value holds <see cref="Absent"/>.</summary>
internal sealed record ConlluWord(string Form)
{
    public const string Absent = "_";
    public const string NoSpaceAfter = "SpaceAfter=No";
    public const int NoHead = -1;

    public string Lemma { get; init; } = Absent;

    /// <summary>UPOS.</summary>
    public string Tag { get; init; } = Absent;

    /// <summary>XPOS.</summary>
    public string LanguageTag { get; init; } = Absent;

    public string Features { get; init; } = Absent;

    /// <summary>As in the file: the head's position from 1, and 0 for a root. Otherwise <see cref="NoHead"/>.</summary>
    public int Head { get; init; } = NoHead;

    public string Relation { get; init; } = Absent;

    public string EnhancedDependencies { get; init; } = Absent;

    public string Miscellany { get; init; } = Absent;
}

/// <summary>A comment, multiword token or empty node, kept as it was read.</summary>
/// <param name="WordsBefore">How many of the sentence's words come before it.</param>
/// <param name="Text">The whole line.</param>
internal readonly record struct ConlluLine(int WordsBefore, string Text);

/// <summary>A token that is written as one and analysed as several words, such as Spanish "del".</summary>
/// <param name="Form">The token as written.</param>
/// <param name="Start">The position of its first word, from 0.</param>
/// <param name="Length">The number of its words.</param>
internal readonly record struct MultiwordToken(string Form, int Start, int Length);

/// <summary>One sentence of a CoNLL-U file.</summary>
internal sealed record ConlluSentence(IReadOnlyList<ConlluWord> Words)
{
    /// <summary>Every line that is not a word, in order.</summary>
    public IReadOnlyList<ConlluLine> OtherLines { get; init; } = [];

    /// <summary>What the range lines among <see cref="OtherLines"/> say.</summary>
    public IReadOnlyList<MultiwordToken> MultiwordTokens { get; init; } = [];
}
