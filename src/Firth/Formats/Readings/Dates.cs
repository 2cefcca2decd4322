using System.Globalization;

namespace Firth.Formats;

/// <summary>The dates of TMX and of gettext's headers.</summary>
internal static class Dates
{
    private const string Tmx = "yyyyMMdd'T'HHmmss'Z'";

    /// <summary>Null for what is no date, such as a template's <c>YEAR-MO-DA</c>. One without a zone is taken to be in UTC.</summary>
    public static DateTimeOffset? Parse(string? text)
    {
        const DateTimeStyles Style = DateTimeStyles.AssumeUniversal | DateTimeStyles.AllowWhiteSpaces;
        return DateTimeOffset.TryParseExact(text, Tmx, CultureInfo.InvariantCulture, Style, out DateTimeOffset date)
            || text is [_, _, _, _, '-', ..] && DateTimeOffset.TryParse(text, CultureInfo.InvariantCulture, Style, out date)
                ? date
                : null;
    }

    public static string ForTmx(DateTimeOffset date) => date.UtcDateTime.ToString(Tmx, CultureInfo.InvariantCulture);
}
