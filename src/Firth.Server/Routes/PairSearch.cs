using System.Globalization;
using System.Text;

namespace Firth.Server.Routes;

/// <summary>Searches pairs as a person expects: for a part of either side, ignoring case, accents and the shape of quotes.</summary>
internal static class PairSearch
{
    private const CompareOptions Loosely = CompareOptions.IgnoreCase | CompareOptions.IgnoreNonSpace;

    private static CompareInfo Comparer => CultureInfo.InvariantCulture.CompareInfo;

    /// <summary>Without a query, every pair matches.</summary>
    public static bool Matches(string? query, string source, string target) =>
        query is null || Holds(source, query) || Holds(target, query);

    /// <summary>Whether the query is the whole of one side.</summary>
    public static bool MatchesWhole(string query, string source, string target) => Is(source, query) || Is(target, query);

    private static bool Holds(string text, string query) => Comparer.IndexOf(AsTyped(text), AsTyped(query), Loosely) >= 0;

    private static bool Is(string text, string query) => Comparer.Compare(AsTyped(text), AsTyped(query), Loosely) == 0;

    /// <summary>With the signs that any keyboard has in place of a typesetter's.</summary>
    private static string AsTyped(string text) => Ascii.IsValid(text) ? text : string.Concat(text.Select(sign => sign switch
    {
        '’' or '‘' or 'ʼ' or 'ʻ' or '´' => '\'',
        '“' or '”' or '„' => '"',
        '\u2010' or '\u2011' => '-',
        '\u00A0' or '\u202F' => ' ',
        _ => sign,
    }));
}
