using System.Text.RegularExpressions;
using Firth.Messages;
using Firth.Text;

namespace Firth.Documents;

/// <summary>A book of Scripture in USFM, alone or in a Paratext project.</summary>
internal sealed partial class UsfmFormat() : Format(DocumentFormat.Usfm, "usfm", ".usfm", ".sfm")
{
    public override Pairing Pairing => Pairing.ByKey;

    public override bool Recognises(ReadOnlySpan<char> head) => Start().IsMatch(head);

    public override Document Open(DocumentFile file) => new UsfmReader(new(file)).Read();

    /// <summary>
    /// Verses are paired by their numbers in the original texts, whatever each project calls them. Where either has a range, the
    /// other's verses are joined. Titles and headings are paired where both have them in the same place.
    /// </summary>
    public override IEnumerable<SentencePair> Pair(Document source, Document target)
    {
        var verses = new VerseGroups();
        foreach ((int side, Document book) in new[] { source, target }.Index())
        {
            var project = ParatextProject.Around(book.File.Name);
            foreach (Unit unit in book.Units.Where(unit => !UsfmReader.IsNote(unit)))
                verses.Add(side, unit, project.InOriginal(unit.Key!));
        }

        return verses.Complete().Select(
            group => UnitPairs.Of(Joined(group.Source), Joined(group.Target).Segment) with { Context = group.Source[0].Key });

        static Passage Joined(List<Unit> units) =>
            new(units.Aggregate(new SegmentBuilder(), (text, unit) => text.Append(unit.Sources[0].Segment).Append(" ")).Build(),
                LineBreaks.Spaces);
    }

    /// <summary>In another project, a book has the name that that project's settings give it.</summary>
    public override string PathOfTranslation(string source, string mirrored)
    {
        using var file = DocumentFile.Read(Input.ByteInput.Open(source), "", "", new());
        string? book = Book().Match(DecodedText.Of(file).Text) is { Success: true } id ? id.Groups[1].Value.ToUpperInvariant() : null;
        return book is null
            ? mirrored
            : ParatextProject.Around(mirrored).PathOf(book) ?? FindBook(Path.GetDirectoryName(mirrored)!, book) ?? mirrored;
    }

    private string? FindBook(string folder, string book) => !Directory.Exists(folder) ? null : Directory.EnumerateFiles(folder)
        .Order(StringComparer.Ordinal).Where(path => Extensions.Contains(Path.GetExtension(path).ToLowerInvariant()))
        .FirstOrDefault(path => Book().Match(File.ReadLines(path).FirstOrDefault() ?? "").Groups[1]
        .Value.Equals(book, StringComparison.OrdinalIgnoreCase));

    [GeneratedRegex(@"\A\\(id [0-9A-Z]{3}\b|[cv] [0-9]|(p|mt1?|s1?|q1?)\s)")]
    private static partial Regex Start();

    [GeneratedRegex(@"\A\s*\\id\s+(\w{3})\b")]
    private static partial Regex Book();
}
