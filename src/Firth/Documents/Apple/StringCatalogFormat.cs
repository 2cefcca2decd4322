using Firth.Languages;
using Firth.Messages;

namespace Firth.Documents;

/// <summary>Xcode's string catalogues, which hold all languages in one file. A draft is marked as needing review.</summary>
internal sealed class StringCatalogFormat() : Format(DocumentFormat.StringCatalog, "xcstrings", ".xcstrings")
{
    public override Pairing Pairing => Pairing.Bilingual;

    public override bool Recognises(ReadOnlySpan<char> head) => head is ['{', ..]
        && head.Contains("\"sourceLanguage\"", StringComparison.Ordinal) && head.Contains("\"strings\"", StringComparison.Ordinal);

    public override Document Open(DocumentFile file)
    {
        var document = new TextDocument(file);
        DataNode root = JsonTree.Read(document);
        if (root["strings"]?.Children is not { } strings || root["sourceLanguage"]?.Text is not { } source)
            throw InputException.In(file.Name,
                "this is not a string catalogue: it lacks \"sourceLanguage\" or \"strings\". Check the file's name.");

        string[] languages = [.. strings.SelectMany(entry => entry["localizations"]?.Children ?? []).Select(each => each.Name).Distinct()];
        (string from, string to) = (Among(languages, file.From) ?? source, Among(languages, file.To) ?? LanguageTag.ForBcp47(file.To));
        document.StatedLanguages.Add((from, null));
        foreach (DataNode entry in strings.Where(entry => entry.Children is not null && !entry.IsList))
            Add(entry, from == source ? entry.Name : null, (from, to), document);
        document.Outline = Entry.Root(
            document.Text, [.. strings.Select(entry => new Entry(entry.Name, entry.Start, entry.End) { UnitKeys = [entry.Name] })])
            with
        { Separator = "," };
        return document;
    }

    private static string? Among(string[] languages, string wanted) =>
        Array.Find(languages, language => LanguageTag.Parse(language) == LanguageTag.Parse(wanted));

    /// <summary>A message that has no text in the source language is its own key.</summary>
    private static void Add(DataNode entry, string? keyAsText, (string From, string To) languages, TextDocument document)
    {
        DataNode? all = entry["localizations"], existing = all?[languages.To];
        if (all?[languages.From] is null && keyAsText is null)
            return;
        var source = new Localization(all?[languages.From], keyAsText ?? "", languages.To, document);
        if (source.Texts.Count == 0)
            return;
        Dictionary<string, DataNode> given = Localization.StringsOf(existing);
        Unit forms = PluralForms.ToUnit([.. source.Texts.Select(text => (text.Key, text.Value))], entry.Name, 0);
        bool isLocked = forms.State == UnitState.Locked || entry["extractionState"]?.Text == "stale"
            || entry["shouldTranslate"] is { } flag && document.Slice(flag.ValueStart, flag.ValueEnd) == "false";
        var unit = new Unit(forms.Sources)
        {
            FormNames = forms.Sources.Length > 1 ? forms.FormNames : [],
            Key = entry.Name,
            Line = document.LineOf(entry.Start),
            Comment = entry["comment"]?.Text,
            Check = forms.Check,
            Targets = [.. forms.FormNames.Select(path => new Segment(given.GetValueOrDefault(path)?["value"]?.Text ?? ""))],
            State = isLocked ? UnitState.Locked
                : given.Values.All(text => string.IsNullOrEmpty(text["value"]?.Text)) ? UnitState.Open
                : given.Values.All(text => text["state"]?.Text == "translated") ? UnitState.Approved
                : UnitState.Unreviewed,
        };
        document.Add(unit, entry.Start, (translation, edits) =>
        {
            string localization = source.Spell(translation);
            if (existing is not null)
                edits.Replace(existing.ValueStart, existing.ValueEnd, Indented(localization, existing.Start, document));
            else if (all is not null)
                Insert(all, languages.To, localization, document, edits);
            else
                Insert(entry, "localizations", Localization.Object([(languages.To, localization)]), document, edits);
        });
    }

    /// <summary>Adds a member where Xcode, which sorts them, would put it.</summary>
    private static void Insert(DataNode parent, string name, string value, TextDocument document, Edits edits)
    {
        string member = $"{JsonTree.Quote(name)} : {value}";
        if (parent.Children is not [.., var last])
            edits.Replace(parent.ValueStart, parent.ValueEnd, Indented(Localization.Object([(name, value)]), parent.Start, document));
        else if (parent.Children.Find(child => string.CompareOrdinal(child.Name, name) > 0) is { } next)
            edits.Insert(next.Start, $"{Indented(member, next.Start, document)},{document.Lines.BreakBefore(next.Start)}");
        else
            edits.Insert(last.End, $",{document.Lines.BreakBefore(last.Start)}{Indented(member, last.Start, document)}");
    }

    private static string Indented(string json, int like, TextDocument document) =>
        json.Replace("\n", document.Lines.NewLine + document.Lines.IndentAt(like));
}
