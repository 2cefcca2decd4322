using System.Collections.Frozen;

namespace Firth.Languages;

/// <summary>
/// What people and tools call the commoner languages. The system's own list is not used, because it differs between machines.
/// A language that is missing here still matches by its tag.
/// </summary>
internal static class LanguageNames
{
    private const string Names = """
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

    private static readonly FrozenDictionary<string, string> Codes = Names.Split(';')
        .Select(language => language.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries))
        .SelectMany(names => names.Select(name => KeyValuePair.Create(name, names[0])))
        .ToFrozenDictionary();

    /// <summary>The two-letter code for a code or name in lower case.</summary>
    public static string? FindCode(string name) => Codes.GetValueOrDefault(name);
}
