using Firth.Alignment;
using Firth.Documents;
using Firth.Input;
using Firth.Text;
using static System.FormattableString;

namespace Firth.Formats;

/// <summary>Reads pairs from a document and its translation, or from two folders of them.</summary>
/// <param name="from">The source language, if it is known.</param>
/// <param name="to">The target language, likewise. With it, each of that language's plural forms gives a pair.</param>
/// <param name="options">The encoding, and where to report.</param>
internal sealed class DocumentPairs(string? from, string? to, InputOptions options)
{
    /// <summary>Whether two paths are folders, or documents of one format, and not files of lines.</summary>
    public static bool AreDocuments(string source, string target) => Directory.Exists(source) && Directory.Exists(target)
        || FormatOf(source) is { } format && format == FormatOf(target);

    /// <summary>The format of a file that has a structure. A pipe can be read only once, and so is not looked into.</summary>
    public static Format? FormatOf(string path) => File.Exists(path) && !Storage.Paths.IsPipeOrDevice(path)
        && FormatRegistry.InFolder(path) is { } format and not PlainFormat ? format : null;

    /// <summary>The approved translations in a bilingual document.</summary>
    public static IEnumerable<SentencePair> InBilingual(ByteInput bytes, Format format, Reading reading)
    {
        using var file = DocumentFile.Read(bytes, reading.Languages.SourceName ?? "", reading.Languages.TargetName ?? "", reading.Options);
        Document document = format.Open(file);
        (string? source, string? target) = document.StatedLanguages.FirstOrDefault();
        Direction direction = reading.Languages.Orient(source, target);
        foreach (Unit unit in document.Units)
        {
            if (unit.State != UnitState.Approved)
                reading.Skip(unit.State == UnitState.Unreviewed ? "awaiting review" : ReadingReport.Untranslated, unit.Line);
            foreach (SentencePair found in unit.State == UnitState.Approved ? UnitPairs.Of(unit, unit.Targets) : [])
            {
                if (reading.Pair(found.Source, found.Target, unit.Line, direction) is { } pair)
                    yield return pair with { Context = found.Context };
            }
        }
    }

    public IEnumerable<SentencePair> Read(string source, string target)
    {
        var report = new ReadingReport(source);
        foreach (SentencePair pair in Directory.Exists(source)
            ? ReadFolders(source, target, report)
            : ReadFiles(source, target, FormatOf(source)!, report))
        {
            report.Read++;
            yield return pair;
        }

        report.Publish(options, "pair", "pairs");
        if (report.Read == 0)
            throw new InputException(
                $"{source} and {target} have no message in common. They need the same keys, and their files the same names.");
    }

    public IEnumerable<SentencePair> ReadFiles(string sourcePath, string targetPath, Format format, ReadingReport report)
    {
        using DocumentFile sourceFile = DocumentFile.Read(ByteInput.Open(sourcePath), from ?? "", to ?? "", options),
            targetFile = DocumentFile.Read(ByteInput.Open(targetPath), to ?? "", to ?? "", options);
        (Document source, Document target) = (format.Open(sourceFile), format.Open(targetFile));
        HashSet<string> drafts = [.. UnreviewedDrafts(target)];
        foreach (SentencePair pair in format.Pairing == Pairing.ByPosition ? InRunningText(source, target) : format.Pair(source, target))
        {
            if (drafts.Contains(pair.Target))
                report.Skip("drafts that nobody has changed", sourcePath, 0);
            else
                yield return pair with { Source = Nfc.Of(pair.Source), Target = Nfc.Of(pair.Target), File = sourcePath };
        }
    }

    /// <summary>The paragraphs of two documents of one shape, or else the sentences that are found to belong together.</summary>
    private IEnumerable<SentencePair> InRunningText(Document source, Document target)
    {
        if (source.Units.Count == target.Units.Count)
            return source.Units.Zip(target.Units).SelectMany(two => UnitPairs.Of(two.First, UnitPairs.FormsFor(two.First, two.Second)));

        options.Note(Invariant($"{source.File.Name} has {source.Units.Count} paragraphs, but {target.File.Name} has {target.Units.Count}, ")
            + "so their sentences are paired as 'firth pair' does.");
        (string[] sources, string[] targets) = (DocumentSentences.Of(source), DocumentSentences.Of(target));
        return SentenceAligner.Align(sources, targets)
            .Where(group => group is { Source.Count: > 0, Target.Count: > 0, Confidence: >= SentenceGroup.Likely })
            .Select(group => new SentencePair(
                DocumentSentences.Join(sources, group.Source), DocumentSentences.Join(targets, group.Target)));
    }

    /// <summary>A model must not learn from its own drafts.</summary>
    private static IEnumerable<string> UnreviewedDrafts(Document target)
    {
        HashSet<string?> digests = [.. DraftRecord.Find(target.File.Name)?.Units.Select(line => line.Text) ?? []];
        return target.Units.Where(unit => digests.Count > 0 && digests.Contains(DraftRecord.Digest(unit)))
            .SelectMany(unit => unit.Sources).Select(form => UnitPairs.Of(form, form.Segment).Target);
    }

    private IEnumerable<SentencePair> ReadFolders(string sources, string targets, ReadingReport report)
    {
        foreach (string source in InputFiles.Under(sources))
        {
            string name = Path.GetRelativePath(sources, source);
            if (FormatOf(source) is not { } format)
            {
                report.Skip("of other kinds, as whole files", source, 0);
                continue;
            }

            IEnumerable<string> names = from is null || to is null ? [name] : TreePlan.Counterparts(name, format, from, to).Append(name);
            string? target = names.Select(other => format.PathOfTranslation(source, Path.Combine(targets, other)))
                .FirstOrDefault(other => File.Exists(other) && Path.GetFullPath(other) != Path.GetFullPath(source));
            if (target is null)
            {
                report.Skip("without a translation, as whole files", source, 0);
                continue;
            }

            report.Files++;
            foreach (SentencePair pair in ReadFiles(source, target, format, report))
                yield return pair;
        }
    }
}
