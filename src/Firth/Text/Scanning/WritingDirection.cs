using System.Text.RegularExpressions;

namespace Firth.Text.Scanning;

/// <summary>The invisible marks that set which way a text runs. They do not hold for a translation that runs the other way.</summary>
internal static partial class WritingDirection
{
    [GeneratedRegex(@"[\u061C\u200E\u200F\u202A-\u202E\u2066-\u2069]")]
    private static partial Regex Mark { get; }

    public static string WithoutMarks(string text) => Mark.Replace(text, "");

    /// <summary>Whether a model word is in Hebrew, Arabic, Syriac, Thaana or one of their neighbours.</summary>
    public static bool IsRightToLeft(string word) => word is [>= '\u0590' and <= '\u08FF', ..];
}
