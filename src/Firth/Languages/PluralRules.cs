namespace Firth.Languages;

/// <summary>The Plural-Forms field for a template that has none yet.</summary>
internal static class PluralRules
{
    public const string OneAndOther = "nplurals=2; plural=(n != 1);";

    private const string Few = "n%10>=2 && n%10<=4 && (n%100<12 || n%100>14)";

    /// <summary>Returns null for a language whose rule we do not know.</summary>
    public static string? For(LanguageTag tag) => tag.Language switch
    {
        "id" or "ig" or "ja" or "km" or "ko" or "ms" or "my" or "th" or "vi" or "yo" or "zh" => "nplurals=1; plural=0;",
        "pt" when tag.Region == "br" => "nplurals=2; plural=(n > 1);",
        "am" or "fa" or "fr" or "hy" or "pa" or "tl" => "nplurals=2; plural=(n > 1);",
        "is" or "mk" => "nplurals=2; plural=(n%10!=1 || n%100==11);",
        "be" or "bs" or "hr" or "ru" or "sr" or "uk" => $"nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : {Few} ? 1 : 2);",
        "pl" => $"nplurals=3; plural=(n==1 ? 0 : {Few} ? 1 : 2);",
        "cs" or "sk" => "nplurals=3; plural=(n==1 ? 0 : n>=2 && n<=4 ? 1 : 2);",
        "lt" => "nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : n%10>=2 && (n%100<10 || n%100>=20) ? 1 : 2);",
        "lv" => "nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : n!=0 ? 1 : 2);",
        "ro" => "nplurals=3; plural=(n==1 ? 0 : n==0 || (n%100>0 && n%100<20) ? 1 : 2);",
        "ga" => "nplurals=5; plural=(n==1 ? 0 : n==2 ? 1 : n>2 && n<7 ? 2 : n>6 && n<11 ? 3 : 4);",
        "sl" => "nplurals=4; plural=(n%100==1 ? 0 : n%100==2 ? 1 : n%100==3 || n%100==4 ? 2 : 3);",
        "ar" => "nplurals=6; plural=(n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n%100>=3 && n%100<=10 ? 3 : n%100>=11 ? 4 : 5);",
        "cy" or "mt" => null,
        var language => LanguageNames.FindCode(language) is null ? null : OneAndOther,
    };
}
