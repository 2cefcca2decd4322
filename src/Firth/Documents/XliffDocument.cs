using System.Globalization;
using System.Net;
using System.Text.RegularExpressions;
using System.Xml;
using Firth.Formats;
using Firth.Input;
using Firth.Languages;
using static System.FormattableString;

namespace Firth.Documents;

/// <summary>
/// Drafts the untranslated segments of an XLIFF file, and marks them as needing review in each dialect's own way.
/// </summary>
internal sealed partial class XliffDocument(string text, Drafter drafter)
{
    private const string Cure = "Mend it, or export the file again.";

    private readonly Edits _edits = new(text);

    public string Translate()
    {
        List<XliffSegment> open = FindUntranslated();
        Passage[] passages = [.. open.Select(ToPassage)];
        List<(XliffSegment Segment, string Markup)> drafts = [];
        foreach ((XliffSegment segment, string? markup) in open.Zip(drafter.Draft(passages, XmlCharacters.Escape)))
        {
            if (drafter.Count(markup is not null, () => segment.Source.Line))
                drafts.Add((segment, markup!));
        }

        drafts.ForEach(draft => CheckWidth(draft.Segment, draft.Markup));
        foreach (var unit in drafts.GroupBy(draft => draft.Segment.Owner))
            Write(unit.Key, [.. unit]);
        NameTargetLanguage(drafts.Select(draft => draft.Segment));

        string translated = _edits.Apply();
        return FindFault(translated) is { } fault
            ? throw new InvalidOperationException($"The translated XLIFF is broken: {fault.Message}")
            : translated;
    }

    private List<XliffSegment> FindUntranslated()
    {
        var xml = new XmlUnitReader(TextInput.Of(text, drafter.Name), InputOptions.Default);
        if (xml.ReadRoot()?.Name != "xliff")
            throw InputException.In(drafter.Name, "this is not XLIFF: it does not start with <xliff>. Check the file's name.");
        XmlUnit[] units = [.. xml.ReadUnits(XliffSegment.UnitNames)];
        if (Array.Find(units, unit => unit.Fault is not null) is ({ } element, { } cause))
            throw InputException.At(drafter.Name, element.Line, $"this unit is not well formed: {cause}. {Cure}");
        if (FindFault(text) is { } fault)
            throw InputException.At(drafter.Name, fault.LineNumber, $"the XML is not well formed. {fault.Message} {Cure}", fault);

        XliffSegment[] segments = [.. units.SelectMany(unit => XliffSegment.In(unit.Element))];
        foreach (XliffSegment segment in segments.DistinctBy(segment => (segment.SourceLanguage, segment.TargetLanguage)))
            drafter.CheckLanguages(segment.SourceLanguage, segment.TargetLanguage);
        segments = [.. segments.Where(segment => segment.IsTranslatable && (HasText(segment.Source) || LacksItsCodes(segment)))];
        drafter.Kept = segments.Count(segment => !segment.IsUntranslated);
        return [.. segments.Where(segment => segment.IsUntranslated && !segment.IsLocked)];
    }

    private static bool HasText(MarkupNode side) => !string.IsNullOrWhiteSpace(InlineText.Of(side));

    /// <summary>A segment of codes alone needs no words, but the merged document would lose what the codes stand for.</summary>
    private static bool LacksItsCodes(XliffSegment segment) =>
        segment.Source.Children.Any(child => child.Text is null)
            && segment.Target?.Children.Any(child => child.Text is null) != true;

    /// <summary>A second opinion, from the strict parser.</summary>
    private static XmlException? FindFault(string xml)
    {
        try
        {
            var settings = new XmlReaderSettings { DtdProcessing = DtdProcessing.Ignore, XmlResolver = null };
            using var reader = XmlReader.Create(new StringReader(xml.TrimStart()), settings);
            while (reader.Read())
            {
            }

            return null;
        }
        catch (XmlException fault)
        {
            return fault;
        }
    }

    private Passage ToPassage(XliffSegment segment)
    {
        var passage = new PassageBuilder(segment.KeepsSpace ? LineBreaks.Layout : LineBreaks.Spaces);
        AddContent(segment.Source, passage);
        return passage.Build(segment.Context);
    }

    private void AddContent(MarkupNode element, PassageBuilder passage)
    {
        foreach (MarkupNode child in element.Children)
        {
            bool isProtected = InlineCodes.IsProtected(child) || InlineText.IsDeletion(child);
            if (child.Text is not null)
            {
                passage.Text(child.Text);
            }
            else if (child.Name is "bpt" or "bx" or "sc" or "sm")
            {
                passage.Open(child["rid"] ?? child["id"] ?? "", Slice(child.Start, child.End));
            }
            else if (child.Name is "ept" or "ex" or "ec" or "em")
            {
                passage.Close(child["rid"] ?? child["startRef"] ?? child["id"] ?? "", Slice(child.Start, child.End));
            }
            else if (isProtected || InlineText.IsNativeCode(child) || child.Children.Count == 0)
            {
                AddEmptyCode(child, passage);
            }
            else
            {
                passage.Open(null, Slice(child.Start, child.ContentStart));
                AddContent(child, passage);
                passage.Close(null, Slice(child.ContentEnd, child.End));
            }
        }
    }

    private void AddEmptyCode(MarkupNode element, PassageBuilder passage)
    {
        string markup = Slice(element.Start, element.End);
        if (InlineCodes.HalfOf(element) is not var (key, opens))
            passage.Single(InlineCodes.Describe(element) with { Spelling = markup });
        else if (opens)
            passage.Open(key, markup);
        else
            passage.Close(key, markup);
    }

    private void CheckWidth(XliffSegment segment, string markup)
    {
        if (segment.MostCharacters is not int most)
            return;
        int length = new StringInfo(WebUtility.HtmlDecode(Markup().Replace(markup, ""))).LengthInTextElements;
        if (length > most)
            drafter.Warn(
                segment.Source.Line, Invariant($"the draft has {length} characters, and its unit's maxwidth is {most}. Shorten it."));
    }

    private void Write(MarkupNode owner, (XliffSegment Segment, string Markup)[] drafts)
    {
        XliffSegment first = drafts[0].Segment;
        MarkupNode? target = owner.Child("target");
        (string Name, string Value)[] state = first.IsVersion2
            ? []
            : [("state", XliffSegment.DraftState), ("state-qualifier", "mt-suggestion")];
        XliffSegment[] segments = owner.Name == "segment" ? [first] : [.. XliffSegment.In(owner)];

        // An empty segmented target is made anew, since Trados may have put codes around the places of its sentences.
        bool isMadeAnew = first.Source.Name == "mrk" && drafts.Length == segments.Length;
        if (!isMadeAnew && drafts.All(draft => draft.Segment.Target is not null))
        {
            foreach ((XliffSegment segment, string markup) in drafts)
                SetContent(segment.Target!, markup);
        }
        else if (target is null)
        {
            InsertTarget(owner, state, first.Source.Name == "source" ? drafts[0].Markup : SegmentedTarget(owner, drafts));
        }
        else
        {
            SetContent(target, SegmentedTarget(owner, drafts));
        }

        // The target's state covers all its sentences, so it must not demote those that Trados tracks as finished.
        if (target is not null && (first.TradosDefinition is null || segments.All(segment => segment.IsUntranslated)))
            SetAttributes(target, state);
        MarkInDialects(owner, drafts.Select(draft => draft.Segment));
    }

    /// <summary>
    /// A target in the image of the segmented source, with each sentence's draft, or else its earlier translation.
    /// </summary>
    private string SegmentedTarget(MarkupNode owner, (XliffSegment Segment, string Markup)[] drafts)
    {
        MarkupNode source = owner.Child("seg-source")!;
        Dictionary<MarkupNode, string> markups = drafts.ToDictionary(draft => draft.Segment.Source, draft => draft.Markup);
        var target = new Edits(ContentOf(source));
        foreach ((_, MarkupNode mark, MarkupNode? earlier) in XliffSegment.In(owner))
        {
            string content = markups.GetValueOrDefault(mark) ?? (earlier is null ? "" : ContentOf(earlier));
            if (mark.ContentEnd < mark.End && (content != "" || HasText(mark)))
                target.Replace(mark.ContentStart - source.ContentStart, mark.ContentEnd - source.ContentStart, content);
        }

        return target.Apply();
    }

    private void InsertTarget(MarkupNode owner, (string Name, string Value)[] attributes, string content)
    {
        MarkupNode source = owner.Child("source")!;
        string name = source.QualifiedName[..^"source".Length] + "target";
        string indent = text[text.AsSpan(0, (int)source.Start).TrimEnd().Length..(int)source.Start];
        if (source["xml:space"] is { } space)
            attributes = [("xml:space", XmlCharacters.EscapeAttribute(space)), .. attributes];
        string written = string.Concat(attributes.Select(attribute => $" {attribute.Name}=\"{attribute.Value}\""));
        _edits.Insert((owner.Child("seg-source") ?? source).End, $"{indent}<{name}{written}>{content}</{name}>");
    }

    private void MarkInDialects(MarkupNode owner, IEnumerable<XliffSegment> segments)
    {
        if (owner.Name == "segment")
            SetAttributes(owner, ("state", "initial"), ("subState", XliffSegment.DraftSubState));
        if (owner["approved"] == "yes")
            SetAttributes(owner, ("approved", "no"));
        if (owner["mq:status"] is not null)
            SetAttributes(owner, ("mq:status", "MachineTranslated"));
        foreach (MarkupNode definition in segments.Select(segment => segment.TradosDefinition).OfType<MarkupNode>())
            SetAttributes(definition, ("conf", "Draft"), ("origin", "mt"), ("origin-system", "Firth"));
    }

    private void NameTargetLanguage(IEnumerable<XliffSegment> drafted)
    {
        HashSet<MarkupNode> named = [];
        foreach (XliffSegment segment in drafted)
        {
            (string holder, string attribute) = segment.IsVersion2 ? ("xliff", "trgLang") : ("file", "target-language");
            MarkupNode? element = segment.Owner;
            while (element is not null && element.Name != holder)
                element = element.Parent;
            if (element is not null && string.IsNullOrEmpty(element[attribute]) && named.Add(element))
                SetAttributes(element, (attribute, LanguageTag.ForXml(drafter.To)));
        }
    }

    private void SetContent(MarkupNode element, string content)
    {
        if (element.ContentEnd == element.End)
            _edits.Replace(element.End - "/>".Length, element.End, $">{content}</{element.QualifiedName}>");
        else
            _edits.Replace(element.ContentStart, element.ContentEnd, content);
    }

    private void SetAttributes(MarkupNode element, params (string Name, string Value)[] attributes)
    {
        int lastCharacter = element.Attributes is [.., var last] ? last.Offset + last.Length : element.QualifiedName.Length;
        long end = element.Start + lastCharacter + 1;
        foreach ((string name, string value) in attributes)
        {
            if (element.Find(name) is { } earlier)
                _edits.Replace(element.Start + earlier.Offset, element.Start + earlier.Offset + earlier.Length, value);
            else
                _edits.Insert(end, $" {name}=\"{value}\"");
        }
    }

    private string ContentOf(MarkupNode element) => Slice(element.ContentStart, element.ContentEnd);

    private string Slice(long start, long end) => text[(int)start..(int)end];

    [GeneratedRegex(@"<(?<code>bpt|ept|it|ph)\b[^<>]*(?<!/)>.*?</\k<code>>|<[^<>]*>", RegexOptions.Singleline)]
    private static partial Regex Markup();
}
