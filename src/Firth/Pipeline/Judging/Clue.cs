namespace Firth.Pipeline.Judging;

/// <summary>
/// What tells whether a translation is right. Models store the names. A draft has the first kinds, an exact match the rest.
/// </summary>
internal enum Clue
{
    Draft,
    DraftPosterior,
    DraftOdds,
    DraftWords,
    DraftWeakestWord,
    DraftLength,
    DraftIsOneWord,
    DraftShortcut,
    DraftShortcutInside,
    DraftWarnings,
    DraftUnknownWords,
    DraftCopiedWords,
    DraftSimilarity,
    DraftIsRepair,
    DraftPhrases,
    DraftNearNgrams,
    DraftEndsSentence,

    Match,
    MatchSubjects,
    MatchDisputingSubjects,
    MatchShare,
    MatchVerbatimShare,
    MatchIsFitted,
    MatchShortcut,
    MatchShortcutFitted,
    MatchShortcutInside,
    MatchPosterior,
    MatchOdds,
    MatchIsDrafted,
    MatchWords,
    MatchLength,
    MatchTrust,
    MatchIsCopy,
    MatchContext,
}
