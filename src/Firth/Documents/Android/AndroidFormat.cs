using System.Text.RegularExpressions;
using Firth.Formats;
using Firth.Languages;
using static System.FormattableString;

namespace Firth.Documents;

/// <summary>Android's strings, arrays of strings and plurals.</summary>
internal sealed partial class AndroidFormat() : Format(DocumentFormat.Android, "android", ".xml")
{
    public override Pairing Pairing => Pairing.ByKey;

    public override bool SharesExtension => true;

    public override bool Recognises(ReadOnlySpan<char> head) => XmlMarkup.RootName(head) == "resources" && Resource().IsMatch(head);

    public override bool Resembles(ReadOnlySpan<char> head) => XmlMarkup.RootName(head) == "resources";

    public override Document Open(DocumentFile file)
    {
        var document = new TextDocument(file);
        MarkupNode root = XmlMarkup.ReadTree(document, "an Android resource file", "resources");
        document.Outline = Entry.Root(
            document.Text, [.. root.Children.Where(child => child.Text is null).Select(child => Read(child, document))]);
        return document;
    }

    /// <summary>As in <c>values-de</c>, <c>values-pt-rBR</c> and <c>values-b+sr+Latn</c>.</summary>
    public override string? LocalizedPath(string path, string language)
    {
        string folder = Path.GetDirectoryName(path)!;
        string qualifier = LanguageTag.ForBcp47(language).Split('-') switch
        {
            [var code] => code,
            [var code, { Length: 2 } region] => $"{code}-r{region.ToUpperInvariant()}",
            var subtags => $"b+{string.Join('+', subtags)}",
        };
        return Path.GetFileName(folder) == "values" ? Path.Combine($"{folder}-{qualifier}", Path.GetFileName(path)) : null;
    }

    private static Entry Read(MarkupNode element, TextDocument document)
    {
        string name = element["name"] + (element["product"] is { } product ? $"@{product}" : "");
        string key = element.Name == "string" ? name : $"{element.Name}/{name}";
        Entry entry = element.ToEntry(key, key);
        if (element.Inherited("translatable") == "false" || element["name"] is null)
            return entry with { IsSourceOnly = true };
        switch (element.Name)
        {
            case "string":
                AddString(element, key, document);
                return entry;
            case "string-array" or "array":
                Entry[] items = [.. element.Elements("item")
                    .Select((item, index) => item.ToEntry(Invariant($"{index}"), Invariant($"{key}/{index}")))];
                foreach ((MarkupNode item, Entry place) in element.Elements("item").Zip(items))
                    AddString(item, place.UnitKeys[0], document);
                return entry with { Children = items, UnitKeys = [], IsSourceOnly = element.Elements("item").All(AndroidText.IsReference) };
            case "plurals":
                AddPlurals(element, key, document);
                return entry;
            default:
                return entry with { IsSourceOnly = true };
        }
    }

    private static void AddString(MarkupNode element, string key, TextDocument document)
    {
        var text = new AndroidText(element, document);
        var unit = Unit.OfMessage(text.Passage, key, element.Line, CommentAbove(element, document));
        if (!string.IsNullOrWhiteSpace(text.Passage.Segment.Text))
            document.Add(AndroidText.IsReference(element) ? unit.Locked() : unit, element.ContentStart, element.ContentEnd, text.Spell);
    }

    private static void AddPlurals(MarkupNode element, string key, TextDocument document)
    {
        MarkupNode[] items = [.. element.Elements("item").Where(item => PluralForms.IsCategory(item["quantity"] ?? ""))
            .DistinctBy(item => item["quantity"])];
        Dictionary<string, AndroidText> texts = items.ToDictionary(item => item["quantity"]!, item => new AndroidText(item, document));
        if (!texts.TryGetValue(PluralForms.Other, out AndroidText? other) || items.Any(item => item.Children.Count == 0))
        {
            foreach (MarkupNode item in items)
                AddString(item, $"{key}/{item["quantity"]}", document);
            return;
        }

        var forms = PluralForms.For(texts.ToDictionary(text => text.Key, text => text.Value.Passage), document.File.To);
        Unit unit = PluralForms.ToUnit(forms, key, element.Line, CommentAbove(element, document));
        PluralEntry[] entries =
            [.. items.Select(
                item => new PluralEntry(item["quantity"]!, (int)item.Start, (int)item.ContentStart, (int)item.ContentEnd, (int)item.End))];
        document.Add(items.Any(AndroidText.IsReference) ? unit.Locked() : unit, element.Start, (translation, edits) => PluralForms.Write(
            document, entries, unit.FormNames.Zip(translation.Forms).ToDictionary(form => form.First, form => other.Spell(form.Second)), "",
                edits));
    }

    private static string? CommentAbove(MarkupNode element, TextDocument document)
    {
        ReadOnlySpan<char> before = document.Text.AsSpan(0, (int)element.Start).TrimEnd();
        return before.EndsWith("-->") && before.LastIndexOf("<!--") is >= 0 and int start
            ? before[(start + 4)..^3].Trim().ToString()
            : null;
    }

    [GeneratedRegex(@"<(string|plurals|string-array)\s")]
    private static partial Regex Resource();
}
