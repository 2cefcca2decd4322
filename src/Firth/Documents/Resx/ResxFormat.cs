using Firth.Formats;
using Firth.Languages;

namespace Firth.Documents;

/// <summary>The strings of .NET's resource files. Images, sizes and the form designer's own entries stay.</summary>
internal sealed class ResxFormat() : Format(DocumentFormat.Resx, "resx", ".resx", ".resw")
{
    public override Pairing Pairing => Pairing.ByKey;

    public override bool Recognises(ReadOnlySpan<char> head) => XmlMarkup.RootName(head) == "root"
        && (head.Contains("<resheader", StringComparison.Ordinal) || head.Contains("<data name=", StringComparison.Ordinal));

    public override Document Open(DocumentFile file)
    {
        var document = new TextDocument(file);
        MarkupNode root = XmlMarkup.ReadTree(document, "a .NET resource file", "root");
        document.Outline = Entry.Root(
            document.Text, [.. root.Children.Where(child => child.Text is null).Select(child => Read(child, document))]);
        return document;
    }

    public override string? LocalizedPath(string path, string language) => LocalePaths.NamesLanguage(path, '.')
        ? null
        : Path.ChangeExtension(path, LanguageTag.ForBcp47(language) + Path.GetExtension(path));

    private static Entry Read(MarkupNode element, TextDocument document)
    {
        string key = element["name"] ?? "";
        bool isString = element.Name == "data" && element["mimetype"] is null && key is not ['>', '>', ..]
            && element["type"]?.StartsWith("System.String", StringComparison.Ordinal) != false;
        if (!isString)
            return element.ToEntry($"{element.Name} {key}") with { IsSourceOnly = true };

        MarkupNode value = element.Child("value") ?? element;
        string? comment = element.Child("comment")?.AllText();
        if (value.Children.All(child => child.Text is not null) && value.AllText() is var text && !string.IsNullOrWhiteSpace(text))
        {
            var unit = Unit.OfMessage(Passage.OfMessage(text), key, element.Line, comment);
            document.Add(comment?.Contains("{Locked}", StringComparison.Ordinal) == true
                ? unit.Locked()
                : unit, value.ContentStart, value.ContentEnd,
                draft => XmlCharacters.Escape(draft.Text).Replace("\n", document.Lines.NewLine));
        }

        return element.ToEntry(key, key);
    }
}
