namespace Firth.Languages;

/// <summary>What people and tools call languages. A language that is missing here still matches by its tag.</summary>
internal static class LanguageNames
{
    private static readonly CldrTable Names = new("names");

    /// <summary>The shortest code for a code or name in lower case.</summary>
    public static string? FindCode(string name) => Names.Find(name)?[0];

    /// <summary>
    /// The same for text that need not name a language at all, as a heading. The codes and names of rarer languages are not taken,
    /// since so many of them are also words: "to", "lat", "mono".
    /// </summary>
    public static string? Recognize(string text) => Names.Find(text) is [var code] ? code : null;
}
