using Firth.Languages;

namespace Firth.Messages.Syntaxes;

/// <summary>Gives a plural choice the branches that another language needs. A language that CLDR lacks keeps the source's.</summary>
internal static class PluralBranches
{
    private const string One = "one", Other = "other";

    public static bool IsCategory(string key) => key is "zero" or One or "two" or "few" or "many" or Other;

    /// <summary>The branches for exact numbers, then one for each of the language's categories.</summary>
    /// <param name="branches">The source's, among them <c>other</c>, which stands in for those that it lacks.</param>
    /// <param name="language">The language of the translation.</param>
    /// <param name="ordinal">Whether the number is a rank.</param>
    /// <param name="exactlyOne">The key of a branch for just one thing.</param>
    public static IEnumerable<Branch> ByCategory(Branch[] branches, LanguageTag language, bool ordinal, string exactlyOne)
    {
        if (PluralRules.CategoriesOf(language, ordinal) is not { } categories)
            return branches;
        Branch other = Find(Other)!;
        List<Branch> adapted = [.. branches.Where(branch => !IsCategory(branch.Key))];
        Branch? singular = Find(One);
        if (!ordinal && IsJustOne(language))
        {
            singular ??= Find(exactlyOne);
        }
        else if (!ordinal && singular is not null && singular.CountVariables() < other.CountVariables())
        {
            // "One file" cannot stand for 0 or 21 files.
            if (Find(exactlyOne) is null)
                adapted.Add(singular with { Key = exactlyOne });
            singular = null;
        }
        adapted.AddRange(categories.Select(category => ((category == One ? singular : Find(category)) ?? other) with
        {
            Key = category,
            Count = ordinal ? null : PluralRules.SampleOf(language, category),
        }));
        return adapted;

        Branch? Find(string key) => Array.Find(branches, branch => branch.Key == key);
    }

    /// <summary>One form for each category of everyday whole numbers, which is how gettext, Laravel and Symfony count.</summary>
    public static IEnumerable<Branch> ByPosition(Branch singular, Branch plural, LanguageTag language)
    {
        if (PluralRules.CategoriesOf(language) is not { } categories)
            return [singular, plural];
        bool singularFits = singular.CountVariables() >= plural.CountVariables() || WholeSamples(language, One).All(number => number <= 1);
        return categories.Where(category => WholeSamples(language, category).Any(number => number < 1000))
            .Select(category => (category == One && singularFits ? singular : plural) with
            {
                Count = PluralRules.SampleOf(language, category),
            });
    }

    private static bool IsJustOne(LanguageTag language) => WholeSamples(language, One).SequenceEqual([1]);

    private static IEnumerable<decimal> WholeSamples(LanguageTag language, string category) =>
        (PluralRules.SamplesOf(language, category) ?? []).Where(number => number.Scale == 0);
}
