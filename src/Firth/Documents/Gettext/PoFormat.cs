using Firth.Formats;

namespace Firth.Documents;

/// <summary>gettext's catalogues and templates.</summary>
internal sealed class PoFormat() : Format(DocumentFormat.Po, "po", ".po", ".pot")
{
    public override Pairing Pairing => Pairing.Bilingual;

    public override bool Recognises(ReadOnlySpan<char> head) => PoParser.Recognizes(head);

    public override Document Open(DocumentFile file) => new PoDocument(new(file)).Read();

    public override string PathOfTranslation(string source, string mirrored) =>
        IsTemplate(mirrored) ? Path.ChangeExtension(mirrored, ".po") : mirrored;

    public override string? LocalizedPath(string path, string language) =>
        IsTemplate(path) ? Path.Combine(Path.GetDirectoryName(path)!, $"{Languages.LanguageTag.ForPosix(language)}.po") : null;

    private static bool IsTemplate(string path) => InputFiles.ExtensionOf(path) == ".pot";
}
