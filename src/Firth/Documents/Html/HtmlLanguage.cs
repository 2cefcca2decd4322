using System.Text.RegularExpressions;
using Firth.Languages;

namespace Firth.Documents;

/// <summary>What a page says about its language: which parts are in another, and what must change when it is translated.</summary>
internal sealed partial class HtmlLanguage(List<HtmlToken> tokens, string from, string to)
{
    /// <summary>The language that the page as a whole is marked as, if any.</summary>
    public string? Stated { get; } = tokens.Where(IsWholePage).Select(LanguageOf).LastOrDefault(language => language is not null);

    /// <summary>Whether an element is marked as neither the source language nor the page's, as a quotation may be.</summary>
    public bool IsForeign(HtmlToken tag) => !IsWholePage(tag) && LanguageOf(tag) is { } language
        && !LanguageTag.AreOneLanguage(language, from) && !LanguageTag.AreOneLanguage(language, Stated ?? from);

    /// <summary>Gives a translated element's start tag the target's language, and the page the target's direction.</summary>
    public void Mark(HtmlToken tag, Edits edits)
    {
        (string direction, string opposite) = LanguageTag.Parse(to).IsRightToLeft ? ("rtl", "ltr") : ("ltr", "rtl");
        foreach (HtmlAttribute attribute in tag.Attributes!.Where(attribute => attribute.Value != ""))
        {
            if (attribute.Name is "lang" or "xml:lang" && (tag.Name == "html" || LanguageOf(tag) is not null))
                edits.Replace(attribute.Start, attribute.End, $"\"{LanguageTag.ForXml(to)}\"");
            else if (attribute.Name == "dir" && IsWholePage(tag) && attribute.Value.Equals(opposite, StringComparison.OrdinalIgnoreCase))
                edits.Replace(attribute.Start, attribute.End, $"\"{direction}\"");
        }

        if (tag.Name == "html" && direction == "rtl" && tag["dir"] is null)
            edits.Insert(tag.Start + "<html".Length, " dir=\"rtl\"");
    }

    private static bool IsWholePage(HtmlToken tag) => tag is { Kind: HtmlTokenKind.StartTag, Name: "html" or "body" };

    private static string? LanguageOf(HtmlToken tag) =>
        (tag["lang"] ?? tag["xml:lang"]) is { } value && Tag().IsMatch(value) ? value : null;

    // Neither a template's {{ lang }} nor the tags for "undetermined" and "several" name a language.
    [GeneratedRegex(@"\A(?!und|mul)[A-Za-z]{2,3}([-_][A-Za-z0-9]+)*\z")]
    private static partial Regex Tag();
}
