using Firth.Languages;

namespace Firth.Tests.Languages;

public class LanguageNamesTests
{
    private const string NamesOfRelease1 = """
        af afr afrikaans; am amh amharic; ar ara arabic العربية; az aze azerbaijani; be bel belarusian; bg bul bulgarian български;
        bn ben bengali; bs bos bosnian; ca cat catalan català; cs ces cze czech čeština; cy cym wel welsh cymraeg; da dan danish dansk;
        de deu ger german deutsch allemand alemán; el ell gre greek ελληνικά; en eng english englisch anglais inglés 英文 英语;
        eo epo esperanto; es spa spanish español castellano espagnol spanisch; et est estonian eesti; eu eus baq basque euskara;
        fa fas per persian farsi; fi fin finnish suomi; fr fra fre french français francés französisch; ga gle irish gaeilge;
        gl glg galician galego; gu guj gujarati; ha hau hausa; he heb iw hebrew עברית; hi hin hindi; hr hrv croatian hrvatski;
        hu hun hungarian magyar; hy hye arm armenian; id ind indonesian; ig ibo igbo; is isl ice icelandic íslenska;
        it ita italian italiano italien italienisch; ja jpn japanese 日本語; ka kat geo georgian; kk kaz kazakh; km khm khmer;
        ko kor korean 한국어; lt lit lithuanian; lv lav latvian; mk mkd macedonian; ml mal malayalam; mn mon mongolian; mr mar marathi;
        ms msa malay; mt mlt maltese; my mya burmese; nb nob no nor norwegian norsk bokmål; ne nep nepali; nl nld dut dutch nederlands;
        nn nno nynorsk; pa pan punjabi; pl pol polish polski; pt por portuguese português; ro ron rum romanian română;
        ru rus russian русский; rw kin kinyarwanda; sk slk slo slovak; sl slv slovenian slovene; so som somali; sq sqi alb albanian;
        sr srp serbian; sv swe swedish svenska; sw swa swh swahili kiswahili; ta tam tamil; te tel telugu; th tha thai;
        tl tgl tagalog; tr tur turkish türkçe; uk ukr ukrainian українська; ur urd urdu; uz uzb uzbek; vi vie vietnamese;
        xh xho xhosa; yo yor yoruba; zh zho chi cmn chinese 中文 汉语; zu zul zulu
        """;

    private const string RightToLeftInRelease1 = "acm aeb ajp apc ar arb arc ars ary arz azb bal ckb div dv fa glk he kas ks lrc mzn nqo"
        + " pbt pes pnb prs ps pus sd sdh skr snd syr ug uig ur ydd yi yid";

    [Fact]
    public void Every_name_of_release_1_has_its_code_and_a_plural_rule() => Assert.All(NamesOfRelease1.Split(';'), language =>
    {
        string[] names = language.Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries);
        Assert.All(names, name => Assert.Equal(names[0], LanguageNames.Recognize(name)));
        Assert.NotNull(PluralRules.For(LanguageTag.Parse(names[0])));
    });

    [Fact]
    public void What_release_1_wrote_from_right_to_left_still_is() =>
        Assert.All(RightToLeftInRelease1.Split(' '), code => Assert.True(LanguageTag.Parse(code).IsRightToLeft));

    [Theory]
    [InlineData("kannada", "kn")]
    [InlineData("scottish gaelic", "gd")]
    [InlineData("suomi", "fi")]
    [InlineData("немецкий", "de")]
    [InlineData("isizulu", "zu")]
    public void A_name_that_is_spelled_out_is_recognised(string name, string code) => Assert.Equal(code, LanguageNames.Recognize(name));

    [Fact]
    public void Words_are_not_taken_for_rare_languages() => Assert.All(
        "key note to in as or an ts os io lat doi src ref tag may mac sum bin run root mono latin none all".Split(' '),
        word => Assert.Null(LanguageNames.Recognize(word)));

    [Theory]
    [InlineData("ton", "to", true)]
    [InlineData("fil", "tl", true)]
    [InlineData("arb", "ar", true)]
    [InlineData("tw", "fat", false)]
    [InlineData("prs", "pes", false)]
    public void Aliases_are_one_language_and_relatives_are_not(string first, string second, bool isOne) =>
        Assert.Equal(isOne, LanguageTag.AreOneLanguage(first, second));
}
