using System.Globalization;
using Firth.Languages;

namespace Firth.Tests.Languages;

public class PluralRulesTests
{
    [Theory]
    [InlineData("en", false, "one other")]
    [InlineData("en", true, "one two few other")]
    [InlineData("ru_RU", false, "one few many other")]
    [InlineData("ar", false, "zero one two few many other")]
    [InlineData("zh-TW", false, "other")]
    [InlineData("Tagalog", true, "one other")]
    public void Categories_come_in_their_usual_order(string tag, bool ordinal, string categories) =>
        Assert.Equal(categories.Split(' '), PluralRules.CategoriesOf(LanguageTag.Parse(tag), ordinal));

    [Theory]
    [InlineData("en", "1", "one")]
    [InlineData("en", "1.0", "other")]
    [InlineData("ru", "-21", "one")]
    [InlineData("ru", "112", "many")]
    [InlineData("ru", "1.5", "other")]
    [InlineData("hr", "0.21", "one")]
    [InlineData("fr", "2000000", "many")]
    [InlineData("pt", "0", "one")]
    [InlineData("pt-PT", "0", "other")]
    [InlineData("xx", "1", null)]
    public void A_number_selects_its_category(string tag, string number, string? category) =>
        Assert.Equal(category, PluralRules.CategoryOf(LanguageTag.Parse(tag), decimal.Parse(number, CultureInfo.InvariantCulture)));

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_samples_of_every_language_select_their_categories(bool ordinal)
    {
        IEnumerable<char> letters = Enumerable.Range('a', 26).Select(letter => (char)letter);
        var samples = (
            from tag in letters.SelectMany(first => letters.Select(second => LanguageTag.Parse($"{first}{second}")))
            from category in PluralRules.CategoriesOf(tag, ordinal) ?? []
            from number in PluralRules.SamplesOf(tag, category, ordinal)!
            select (tag, category, number)).ToList();

        Assert.True(samples.Count > 400);
        Assert.All(samples, sample => Assert.Equal(sample.category, PluralRules.CategoryOf(sample.tag, sample.number, ordinal)));
    }

    [Theory]
    [InlineData("ja", "nplurals=1; plural=0;")]
    [InlineData("es", PluralRules.OneAndOther)]
    [InlineData("pt", PluralRules.OneAndOther)]
    [InlineData("pt_BR", "nplurals=2; plural=(n > 1);")]
    [InlineData("fr", "nplurals=2; plural=(n > 1);")]
    [InlineData("is", "nplurals=2; plural=(n%10==1 && n%100!=11 ? 0 : 1);")]
    [InlineData("ru", "nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<12 || n%100>14) ? 1 : 2);")]
    [InlineData("cy", "nplurals=6; plural=(n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n==3 ? 3 : n==6 ? 4 : 5);")]
    [InlineData("xx", null)]
    public void Gettext_gets_the_forms_of_whole_numbers(string tag, string? field) =>
        Assert.Equal(field, PluralRules.For(LanguageTag.Parse(tag)));
}
