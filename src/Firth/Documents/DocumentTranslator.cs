using System.Text.RegularExpressions;
using Firth.Formats;
using Firth.Input;
using Firth.Messages;
using Firth.Storage;
using Firth.Text;
using static System.FormattableString;

namespace Firth.Documents;

/// <summary>
/// Translates documents in place: whatever is not translated stays as it was. Safe to share if its delegates are.
/// </summary>
/// <param name="TranslateBatch">
/// Gives one translation for each sentence. A unit is left untranslated unless the file's codes return once each, well nested.
/// </param>
/// <param name="From">The language that it translates from.</param>
/// <param name="To">The language that it translates to.</param>
internal sealed partial record DocumentTranslator(
    Func<IReadOnlyList<Message>, IReadOnlyList<Segment>> TranslateBatch, string From, string To)
{
    public InputOptions Input { get; init; } = InputOptions.Default;

    public Func<Segment, Range[]> SplitSentences { get; init; } = paragraph => SentenceSplitter.Split(paragraph);

    /// <summary>Whether a text has an approved translation, so that it is handed over whole, with its line breaks.</summary>
    public Func<Message, bool> IsMemorized { get; init; } = _ => false;

    /// <summary>Given a context, the approved translations of texts that the memory has in a row, as it has plural forms.</summary>
    public Func<string[], string?, string[]?> RecallSeries { get; init; } = (_, _) => null;

    /// <summary>Makes a translator that ignores approved translations, for the units where those fail a check.</summary>
    public Func<DocumentTranslator>? WithoutMemory { get; init; }

    /// <summary>The format that a file's name shows, if any.</summary>
    public static DocumentFormat? FormatOf(string name) => InputFiles.ExtensionOf(name) switch
    {
        ".po" or ".pot" => DocumentFormat.Po,
        _ when InputFiles.IsXliff(name) => DocumentFormat.Xliff,
        ".html" or ".htm" or ".xhtml" => DocumentFormat.Html,
        ".srt" => DocumentFormat.Srt,
        ".txt" => DocumentFormat.PlainText,
        _ => null,
    };

    /// <summary>Replaces the output only when all is done. It may be the input.</summary>
    public DocumentReport Translate(string inputPath, string outputPath, DocumentFormat? format = null)
    {
        AtomicFile.CheckWritable(outputPath);
        (byte[] translated, DocumentReport report) = Translate(ByteInput.Open(inputPath), format);
        AtomicFile.Write(outputPath, stream => stream.Write(translated));
        return report;
    }

    /// <summary>Writes nothing until all is done. Without a format, the name decides, or else the content.</summary>
    public DocumentReport Translate(Stream input, Stream output, string name, DocumentFormat? format = null)
    {
        (byte[] translated, DocumentReport report) = Translate(ByteInput.Over(input, name), format);
        output.Write(translated);
        return report;
    }

    private (byte[] Translated, DocumentReport Report) Translate(ByteInput bytes, DocumentFormat? chosen)
    {
        DocumentText document = DocumentText.Read(bytes, Input);
        DocumentFormat format = chosen ?? FormatOf(bytes.Name) ?? Recognize(document.Text, bytes.Name);
        var drafter = new Drafter(this, bytes.Name);
        string translated = format switch
        {
            DocumentFormat.Po => new PoDocument(document.Text, drafter).Translate(),
            DocumentFormat.Xliff => new XliffDocument(document.Text, drafter).Translate(),
            DocumentFormat.Html => HtmlDocument.Translate(document.Text, drafter),
            DocumentFormat.Srt => SrtDocument.Translate(document.Text, drafter),
            _ => PlainDocument.Translate(document.Text, drafter),
        };

        DocumentReport report = drafter.Report(format);
        Input.Note(Invariant($"{bytes.Name}: {report.Drafted:N0} drafted")
            + (report.Kept > 0 ? Invariant($", {report.Kept:N0} already translated") : "")
            + (report.Failed > 0 ? Invariant($", {report.Failed:N0} left untranslated.") : "."));
        return (document.Encode(translated, format), report);
    }

    private static DocumentFormat Recognize(string text, string name)
    {
        ReadOnlySpan<char> head = text.AsSpan(0, Math.Min(text.Length, ByteInput.WindowSize)).TrimStart();
        if (head is ['<', ..] && head.Contains("<xliff", StringComparison.Ordinal))
            return DocumentFormat.Xliff;
        if (head is ['<', ..] && HtmlStart().IsMatch(head))
            return DocumentFormat.Html;
        if (head.StartsWith("<?xml") || head.StartsWith("<tmx"))
            throw InputException.In(name, "this XML is neither XLIFF nor HTML, so its text cannot be told from data. Convert it to XLIFF.");
        return BilingualFile.LooksLikeCatalog(head) ? DocumentFormat.Po
            : SrtStart().IsMatch(head) ? DocumentFormat.Srt
            : DocumentFormat.PlainText;
    }

    [GeneratedRegex(
        @"<(!doctype\s+html|html[\s>])|\A<(body|div|p|h[1-6]|ul|table)[\s>]",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex HtmlStart();

    [GeneratedRegex(@"\A[0-9]+\s+[0-9:,.]+ *-->")]
    private static partial Regex SrtStart();
}
