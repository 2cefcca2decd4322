namespace Firth.Text.Scanning;

/// <summary>Habits of a language's writers that hold for all words. The numbers are stored.</summary>
[Flags]
internal enum WritingHabits
{
    None = 0,
    CapitalStartsSentence = 1,
    CurlyApostrophe = 2,
    DottedCapitalI = 4,

    /// <summary>Shortcuts are marked inside words of a script without case, as in Hebrew, and not in brackets after them.</summary>
    CaselessShortcuts = 8,

    /// <summary>The two letters of ij take a capital together, as in Dutch.</summary>
    CapitalIJ = 16,

    /// <summary>What follows a colon is nearly always a sentence, such as someone's words.</summary>
    CapitalAfterColon = 32,
}
