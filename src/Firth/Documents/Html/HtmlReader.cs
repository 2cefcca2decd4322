using System.Collections.Frozen;
using Firth.Messages;
using Firth.Text.Scanning;
using Step = (Firth.Documents.HtmlToken Token, int End, bool IsProtected);

namespace Firth.Documents;

/// <summary>Finds what a reader of an HTML page sees. Inline elements travel within their sentence; any other ends a passage.</summary>
internal sealed class HtmlReader
{
    private static readonly FrozenSet<string> Inline = Names(
        "a abbr acronym b bdi bdo big cite code data del dfn em font i img input ins kbd mark math nobr q rb ruby s samp small span "
        + "strike strong sub sup svg time tt u var wbr");

    private static readonly FrozenSet<string> Untranslated = Names("code kbd math pre samp svg tt var");
    private static readonly FrozenSet<string> Pictures = Names("img input svg");

    private readonly TextDocument _document;
    private readonly List<HtmlToken> _tokens;
    private readonly HtmlEntities _entities = new();
    private readonly int _start, _end;
    private readonly int[] _parents;

    // By token: whether it is to be translated, whether it holds any that is, and the last token inside it.
    private readonly bool[] _translates, _holdsTranslated;
    private readonly int[] _lastInside;

    /// <summary>For a stretch of a document.</summary>
    public HtmlReader(TextDocument document, int start, int end)
    {
        (_document, _start, _end, _tokens) = (document, start, end, HtmlScanner.Scan(document.Text, start, end));
        Language = new(_tokens, document.File.From, document.File.To);
        _parents = HtmlTree.Parents(_tokens, document);
        (_translates, _holdsTranslated, _lastInside) =
            (new bool[_tokens.Count], new bool[_tokens.Count], [.. Enumerable.Range(0, _tokens.Count)]);
        for (int index = 0; index < _tokens.Count; index++)
            _translates[index] = Translates(_tokens[index]) ?? (_parents[index] < 0 || _translates[_parents[index]]);
        for (int index = _tokens.Count - 1; index >= 0; index--)
        {
            if (_parents[index] is >= 0 and int parent)
            {
                _holdsTranslated[parent] |= _translates[index] || _holdsTranslated[index];
                _lastInside[parent] = Math.Max(_lastInside[parent], _lastInside[index]);
            }
        }
    }

    public HtmlLanguage Language { get; }

    /// <summary>Whether the first tag must stay alone on its line, which is what makes some stretches of Markdown HTML.</summary>
    public bool KeepsFirstLine { get; init; }

    private string Text => _document.Text;

    /// <summary>The start tags of the elements that are translated.</summary>
    private IEnumerable<HtmlToken> OpenTags => _tokens.Where((token, index) => token.Kind == HtmlTokenKind.StartTag && _translates[index]);

    public void Read()
    {
        foreach (HtmlToken tag in OpenTags)
        {
            foreach (HtmlAttribute attribute in tag.Attributes!.Where(attribute => attribute.Value != "" && IsShown(tag, attribute.Name)))
                AddAttribute(attribute);
        }

        (PassageBuilder passage, int start, HtmlToken? opener) = (new(LineBreaks.Spaces), _start, null);
        foreach ((HtmlToken token, int end, bool isProtected) in WithoutReadingAids(Walk()))
        {
            bool isBlock = token.Kind == HtmlTokenKind.Opaque ? start == token.Start : token.Kind != HtmlTokenKind.Text && !IsInline(token);
            if (isBlock || KeepsFirstLine && token.Start == _start)
            {
                AddPassage(passage.Build(), start, token.Start, opener);
                (passage, start, opener) = (new(LineBreaks.Spaces), end, token);
            }
            else
            {
                AddInline(token, Text[token.Start..end], isProtected, passage);
            }
        }

        AddPassage(passage.Build(), start, _end, opener);
    }

    public void MarkLanguage(Edits edits)
    {
        foreach (HtmlToken tag in OpenTags)
            Language.Mark(tag, edits);
    }

    private static bool IsShown(HtmlToken tag, string attribute) => attribute switch
    {
        "alt" or "title" or "placeholder" or "aria-label" => tag.Name is not ("link" or "style"),
        "label" => tag.Name is "option" or "optgroup" or "track",
        "abbr" => tag.Name == "th",
        "value" => tag.Name == "input" && tag["name"] is null && tag["type"]?.ToLowerInvariant() is "submit" or "button" or "reset",
        "content" => tag.Name == "meta"
            && (tag["name"] ?? tag["property"])?.ToLowerInvariant() is "description" or "og:title" or "og:description",
        _ => false,
    };

    private static bool HasText(string markup) => HtmlScanner.Scan(markup, 0, markup.Length)
        .Exists(token => token.Kind == HtmlTokenKind.Text && !markup.AsSpan(token.Start..token.End).IsWhiteSpace());

    private static FrozenSet<string> Names(string list) => list.Split(' ').ToFrozenSet();

    /// <summary>What an element says of itself and its content, unless it leaves that to its parent.</summary>
    private bool? Translates(HtmlToken tag) => tag.Kind != HtmlTokenKind.StartTag ? null : tag["translate"]?.ToLowerInvariant() switch
    {
        "yes" or "" => true,
        "no" => false,
        _ when Untranslated.Contains(tag.Name) || Language.IsForeign(tag) => false,
        _ => tag["class"]?.Split([' ', '\t', '\r', '\n', '\f']).Contains("notranslate") == true ? false : null,
    };

    private void AddInline(HtmlToken token, string markup, bool isProtected, PassageBuilder passage)
    {
        if (token.Kind == HtmlTokenKind.Text && isProtected)
            passage.Protected(markup, text => text);
        else if (token.Kind == HtmlTokenKind.Text)
            _entities.AddText(markup, passage);
        else if (token.Kind == HtmlTokenKind.Opaque)
            passage.Single(markup);
        else if (token.Kind == HtmlTokenKind.EndTag)
            passage.Close(token.Name, markup);
        else if (Pictures.Contains(token.Name))
            passage.Single(new Code(CodeRole.Variable, markup) { IsGuess = true });
        else if (isProtected || token.IsVoid || token.ClosesItself)
            passage.Single(markup, HasText(markup) ? CodeRole.Variable : CodeRole.Markup);
        else
            passage.Open(token.Name, markup);
    }

    private void AddPassage(Passage passage, int start, int end, HtmlToken? opener)
    {
        if (opener is not { Kind: HtmlTokenKind.StartTag, Name: "option" } option || option["value"] is not null || !passage.HasWords())
        {
            _document.AddProse(passage, start, end, draft => draft.Write(_entities.Escape));
            return;
        }

        // A form submits the text of an option that has no value, and its server expects the source's.
        _document.Add(new(passage) { Line = _document.LineOf(start) }, start, (translation, edits) =>
        {
            edits.Insert(option.Start + "<option".Length, $" value={Quote(new(passage.PlainText()))}");
            edits.Replace(start, end, translation.Forms[0].Write(_entities.Escape));
        });
    }

    private void AddAttribute(HtmlAttribute attribute)
    {
        var passage = new PassageBuilder(LineBreaks.Spaces);
        int quote = Text[attribute.Start] is '"' or '\'' ? 1 : 0;
        _entities.AddText(Text[(attribute.Start + quote)..(attribute.End - quote)], passage, inAttribute: true);
        _document.AddProse(passage.Build(), attribute.Start, attribute.End, Quote);
    }

    private string Quote(Segment value) => $"\"{value.Write(text => _entities.Escape(text).Replace("\"", "&quot;"))}\"";

    /// <summary>The tokens, with each element of which nothing is translated taken as one.</summary>
    private IEnumerable<Step> Walk()
    {
        for (int index = 0; index < _tokens.Count; index++)
        {
            HtmlToken token = _tokens[index];
            bool isProtected = !_translates[index] && !_holdsTranslated[index];
            if (isProtected && token is { Kind: HtmlTokenKind.StartTag, IsVoid: false, ClosesItself: false })
                index = LastTokenOf(index);
            yield return (token, _tokens[index].End, isProtected);
        }
    }

    /// <summary>The element's end tag, or else the last token that is known to lie in it.</summary>
    private int LastTokenOf(int element)
    {
        int last = _lastInside[element];
        int open = _tokens[element..(last + 1)].Where(token => token.Name == _tokens[element].Name && !token.ClosesItself)
            .Sum(token => token.Kind == HtmlTokenKind.EndTag ? -1 : 1);
        for (int index = last + 1; index < _tokens.Count && _tokens[index] is { Kind: not HtmlTokenKind.StartTag } token; index++)
        {
            if (token.Kind == HtmlTokenKind.Text && !Text.AsSpan(token.Start..token.End).IsWhiteSpace())
                break;
            if (token.Name == _tokens[element].Name && --open <= 0)
                return index;
        }

        return last;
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
                && char.IsLetter(Text.AsSpan().At(token.Start - 1)) && char.IsLetter(Text.AsSpan().At(token.End));
            if (!isRuby && !isReading && !cutsWord)
                yield return step;
        }
    }

    /// <summary>A line break lies within a sentence only if what follows goes on in lower case.</summary>
    private bool IsInline(HtmlToken tag) =>
        tag.Name == "br" ? Text.AsSpan(tag.End).TrimStart() is [var next, ..] && char.IsLower(next) : Inline.Contains(tag.Name);
}
