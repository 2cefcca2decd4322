using System.Globalization;

namespace Firth.Languages;

/// <summary>The forms that a word takes after a number. Every answer is null for a language that CLDR has no rules for.</summary>
internal static class PluralRules
{
    public const string OneAndOther = "nplurals=2; plural=(n != 1);";

    private static readonly CldrTable Cardinals = new("cardinals"), Ordinals = new("ordinals"), PluralForms = new("plural-forms");

    /// <summary>The Plural-Forms field for a gettext template that has none yet.</summary>
    public static string? For(LanguageTag tag) => tag.FindIn(PluralForms)?[0];

    /// <summary>The names of the categories, in the order zero, one, two, few, many, other.</summary>
    public static IReadOnlyList<string>? CategoriesOf(LanguageTag tag, bool ordinal = false) =>
        Read(tag, ordinal)?.Select(category => category.Name).ToArray();

    /// <summary>The category that a number selects. Its trailing zeros count: in English 1 is "one", and 1.0 is "other".</summary>
    public static string? CategoryOf(LanguageTag tag, decimal number, bool ordinal = false) =>
        Read(tag, ordinal)?.First(category => PluralCondition.Holds(category.Condition, number)).Name;

    /// <summary>A few numbers that select a category, whole ones first. None if the language lacks the category.</summary>
    public static IReadOnlyList<decimal>? SamplesOf(LanguageTag tag, string category, bool ordinal = false) =>
        Read(tag, ordinal)?.Where(each => each.Name == category).SelectMany(each => each.Samples.Split(' '))
            .Select(sample => decimal.Parse(sample, CultureInfo.InvariantCulture)).ToArray();

    /// <summary>One number that selects a category. It is zero only if no other does, since "no files" is often worded apart.</summary>
    public static decimal? SampleOf(LanguageTag tag, string category) =>
        SamplesOf(tag, category) is [_, ..] samples ? samples.FirstOrDefault(number => number != 0) : null;

    private static IEnumerable<(string Name, string Condition, string Samples)>? Read(LanguageTag tag, bool ordinal) =>
        tag.FindIn(ordinal ? Ordinals : Cardinals)?.Select(field => field.Split(':')).Select(parts => (parts[0], parts[1], parts[2]));
}
