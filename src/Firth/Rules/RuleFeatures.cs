namespace Firth.Rules;

/// <summary>The names of a trained table's features, in the order of its columns.</summary>
internal static class RuleFeatures
{
    public const string TargetGivenSource = "target-given-source";
    public const string SourceGivenTarget = "source-given-target";
    public const string LexicalTargetGivenSource = "lexical-target-given-source";
    public const string LexicalSourceGivenTarget = "lexical-source-given-target";
    public const string SeenOnce = "seen-once";
    public const string SeenTwice = "seen-twice";
    public const string SeenThrice = "seen-thrice";
    public const string UnlinkedSource = "unlinked-source-words";
    public const string UnlinkedTarget = "unlinked-target-words";
    public const string OneGap = "one-gap";
    public const string TwoGaps = "two-gaps";
    public const string Reorders = "reorders-gaps";

    public static IReadOnlyList<string> OfPhrases { get; } =
    [
        TargetGivenSource, SourceGivenTarget, LexicalTargetGivenSource, LexicalSourceGivenTarget,
        SeenOnce, SeenTwice, SeenThrice, UnlinkedSource, UnlinkedTarget,
    ];

    public static IReadOnlyList<string> OfHierarchicalRules { get; } = [.. OfPhrases, OneGap, TwoGaps, Reorders];
}
