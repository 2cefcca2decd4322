using Firth.Formats;
using Firth.Messages;

namespace Firth.Documents;

/// <summary>Reads the segments of an XLIFF file, or of a part of one, as units.</summary>
internal sealed class XliffDocument(TextDocument document, XliffKeys keys)
{
    private readonly XliffPassages _passages = new(document);
    private readonly List<(XliffSegment Segment, Unit Unit, (MarkupNode Element, Unit Unit)[] Subflows)> _segments = [];

    public Document Read(MarkupNode[] elements, bool isWhole)
    {
        (MarkupNode, Entry)[] entries = [.. elements.Select(element => (element, element.ToEntry(keys.Of(element), [.. Add(element)])))];
        document.Outline = isWhole ? Entry.Root(document.Text, keys.Outline(entries)) : null;
        document.Finish = (edits, translations) => new XliffWriter(document, edits).Write(
        [
            .. _segments.Where(segment => translations.ContainsKey(segment.Unit)).Select(segment => new XliffTranslation(
                segment.Segment, translations[segment.Unit], Spell(translations[segment.Unit], segment.Subflows, translations))),
        ]);
        return document;
    }

    /// <summary>A segment of codes alone needs no words, but the merged document would lose what the codes stand for.</summary>
    private static bool LacksItsCodes(XliffSegment segment) =>
        segment.Source.Children.Any(child => child.Text is null) && segment.Target?.Children.Any(child => child.Text is null) != true;

    private static bool HasText(MarkupNode side) => !string.IsNullOrWhiteSpace(InlineText.Of(side));

    private static UnitState StateOf(XliffSegment segment) => (segment.IsUntranslated, segment.IsLocked) switch
    {
        (true, false) => UnitState.Open,
        (false, _) when !segment.IsDraft => UnitState.Approved,
        (false, false) => UnitState.Unreviewed,
        _ => UnitState.Locked,
    };

    private static IEnumerable<MarkupNode> SubflowsOf(MarkupNode? side) =>
        side?.Children.SelectMany(child => child.Name == "sub" ? [child] : SubflowsOf(child)) ?? [];

    /// <summary>Adds the units of an element, and gives their keys.</summary>
    private IEnumerable<string> Add(MarkupNode element)
    {
        XliffPassages.Markers sourceMarkers = [], targetMarkers = [];
        foreach ((int index, XliffSegment segment) in XliffSegment.In(element).Index())
        {
            document.StatedLanguages.Add((segment.SourceLanguage, segment.TargetLanguage));
            Passage source = _passages.Of(segment, segment.Source, sourceMarkers);
            if (!segment.IsTranslatable || !HasText(segment.Source) && !LacksItsCodes(segment))
                continue;

            string key = index == 0 ? keys.Of(element) : $"{keys.Of(element)}/{index + 1}";
            Unit unit = AddUnit(segment, key, segment.Source, source, segment.HasTarget ? segment.Target : null, targetMarkers);
            MarkupNode[] translated = [.. SubflowsOf(segment.Target)];
            _segments.Add((segment, unit,
            [
                .. SubflowsOf(segment.Source).Select((flow, place) => (flow, place)).Where(sub => HasText(sub.flow))
                .Select(sub => (sub.flow, AddUnit(
                    segment, $"{key}/sub{sub.place + 1}", sub.flow, _passages.Of(segment, sub.flow, []),
                        translated.ElementAtOrDefault(sub.place), []))),
            ]));
            yield return key;
        }
    }

    private Unit AddUnit(XliffSegment segment, string key, MarkupNode element, Passage source, MarkupNode? target,
        XliffPassages.Markers open)
    {
        var unit = new Unit(source)
        {
            Key = key,
            Line = element.Line,
            State = StateOf(segment),
            Targets = [target is null ? new("") : _passages.Of(segment, target, open).Segment],
            Comment = segment.Notes.Except(segment.OurNotes).FirstOrDefault()?.AllText(),
            MostCharacters = element == segment.Source ? segment.MostCharacters : null,
        };
        document.Add(unit, element.Start, (_, _) => { });
        return unit;
    }

    /// <summary>A translation as markup, in whose codes the texts of their own are translated too.</summary>
    private string Spell(Rendition translation, (MarkupNode Element, Unit Unit)[] subflows, IReadOnlyDictionary<Unit,
        Rendition> translations)
    {
        Segment text = translation.Forms[0];
        foreach ((MarkupNode element, Unit unit) in subflows.Where(flow => translations.ContainsKey(flow.Unit)))
        {
            string before = document.Slice(element.Start, element.End);
            string after = document.Slice(element.Start, element.ContentStart) + translations[unit].Forms[0].Write(XmlCharacters.Escape)
                + document.Slice(element.ContentEnd, element.End);
            text = text.WithMarkup(code => code.Replace(before, after, StringComparison.Ordinal));
        }

        return text.Write(XmlCharacters.Escape);
    }
}
