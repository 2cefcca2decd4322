using Firth.Engine;
using Firth.Formats;
using Firth.Languages;

namespace Firth.Documents;

/// <summary>A segment's translation, and that as the content of a target.</summary>
internal sealed record XliffTranslation(XliffSegment Segment, Rendition Rendition, string Markup);

/// <summary>Writes targets, and marks them as drafts or as confirmed in each dialect's own way.</summary>
internal sealed class XliffWriter(TextDocument document, Edits edits)
{
    public void Write(XliffTranslation[] translations)
    {
        foreach (var owner in translations.GroupBy(translation => translation.Segment.Owner))
            WriteTarget(owner.Key, [.. owner]);
        foreach (var unit in translations.GroupBy(each => each.Segment.IsVersion2 ? each.Segment.Owner.Parent! : each.Segment.Owner))
            WriteNote(unit.Key, [.. unit]);
        NameTargetLanguage(translations.Select(translation => translation.Segment));
    }

    private static string PrefixOf(MarkupNode element) => element.QualifiedName[..^element.Name.Length];

    private static (string Name, string? Value)[] StateOf(XliffTranslation[] translations)
    {
        if (translations[0].Segment.IsVersion2)
            return [];
        if (translations.All(translation => translation.Rendition.IsConfirmed))
            return [("state", "translated"), ("state-qualifier", null)];
        return [("state", XliffSegment.DraftState), ("state-qualifier", ProvenanceOf(translations)?.Origin switch
        {
            TranslationOrigin.Approved or TranslationOrigin.Correction => "leveraged-tm",
            TranslationOrigin.NearMatch => "fuzzy-match",
            _ => "mt-suggestion",
        })];
    }

    private static Provenance? ProvenanceOf(XliffTranslation[] translations) =>
        Provenance.OfAll([.. translations.Select(translation => translation.Rendition.Provenance).OfType<Provenance>()]);

    private void WriteTarget(MarkupNode owner, XliffTranslation[] translations)
    {
        XliffSegment first = translations[0].Segment;
        MarkupNode? target = owner.Child("target");
        XliffSegment[] segments = first.IsVersion2 ? [first] : [.. XliffSegment.In(owner)];

        // An empty segmented target is made anew, since Trados may have put codes around the places of its sentences.
        bool isMadeAnew = first.Source.Name == "mrk" && translations.Length == segments.Length;
        if (!isMadeAnew && translations.All(translation => translation.Segment.Target is not null))
        {
            foreach (XliffTranslation translation in translations)
                edits.SetContent(translation.Segment.Target!, translation.Markup);
        }
        else if (target is null)
        {
            InsertTarget(owner, StateOf(translations), first.Source.Name == "source"
                ? translations[0].Markup
                : Segmented(owner, translations));
        }
        else
        {
            edits.SetContent(target, Segmented(owner, translations));
        }

        // The target's state covers all its sentences, so it must not demote those that Trados tracks as finished.
        if (target is not null && (first.TradosDefinition is null || segments.All(segment => segment.IsUntranslated)))
            edits.SetAttributes(target, StateOf(translations));
        MarkInDialects(owner, translations);
    }

    /// <summary>A target in the image of the segmented source, with each sentence's new translation, or else its earlier one.</summary>
    private string Segmented(MarkupNode owner, XliffTranslation[] translations)
    {
        MarkupNode source = owner.Child("seg-source")!;
        Dictionary<MarkupNode, string> markups = translations.ToDictionary(each => each.Segment.Source, each => each.Markup);
        var target = new Edits(ContentOf(source), source.ContentStart);
        foreach ((_, MarkupNode mark, MarkupNode? earlier) in XliffSegment.In(owner))
        {
            string content = markups.GetValueOrDefault(mark) ?? (earlier is null ? "" : ContentOf(earlier));
            if (mark.ContentEnd < mark.End && (content != "" || !string.IsNullOrWhiteSpace(InlineText.Of(mark))))
                target.Replace(mark.ContentStart, mark.ContentEnd, content);
        }

        return target.Apply();
    }

    private void InsertTarget(MarkupNode owner, (string Name, string? Value)[] attributes, string content)
    {
        MarkupNode source = owner.Child("source")!;
        string name = PrefixOf(source) + "target";
        if (source["xml:space"] is { } space)
            attributes = [("xml:space", XmlCharacters.EscapeAttribute(space)), .. attributes];
        string written = string.Concat(attributes.Where(each => each.Value is not null).Select(each => $" {each.Name}=\"{each.Value}\""));
        edits.Insert((owner.Child("seg-source") ?? source).End, $"{document.SpaceBefore(source.Start)}<{name}{written}>{content}</{name}>");
    }

    private void MarkInDialects(MarkupNode owner, XliffTranslation[] translations)
    {
        bool isConfirmed = translations.All(translation => translation.Rendition.IsConfirmed);
        if (owner.Name == "segment")
            edits.SetAttributes(owner, ("state", isConfirmed ? "translated" : "initial"),
                ("subState", isConfirmed ? null : XliffSegment.DraftSubState));
        if (owner["approved"] is not null)
            edits.SetAttributes(owner, ("approved", isConfirmed ? "yes" : "no"));
        if (owner["mq:status"] is not null)
            edits.SetAttributes(owner, ("mq:status", isConfirmed ? "ManuallyConfirmed" : "MachineTranslated"));
        if ((owner["m:confirmed"] ?? owner["m:locked"]) is not null)
            edits.SetAttributes(owner, ("m:confirmed", isConfirmed ? "1" : "0"), ("m:trans-origin", isConfirmed ? "null" : "mt"));
        foreach ((XliffSegment segment, Rendition rendition, _) in translations.Where(each => each.Segment.TradosDefinition is not null))
        {
            edits.SetAttributes(segment.TradosDefinition!, rendition.IsConfirmed
                ? [("conf", "Translated"), ("origin", "interactive")]
                : [("conf", "Draft"), ("origin", "mt"), ("origin-system", "Firth")]);
        }
    }

    /// <summary>The note tells the drafts' origin, and keeps any text of a person's that they replace.</summary>
    private void WriteNote(MarkupNode unit, XliffTranslation[] translations)
    {
        XliffSegment first = translations[0].Segment;
        IEnumerable<string> replaced = translations
            .Where(each => each is { Rendition.IsConfirmed: false, Segment: { HasTarget: true, IsCopy: false, IsUntranslated: true } })
            .Select(each => $"It replaces: {InlineText.Of(each.Segment.Target!)}");
        string text = XmlCharacters.Escape(string.Join(' ', replaced.Prepend(ProvenanceOf(translations)?.Note)).Trim());
        string name = PrefixOf(unit) + "note";
        string note = $"<{name} {(first.IsVersion2 ? "category" : "from")}=\"{XliffSegment.NoteAuthor}\">{text}</{name}>";

        // XLIFF 2 has no empty list of notes.
        if (first.OurNotes.FirstOrDefault() is { } earlier)
        {
            MarkupNode gone = first.IsVersion2 && first.Notes.Count() == 1 ? earlier.Parent! : earlier;
            if (text == "")
                edits.Replace(gone.Start - document.SpaceBefore(gone.Start).Length, gone.End, "");
            else
                edits.Replace(earlier.Start, earlier.End, note);
        }
        else if (text != "" && (!first.IsVersion2 || first.Notes.Any()))
        {
            MarkupNode after = first.IsVersion2
                ? first.Notes.Last()
                : unit.Child("target") ?? unit.Child("seg-source") ?? unit.Child("source")!;
            edits.Insert(after.End, document.SpaceBefore(after.Start) + note);
        }
        else if (text != "")
        {
            long start = unit.Children.First(child => child.Name is "originalData" or "segment" or "ignorable").Start;
            edits.Insert(start, $"<{name}s>{note}</{name}s>{document.SpaceBefore(start)}");
        }
    }

    private void NameTargetLanguage(IEnumerable<XliffSegment> translated)
    {
        HashSet<MarkupNode> named = [];
        foreach (XliffSegment segment in translated)
        {
            (string holder, string attribute) = segment.IsVersion2 ? ("xliff", "trgLang") : ("file", "target-language");
            MarkupNode? element = segment.Owner;
            while (element is not null && element.Name != holder)
                element = element.Parent;
            if (element is not null && edits.Covers(element.Start) && string.IsNullOrEmpty(element[attribute]) && named.Add(element))
                edits.SetAttributes(element, (attribute, LanguageTag.ForXml(document.File.To)));
        }
    }

    private string ContentOf(MarkupNode element) => document.Slice(element.ContentStart, element.ContentEnd);
}
