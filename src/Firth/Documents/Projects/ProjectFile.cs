using Firth.Input;
using Firth.Languages;

namespace Firth.Documents;

/// <summary>What a project translates into one language, and with what. Paths are as the current folder sees them.</summary>
internal sealed record ProjectLanguage(string Language, string Model, string? Glossary, (string Source, string? Target)[] Files);

/// <summary>A <c>firth.yaml</c>: a project's sources, languages, models and glossaries.</summary>
internal sealed record ProjectFile(string From, string? Name, ProjectLanguage[] Languages)
{
    public const string UsualName = "firth.yaml";

    /// <exception cref="InputException">It lacks a setting, or has one that is not known.</exception>
    public static ProjectFile Read(string path)
    {
        using var file = DocumentFile.Read(ByteInput.Open(path), "", "", new());
        var document = new TextDocument(file);
        DataNode root = Mapping(new YamlTree(document, 0, document.Text.Length).Read().FirstOrDefault(), "name", "from", "to", "model",
            "glossary", "files");
        DataNode[] languages = Items(Required(root, "to")), files = Items(Required(root, "files"));
        return new(Text(Required(root, "from")), root["name"] is { } name ? Text(name) : null, [.. languages.Select(ReadLanguage)]);

        ProjectLanguage ReadLanguage(DataNode item)
        {
            DataNode own = item.Children is null ? root : Mapping(item, "language", "model", "glossary");
            string language = Text(item.Children is null ? item : Required(item, "language"));
            DataNode? glossary = own["glossary"] ?? root["glossary"];

            // A pattern may name glossaries that only some languages have.
            string? terms = glossary is null || Text(glossary).Contains('{') && !Path.Exists(Located(glossary)) ? null : Located(glossary);
            return new(language, Located(own["model"] ?? Required(root, "model")), terms, [.. files.Select(ReadFile)]);

            (string, string?) ReadFile(DataNode entry)
            {
                DataNode? target = entry.Children is null ? null : Mapping(entry, "source", "target")["target"];
                if (target is not null && languages.Length > 1 && !Text(target).Contains('{'))
                    throw document.Fault(target.Start, "all languages would be written to this one target. Put {lang} in its name.");
                return (Located(entry.Children is null ? entry : Required(entry, "source")), target is null ? null : Located(target));
            }

            string Located(DataNode pattern) => Path.Combine(Path.GetDirectoryName(path)!, Text(pattern)
                .Replace("{lang}", LanguageTag.ForBcp47(language)).Replace("{locale}", LanguageTag.ForPosix(language)));
        }

        DataNode Mapping(DataNode? node, params string[] keys) =>
            node is not { Children: { } children, IsList: false }
                ? throw document.Fault(node?.Start ?? 0, $"give settings here: {string.Join(", ", keys)}.")
            : children.Find(child => !keys.Contains(child.Name)) is { } unknown
                ? throw document.Fault(unknown.Start, $"there is no setting '{unknown.Name}'. Choose from {string.Join(", ", keys)}.")
                : node;

        DataNode Required(DataNode parent, string key) => parent[key] ?? throw document.Fault(parent.Start, $"'{key}' is missing. Add it.");

        // Norway's code is not false here.
        string Text(DataNode node) => (node.Text ?? document.Slice(node.ValueStart, node.ValueEnd)) is [_, ..] text && node.Children is null
            ? text
            : throw document.Fault(node.Start, "give one name here.");

        static DataNode[] Items(DataNode node) => node.IsList ? [.. node.Children!] : [node];
    }
}
