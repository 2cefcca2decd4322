using Firth.Languages;

namespace Firth.Tests.Languages;

public class LanguageTagTests
{
    [Theory]
    [InlineData("zh_Hans", "zh-Hans", true)]
    [InlineData("zh_Hans", "ZH-cn", true)]
    [InlineData("en-US", "en", true)]
    [InlineData("spa_Latn", "es-419", true)]
    [InlineData("German", "de_DE.UTF-8", true)]
    [InlineData("sr@latin", "sr-Latn-RS", true)]
    [InlineData("zh-Hans", "zh-TW", false)]
    [InlineData("sr@latin", "sr-Cyrl", false)]
    [InlineData("pt-BR", "pt_PT", false)]
    [InlineData("en", "eo", false)]
    public void Tags_fit_unless_they_contradict_each_other(string first, string second, bool fits)
    {
        Assert.Equal(fits, LanguageTag.Parse(first).Fits(LanguageTag.Parse(second)));
        Assert.Equal(fits, LanguageTag.Parse(second).Fits(LanguageTag.Parse(first)));
    }

    [Theory]
    [InlineData("ar_EG", true)]
    [InlineData("Hebrew", true)]
    [InlineData("az-Arab", true)]
    [InlineData("ug-Latn", false)]
    [InlineData("sd@devanagari", false)]
    [InlineData("az", false)]
    [InlineData("", false)]
    public void The_script_gives_the_direction(string tag, bool isRightToLeft) =>
        Assert.Equal(isRightToLeft, LanguageTag.Parse(tag).IsRightToLeft);

    [Theory]
    [InlineData("sr@latin", "sr-Latn")]
    [InlineData("sr_RS.UTF-8@latin", "sr-Latn-RS")]
    [InlineData("ca_ES@valencia", "ca-ES-valencia")]
    [InlineData("pt_BR", "pt-BR")]
    public void A_locale_is_written_as_a_valid_tag(string locale, string tag)
    {
        Assert.Equal(tag, LanguageTag.ForXml(locale));
        Assert.Equal(LanguageTag.Parse(locale), LanguageTag.Parse(tag));
    }
}
