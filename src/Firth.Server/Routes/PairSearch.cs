using System.Globalization;

namespace Firth.Server.Routes;

/// <summary>Searches pairs as a person expects: for a part of either side, ignoring case and accents.</summary>
internal static class PairSearch
{
    private const CompareOptions Loosely = CompareOptions.IgnoreCase | CompareOptions.IgnoreNonSpace;

    private static CompareInfo Comparer => CultureInfo.InvariantCulture.CompareInfo;

    /// <summary>Without a query, every pair matches.</summary>
    public static bool Matches(string? query, string source, string target) =>
        query is null || Comparer.IndexOf(source, query, Loosely) >= 0 || Comparer.IndexOf(target, query, Loosely) >= 0;

    /// <summary>Whether the query is the whole of one side.</summary>
    public static bool MatchesWhole(string? query, string source, string target) =>
        Comparer.Compare(source, query, Loosely) == 0 || Comparer.Compare(target, query, Loosely) == 0;
}
