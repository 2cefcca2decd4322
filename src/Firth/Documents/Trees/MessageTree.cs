using System.Text.RegularExpressions;
using Firth.Languages;

namespace Firth.Documents;

/// <summary>Finds the messages among nested keys, by the customs of i18next, Rails, Flutter, FormatJS and browser extensions.</summary>
/// <param name="document">Takes the units.</param>
/// <param name="spell">Writes a text as the value of a node, given its parent too.</param>
internal sealed partial class MessageTree(TextDocument document, Func<string, DataNode, DataNode, string> spell)
{
    private readonly List<(int Start, int End, string Text)> _languageMarks = [];

    private DocumentFile File => document.File;

    /// <summary>Reads a whole file.</summary>
    public Document Read(params DataNode[] roots)
    {
        Entry[] entries = [.. roots.Select((root, index) => ReadRoot(root, index == 0 ? "" : $"{index + 1}:"))];
        document.Outline = entries is [var only] ? only : Entry.Root(document.Text, entries);
        document.Finish = (edits, _) => _languageMarks.ForEach(mark => edits.Replace(mark.Start, mark.End, mark.Text));
        return document;
    }

    /// <summary>Identifiers, file names, colours, sizes, dates and their patterns are strings, but no language.</summary>
    private static bool IsData(string text) => Data().IsMatch(text);

    // Tools keep notes and settings under such keys.
    private static bool IsMetadata(string name) =>
        name is ['@', ..] or "$schema" or "$comment" or "_comment" or "__comment" or "//" or "smartling" or "<<";

    private static bool IsPlural(DataNode[] forms, Func<DataNode, string> categoryOf) =>
        forms.All(form => form.Text is not null && PluralForms.IsCategory(categoryOf(form)))
        && forms.DistinctBy(categoryOf).Count() == forms.Length
        && Array.Find(forms, form => categoryOf(form) == PluralForms.Other) is { } other
        && (forms.Length > 1 || other.Text!.Contains("count", StringComparison.Ordinal));

    private static Entry Leaf(DataNode node, params string[] unitKeys) => new(node.Name, node.Start, node.End) { UnitKeys = unitKeys };

    private static Entry Group(DataNode node, IEnumerable<Entry> children) =>
        Leaf(node) with { Children = [.. children], Separator = node.Separator };

    /// <summary>A file may put all its messages under its language's code, which is then no part of their keys.</summary>
    private Entry ReadRoot(DataNode root, string prefix)
    {
        if (root["@@locale"] is { Text: { } locale } stated)
        {
            document.StatedLanguages.Add((locale, null));
            _languageMarks.Add((stated.ValueStart, stated.ValueEnd, spell(LanguageTag.ForBcp47(File.To).Replace('-', '_'), stated, root)));
        }

        if (root.Children is not [{ Children: not null, IsList: false } top] || !IsOurLanguage(top.Name))
            return Walk(root, prefix) with { Name = prefix };

        // YAML would read Norway's code as false.
        string code = LanguageTag.ForBcp47(File.To);
        int start = document.Text.IndexOf(top.Name, top.Start, StringComparison.Ordinal);
        _languageMarks.Add((start, start + top.Name.Length, code == "no" && start == top.Start ? "\"no\"" : code));
        return Walk(top, prefix) with { Name = prefix };
    }

    private bool IsOurLanguage(string name) => name.Split('-', '_')[0].Length is 2 or 3 && (File.From == ""
        ? LanguageNames.Recognize(name.Split('-', '_')[0]) is not null
        : LanguageTag.AreOneLanguage(name, File.From) || LanguageTag.AreOneLanguage(name, File.To));

    private Entry Walk(DataNode node, string prefix)
    {
        if (node.Children is not { } children)
            return Leaf(node);

        // FormatJS and browser extensions keep each message in an object, beside what describes it.
        DataNode? message = node["defaultMessage"] ?? (IsExtensionMessage(node, prefix) ? node["message"] : null);
        if (message?.Text is not null)
            return Group(
                node, children.Select(child => child == message ? Read(child, node, prefix, node["description"]?.Text) : Leaf(child)));

        Dictionary<DataNode, string> plurals = new(ReferenceEqualityComparer.Instance);
        if (prefix != "" && IsPlural([.. children], form => form.Name))
            AddPlural([.. children], form => form.Name, prefix.TrimEnd('.'), node, plurals);
        foreach (var stem in children.Where(child => child.Name.Contains('_')).GroupBy(child => child.Name[..child.Name.LastIndexOf('_')]))
        {
            DataNode[] forms = [.. stem.Where(form => PluralForms.IsCategory(Suffix(form)))];
            if (IsPlural(forms, Suffix))
                AddPlural(forms, Suffix, $"{prefix}{stem.Key}_{PluralForms.Other}", node, plurals);
        }

        Dictionary<string, string?> descriptions = [];
        foreach (DataNode child in children.Where(child => child.Name is ['@', ..]))
            descriptions[child.Name[1..]] = child["description"]?.Text;
        return Group(node, children.Select(child => plurals.TryGetValue(child, out string? key)
            ? Leaf(child, key)
            : Read(child, node, prefix, descriptions.GetValueOrDefault(child.Name))));

        static string Suffix(DataNode form) => form.Name[(form.Name.LastIndexOf('_') + 1)..];
    }

    private bool IsExtensionMessage(DataNode node, string prefix) => prefix.Count('.') == 1
        && node.Children!.TrueForAll(child => child.Name is "message" or "description" or "placeholders")
        && (node["placeholders"] is not null || Path.GetFileName(File.Name) is "messages.json" or "code.json");

    private Entry Read(DataNode node, DataNode parent, string prefix, string? comment)
    {
        if (IsMetadata(node.Name))
            return Leaf(node);
        if (node.Text is not { } text)
            return node.Children is null ? Leaf(node) : Walk(node, $"{prefix}{node.Name}.");
        if (string.IsNullOrWhiteSpace(text))
            return Leaf(node);

        var unit = Unit.OfMessage(Passage.OfMessage(text), prefix + node.Name, document.LineOf(node.Start), comment);
        document.Add(IsData(text) ? unit.Locked() : unit, node.ValueStart, node.ValueEnd, draft => spell(draft.Text, node, parent));
        return Leaf(node, unit.Key!);
    }

    private void AddPlural(DataNode[] forms, Func<DataNode, string> categoryOf, string key, DataNode parent, Dictionary<DataNode,
        string> found)
    {
        if (forms.Any(form => string.IsNullOrWhiteSpace(form.Text)))
            return;
        Dictionary<string, DataNode> given = forms.ToDictionary(categoryOf);
        Dictionary<string, Passage> texts = given.ToDictionary(form => form.Key, form => Passage.OfMessage(form.Value.Text!));
        bool isOrdinal = key.EndsWith("_ordinal_other", StringComparison.Ordinal);
        Unit unit = PluralForms.ToUnit(PluralForms.For(texts, File.To, isOrdinal, keepsZero: true), key, document.LineOf(forms[0].Start));
        PluralEntry[] entries =
            [.. forms.Select(form => new PluralEntry(categoryOf(form), form.Start, form.ValueStart, form.ValueEnd, form.ValueEnd))];
        document.Add(unit, forms[0].Start, (translation, edits) => PluralForms.Write(
            document, entries, unit.FormNames.Zip(translation.Forms).ToDictionary(form => form.First, Spell), parent.Separator, edits));
        foreach (DataNode form in forms)
            found[form] = key;

        string Spell((string Category, Messages.Segment Draft) form) =>
            spell(form.Draft.Text, given.GetValueOrDefault(form.Category) ?? given[PluralForms.Other], parent);
    }

    [GeneratedRegex(
        """
        \A( \#[0-9a-fA-F]{3,8} | [0-9a-fA-F]{8}-[0-9a-fA-F-]{27} | [0-9]{4}-[0-9]{2}-[0-9]{2}(T[0-9:.+Z-]+)? | v?[0-9.]+(px|r?em|pt|ms)?
          | true | false | null | ltr | rtl | [a-z]{2,3}[-_][A-Z]{2}
          | (?=\S*[a-z0-9](_[a-z0-9]|\.[a-z]{2})|[a-z]+[A-Z][a-z])[\w./-]+ | (\.{0,2}/)[\w./-]+
          | (?=.*(YY|yy|MM|dd|DD|HH|hh|mm))((?>Y+|y+|M+|D+o?|d+|E+|H+|h+|m+|s+|a|A)([ ,./:-]+|\z))+ | (%[-_0^]?[A-Za-z][ ,./:-]*)+ )\z
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture | RegexOptions.CultureInvariant)]
    private static partial Regex Data();
}
