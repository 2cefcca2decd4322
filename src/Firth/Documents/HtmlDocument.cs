using System.Collections.Frozen;
using System.Net;
using System.Text.RegularExpressions;
using Firth.Messages;
using Firth.Text.Scanning;
using Step = (Firth.Documents.HtmlToken Token, int End, bool IsProtected);

namespace Firth.Documents;

/// <summary>
/// Translates what a reader of an HTML page sees. Inline elements travel within their sentence; any other ends a passage.
/// </summary>
internal sealed partial class HtmlDocument
{
    private static readonly FrozenSet<string> Inline = Names(
        "a abbr acronym b bdi bdo big cite code data del dfn em font i img input ins kbd mark math nobr q rb ruby s samp small span "
        + "strike strong sub sup svg time tt u var wbr");

    private static readonly FrozenSet<string> Void = Names("area base br col embed hr img input link meta param source track wbr");
    private static readonly FrozenSet<string> Untranslated = Names("code kbd math pre samp svg tt var");
    private static readonly FrozenSet<string> Pictures = Names("img input svg");
    private static readonly FrozenSet<string> EndedByTheirLike = Names("dd dt li option p td th tr");

    private readonly string _text;
    private readonly Drafter _drafter;
    private readonly List<HtmlToken> _tokens;
    private readonly Edits _edits;
    private readonly HtmlLanguage _language;

    // A character that the page writes as an entity is written so in the drafts too.
    private readonly Dictionary<char, string> _spellings = new() { ['&'] = "&amp;", ['<'] = "&lt;", ['>'] = "&gt;" };

    private HtmlDocument(string text, Drafter drafter)
    {
        (_text, _drafter, _tokens, _edits) = (text, drafter, HtmlScanner.Scan(text), new(text));
        _language = new(_tokens, drafter.From, drafter.To);
    }

    /// <summary>The start tags of the elements that are translated.</summary>
    private IEnumerable<HtmlToken> OpenTags =>
        Walk().Where(step => !step.IsProtected && step.Token.Kind == HtmlTokenKind.StartTag).Select(step => step.Token);

    /// <summary>
    /// Attributes go before text, so that the tags which then travel within sentences are finished. Marks of language go last, since
    /// they say what to translate.
    /// </summary>
    public static string Translate(string text, Drafter drafter)
    {
        var original = new HtmlDocument(text, drafter);
        drafter.CheckLanguages(original._language.Stated, null);
        return new HtmlDocument(new HtmlDocument(original.TranslateAttributes(), drafter).TranslateText(), drafter).MarkLanguage();
    }

    private string TranslateAttributes()
    {
        List<(int Start, int End, Passage Passage)> values = [];
        foreach (HtmlToken tag in OpenTags)
        {
            foreach (HtmlAttribute attribute in tag.Attributes!.Where(attribute => attribute.Value != "" && IsShown(tag, attribute.Name)))
                values.Add((attribute.Start, attribute.End, ToPassage(attribute)));
        }

        return Apply(values, value => Escape(value).Replace("\"", "&quot;"), quote: "\"");
    }

    private string TranslateText()
    {
        List<(int Start, int End, Passage Passage)> passages = [];
        (PassageBuilder passage, int start) = (new(LineBreaks.Spaces), 0);
        foreach ((HtmlToken token, int end, bool isProtected) in WithoutReadingAids(Walk()))
        {
            string markup = _text[token.Start..end];
            if (token.Kind == HtmlTokenKind.Text)
            {
                AddText(markup, passage);
            }
            else if (token.Kind == HtmlTokenKind.Opaque && start < token.Start)
            {
                passage.Single(markup);
            }
            else if (token.Kind == HtmlTokenKind.Opaque || !IsInline(token))
            {
                passages.Add((start, token.Start, passage.Build()));
                (passage, start) = (new(LineBreaks.Spaces), end);
            }
            else if (Pictures.Contains(token.Name) && token.Kind == HtmlTokenKind.StartTag)
            {
                passage.Single(new Code(CodeRole.Variable, markup) { IsGuess = true });
            }
            else if (isProtected || IsEmptyElement(token))
            {
                passage.Single(markup, HasText(markup) ? CodeRole.Variable : CodeRole.Markup);
            }
            else if (token.Kind == HtmlTokenKind.StartTag)
            {
                passage.Open(token.Name, markup);
            }
            else
            {
                passage.Close(token.Name, markup);
            }
        }

        passages.Add((start, _text.Length, passage.Build()));
        return Apply(passages, Escape, quote: "");
    }

    private string MarkLanguage()
    {
        foreach (HtmlToken tag in OpenTags)
            _language.Mark(tag, _edits);
        return _edits.Apply();
    }

    private string Apply(List<(int Start, int End, Passage Passage)> places, Func<string, string> escape, string quote)
    {
        places.RemoveAll(place => !place.Passage.Segment.HasWords());
        string?[] drafts = _drafter.Draft([.. places.Select(place => place.Passage)], escape);
        foreach (((int start, int end, Passage passage), string? markup) in places.Zip(drafts))
        {
            if (_drafter.Count(markup is not null, () => _text.AsSpan(0, start).Count('\n') + 1) && markup != passage.Segment.Write(escape))
                _edits.Replace(start, end, quote + markup + quote);
        }

        return _edits.Apply();
    }

    /// <summary>The tokens, with each element that must not be translated taken as one.</summary>
    private IEnumerable<Step> Walk()
    {
        for (int index = 0; index < _tokens.Count; index++)
        {
            HtmlToken token = _tokens[index];
            bool isProtected = token.Kind == HtmlTokenKind.StartTag && IsProtected(token);
            if (isProtected && !IsEmptyElement(token))
                index = LastTokenOf(index);
            yield return (token, _tokens[index].End, isProtected);
        }
    }

    /// <summary>
    /// Leaves out ruby, which tells how the source's words are read, and hints where to break one. Neither holds for a translation,
    /// and both cut words in two.
    /// </summary>
    private IEnumerable<Step> WithoutReadingAids(IEnumerable<Step> steps)
    {
        bool isReading = false;
        foreach (Step step in steps)
        {
            HtmlToken token = step.Token;
            bool isRuby = token.Name is "rp" or "rt" or "rtc" || token.Name is "ruby" or "rb" && !step.IsProtected;
            if (isRuby)
                isReading = token is { Kind: HtmlTokenKind.StartTag, Name: "rp" or "rt" or "rtc" } && !step.IsProtected;
            else if (token.Name != "" && !IsInline(token))
                isReading = false;

            bool cutsWord = token.Name == "wbr"
                && char.IsLetter(_text.AsSpan().At(token.Start - 1)) && char.IsLetter(_text.AsSpan().At(token.End));
            if (!isRuby && !isReading && !cutsWord)
                yield return step;
        }
    }

    /// <summary>An element that lacks its end tag stops where its parent does, or where the next of its kind starts.</summary>
    private int LastTokenOf(int element)
    {
        string name = _tokens[element].Name;
        Dictionary<string, int> open = [];
        for (int index = element + 1, containers = 0; index < _tokens.Count; index++)
        {
            HtmlToken token = _tokens[index];
            int step = token.Kind == HtmlTokenKind.EndTag ? -1 : 1;
            if (token.Kind is HtmlTokenKind.Text or HtmlTokenKind.Opaque || IsEmptyElement(token))
                continue;
            if (step < 0 && open.GetValueOrDefault(token.Name) == 0)
                return token.Name == name ? index : index - 1;
            if (step > 0 && token.Name == name && containers == 0 && EndedByTheirLike.Contains(name))
                return index - 1;
            open[token.Name] = open.GetValueOrDefault(token.Name) + step;
            containers += EndedByTheirLike.Contains(token.Name) ? 0 : step;
        }

        return _tokens.Count - 1;
    }

    /// <summary>A line break lies within a sentence only if what follows goes on in lower case.</summary>
    private bool IsInline(HtmlToken tag) =>
        tag.Name == "br" ? _text.AsSpan(tag.End).TrimStart() is [var next, ..] && char.IsLower(next) : Inline.Contains(tag.Name);

    private static bool HasText(string markup) => HtmlScanner.Scan(markup)
        .Exists(token => token.Kind == HtmlTokenKind.Text && !markup.AsSpan(token.Start..token.End).IsWhiteSpace());

    private bool IsProtected(HtmlToken tag) => Untranslated.Contains(tag.Name) || _language.IsForeign(tag)
        || "no".Equals(tag["translate"], StringComparison.OrdinalIgnoreCase)
        || tag["class"]?.Split(' ').Contains("notranslate") == true;

    /// <summary>The last slash of <c>&lt;a href=/&gt;</c> belongs to the address.</summary>
    private bool IsEmptyElement(HtmlToken tag) => Void.Contains(tag.Name)
        || _text[tag.End - 2] == '/' && tag.Attributes!.All(attribute => attribute.End < tag.End - 1);

    private static bool IsShown(HtmlToken tag, string attribute) => attribute switch
    {
        "alt" or "title" or "placeholder" or "aria-label" => tag.Name is not ("link" or "style"),
        "label" => tag.Name is "option" or "optgroup",
        "value" => tag.Name == "input" && tag["name"] is null && tag["type"]?.ToLowerInvariant() is "submit" or "button" or "reset",
        "content" => tag.Name == "meta"
            && (tag["name"] ?? tag["property"])?.ToLowerInvariant() is "description" or "og:title" or "og:description",
        _ => false,
    };

    private Passage ToPassage(HtmlAttribute attribute)
    {
        var passage = new PassageBuilder(LineBreaks.Spaces);
        int quote = _text[attribute.Start] is '"' or '\'' ? 1 : 0;
        AddText(_text[(attribute.Start + quote)..(attribute.End - quote)], passage);
        return passage.Build();
    }

    /// <summary>An entity that .NET does not know travels as a code, so that it is neither translated nor escaped.</summary>
    private void AddText(string markup, PassageBuilder passage)
    {
        foreach (string part in Entity().Split(markup))
        {
            string text = WebUtility.HtmlDecode(part);
            if (Entity().IsMatch(part) && (text == part || text is [>= '\u0080' and <= '\u009F']))
                passage.Single(part);
            else
                passage.Text(text);
            if (text is [> '\u009F'] && text != part)
                _spellings.TryAdd(text[0], part);
        }
    }

    private string Escape(string text) =>
        string.Concat(text.Select(character => _spellings.GetValueOrDefault(character) ?? $"{character}"));

    private static FrozenSet<string> Names(string list) => list.Split(' ').ToFrozenSet();

    [GeneratedRegex("(&#?[A-Za-z0-9]{1,32};|&(?:nbsp|amp|copy|lt|gt|quot)(?![A-Za-z0-9=]))")]
    private static partial Regex Entity();
}
