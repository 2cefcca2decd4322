using Firth.Formats;
using Firth.Input;
using Firth.Storage;
using static System.FormattableString;

namespace Firth.Documents;

/// <summary>Translates documents in place: whatever is not translated stays as it was.</summary>
internal sealed record DocumentTranslator(SentenceTranslator Sentences)
{
    public InputOptions Input { get; init; } = InputOptions.Default;

    /// <summary>Whether translations that nobody has approved are drafted again.</summary>
    public bool Redrafts { get; init; }

    /// <summary>Replaces the output only when all is done. It may be the input.</summary>
    public DocumentReport Translate(string inputPath, string outputPath, DocumentFormat? format = null)
    {
        AtomicFile.CheckWritable(outputPath);
        return Translate(ByteInput.Open(inputPath), format, translated => AtomicFile.Write(outputPath, translated.CopyTo));
    }

    /// <summary>Writes nothing until all is done. Without a format, the name decides, or else the content.</summary>
    public DocumentReport Translate(Stream input, Stream output, string name, DocumentFormat? format = null) =>
        Translate(ByteInput.Over(input, name), format, translated => translated.CopyTo(output));

    public DocumentFile Read(ByteInput input) => DocumentFile.Read(input, Sentences.From, Sentences.To, Input);

    public bool Needs(Unit unit) => unit.State == UnitState.Open || unit.State == UnitState.Unreviewed && Redrafts;

    /// <summary>Drafts all that a file needs, and makes sure that the result can be read.</summary>
    public DocumentReport Translate(DocumentFile file, Format format, Spool output)
    {
        var drafter = new Drafter(Sentences, file);
        (int kept, int unreviewed) = (0, 0);
        foreach (Document part in format.OpenInParts(file))
        {
            drafter.CheckLanguages(part);
            output.Append(part.Merge(drafter.Draft([.. part.Units.Where(Needs)], [.. UnitPairs.Approved(part)])));
            kept += part.Units.Count(unit => unit.State == UnitState.Approved);
            unreviewed += part.Units.Count(unit => unit.State == UnitState.Unreviewed && !Redrafts);
        }

        if (drafter.Drafted > 0)
            Verify(file.With(output), format);
        return new(format.Kind, drafter.Drafted, kept + unreviewed, drafter.Failed) { Unreviewed = unreviewed };
    }

    public static void Verify(DocumentFile written, Format format)
    {
        try
        {
            format.Verify(written);
        }
        catch (InputException fault)
        {
            throw new InvalidOperationException($"The translation would be broken, and is not written. {fault.Message}", fault);
        }
    }

    public static string Describe(DocumentReport report) => Invariant($"{report.Drafted:N0} drafted")
        + (report.Kept > report.Unreviewed ? Invariant($", {report.Kept - report.Unreviewed:N0} already translated") : "")
        + (report.Failed > 0 ? Invariant($", {report.Failed:N0} left untranslated") : "")
        + (report.Unreviewed > 0 ? Invariant($", {report.Unreviewed:N0} awaiting review (--redraft drafts them again).") : ".");

    /// <summary>Reads and closes the input, and hands over the translation when all is done.</summary>
    public DocumentReport Translate(ByteInput input, DocumentFormat? chosen, Action<Spool> deliver)
    {
        using DocumentFile file = Read(input);
        using var output = new Spool();
        DocumentReport report = Translate(file, chosen is { } kind ? FormatRegistry.Of(kind) : FormatRegistry.Identify(file), output);
        Input.Note($"{file.Name}: {Describe(report)}");
        deliver(output);
        return report;
    }
}
