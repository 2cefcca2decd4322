namespace Firth.Documents;

/// <summary>
/// One language's version of a catalogue's message: a string, or variations by number and device, with substitutions. It is read
/// in the shape that its translation needs.
/// </summary>
internal sealed class Localization
{
    private const string StringUnit = "stringUnit";

    private readonly Func<Func<string, string>, string> _spell;
    private readonly string _language;
    private readonly TextDocument _document;

    public Localization(DataNode? source, string key, string language, TextDocument document)
    {
        (_language, _document) = (language, document);
        _spell = source is null ? Leaf("", Passage.OfMessage(key)) : Read(source, "");
    }

    /// <summary>The text to draft each string from, by its path.</summary>
    public OrderedDictionary<string, Passage> Texts { get; } = [];

    /// <summary>The string units of a version, by their paths.</summary>
    public static Dictionary<string, DataNode> StringsOf(DataNode? version)
    {
        return Find(version, "").DistinctBy(found => found.Path).ToDictionary();

        static IEnumerable<(string Path, DataNode Text)> Find(DataNode? node, string path) =>
            (node?.Children ?? []).SelectMany(child => child.Name == StringUnit ? [(path, child)] : Find(child, Below(path, child.Name)));
    }

    /// <summary>An object as Xcode lays it out.</summary>
    public static string Object(IEnumerable<(string Name, string Value)> members)
    {
        string lines = string.Join(",\n", members.Select(member => $"{JsonTree.Quote(member.Name)} : {member.Value}"));
        return $"{{\n  {lines.Replace("\n", "\n  ")}\n}}";
    }

    public string Spell(Rendition translation) => _spell(path => Object(
    [
        ("state", JsonTree.Quote(translation.IsConfirmed ? "translated" : "needs_review")),
        ("value", JsonTree.Quote(translation.Forms[Texts.IndexOf(path)].Text)),
    ]));

    private static string Below(string path, string name) =>
        name is "variations" or "plural" or "substitutions" ? path : $"{path} {name}".TrimStart();

    private static string? TextOf(DataNode node) => node[StringUnit]?["value"]?.Text;

    private Func<Func<string, string>, string> Leaf(string path, Passage text)
    {
        Texts[path] = text;
        return unitAt => Object([(StringUnit, unitAt(path))]);
    }

    private Func<Func<string, string>, string> Read(DataNode node, string path)
    {
        if (node.Children is null || node.IsList)
            return _ => _document.Slice(node.ValueStart, node.ValueEnd);
        if (node.Name == StringUnit)
        {
            Texts[path] = Passage.OfMessage(node["value"]?.Text ?? "");
            return unitAt => unitAt(path);
        }

        bool isPlural = node.Name == "plural" && node[PluralForms.Other] is not null
            && node.Children.TrueForAll(form => TextOf(form) is not null);
        (string Name, Func<Func<string, string>, string> Spell)[] members = isPlural
            ? [.. FormsOf(node).Select(form => (form.Category, Leaf(Below(path, form.Category), form.Source)))]
            : [.. node.Children.Select(child => (child.Name, Read(child, child.Name == StringUnit ? path : Below(path, child.Name))))];
        return unitAt =>
            Object(members.OrderBy(member => member.Name, StringComparer.Ordinal).Select(member => (member.Name, member.Spell(unitAt))));
    }

    private (string Category, Passage Source)[] FormsOf(DataNode plural) => PluralForms.For(
        plural.Children!.DistinctBy(form => form.Name).ToDictionary(form => form.Name, form => Passage.OfMessage(TextOf(form)!)),
        _language, keepsZero: true);
}
