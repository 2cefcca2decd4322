using Firth.Input;

namespace Firth.Documents;

/// <summary>An OpenDocument text or presentation: its content, and the headers and footers that its styles hold.</summary>
internal sealed class OpenDocumentFormat() : Format(DocumentFormat.Odt, "odt", ".odt", ".ott", ".odp")
{
    private static readonly string[] PartNames = ["content.xml", "styles.xml"];

    public override bool RecognisesPackage(IReadOnlyCollection<string> entries) =>
        entries.Contains("mimetype") && entries.Contains("content.xml");

    public override Document Open(DocumentFile file)
    {
        if (!Package.Check(file).Contains("content.xml"))
            throw InputException.In(file.Name, "this is not an OpenDocument file: it has no content.xml. Check the file's name.");
        Package.CheckXml(file);
        return new PackedDocument(
            file, Package.Read(file, zip => PartNames.Select(zip.GetEntry).Where(entry => entry is not null).ToDictionary(
            entry => entry!.FullName, entry =>
            {
                using Stream content = entry!.Open();
                using var part = DocumentFile.Read(
                    ByteInput.Over(content, $"{file.Name}, {entry.FullName}", isLive: false), file.From, file.To, new());
                return new OpenDocumentPart(new(part)).Read();
            })));
    }

    private sealed class PackedDocument(DocumentFile file, Dictionary<string, Document> parts) : Document(file)
    {
        public override IReadOnlyList<Unit> Units { get; } = [.. parts.Values.SelectMany(part => part.Units)];

        protected override byte[] Write(IReadOnlyDictionary<Unit, Rendition> translations) =>
            Package.Repack(new MemoryStream(File.Bytes.ToArray()),
                parts.ToDictionary(part => part.Key, part => part.Value.Merge(translations)));
    }
}
