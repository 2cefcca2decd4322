namespace Firth.Lexicons.Ranking;

/// <summary>What the ranker may go by, besides the words within two places of each word.</summary>
[Flags]
internal enum Evidence
{
    None = 0,

    /// <summary>How near each target word is to other source words.</summary>
    Hubness = 1,

    /// <summary>The word on each side, a wide window and, if both texts are parsed, dependencies.</summary>
    MoreViews = 2,

    Frequency = 4,

    /// <summary>Parts of speech, if both texts are parsed, or else induced word classes.</summary>
    Tags = 8,

    /// <summary>Further rounds, with the confident guesses in the dictionary.</summary>
    SelfLearning = 16,

    /// <summary>Everything that reads a word's letters: cognates, relatives and endings.</summary>
    Spelling = 32,

    All = Hubness | MoreViews | Frequency | Tags | SelfLearning | Spelling,
}
