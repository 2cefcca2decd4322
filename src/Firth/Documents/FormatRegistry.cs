using Firth.Formats;
using Firth.Input;

namespace Firth.Documents;

/// <summary>The formats, and which of them a file is in. Every command and route asks here.</summary>
internal static class FormatRegistry
{
    private const int HeadLength = ByteInput.WindowSize / 2;

    /// <summary>Where two could recognise the same content, the earlier does.</summary>
    public static IReadOnlyList<Format> All { get; } =
    [
        new PlainFormat(),
        new PoFormat(),
        new XliffFormat(),
        new QtFormat(),
        new StringCatalogFormat(),
        new ArbFormat(),
        new JsonFormat(),
        new AndroidFormat(),
        new ResxFormat(),
        new HtmlFormat(),
        new SrtFormat(),
        new WebVttFormat(),
        new UsfmFormat(),
        new AppleStringsFormat(),
        new MarkdownFormat(),
        new YamlFormat(),
        new PropertiesFormat(),
        new WordFormat(),
        new PresentationFormat(),
        new WorkbookFormat(),
        new OpenDocumentFormat(),
    ];

    public static IReadOnlyList<string> Extensions { get; } = [.. All.SelectMany(format => format.Extensions)];

    public static Format Of(DocumentFormat kind) =>
        All.FirstOrDefault(format => format.Kind == kind) ?? throw new ArgumentOutOfRangeException(nameof(kind));

    /// <summary>The format that a name shows, if any.</summary>
    public static Format? ByName(string name) => All.FirstOrDefault(format => format.Extensions.Contains(InputFiles.ExtensionOf(name)));

    /// <summary>The format of a file that is known to be a document.</summary>
    /// <exception cref="InputException">It has a structure that Firth does not know.</exception>
    public static Format Identify(DocumentFile file)
    {
        using ByteInput bytes = file.OpenBytes();
        if (Package.Starts(bytes))
            return OfPackage(file);
        if (ByName(file.Name) is { SharesExtension: false } named)
            return named;

        string head = HeadOf(bytes.Peek());
        if (ByName(file.Name) is { } sharing && sharing.Resembles(head))
            return sharing;
        return Find(file.Name, head) ?? All.FirstOrDefault(format => format.Resembles(head)) ?? Of(DocumentFormat.PlainText);
    }

    /// <summary>Whether an input is a document and not mere lines. From a pipe, only what has arrived is looked at.</summary>
    /// <exception cref="InputException">It has a structure that Firth does not know.</exception>
    public static bool IsDocument(ByteInput input) =>
        ByName(input.Name) is { SharesExtension: false } || Package.Starts(input) || Find(input.Name, HeadOf(input.Peek(1))) is not null;

    /// <summary>The format of a file that was found in a folder, if its name and content agree on one.</summary>
    public static Format? InFolder(string path) =>
        ByName(path) is { SharesExtension: true } named ? (ByContent(path) == named ? named : null) : ByName(path);

    public static Format? ByContent(string path)
    {
        using ByteInput bytes = ByteInput.Open(path);
        return Recognised(bytes.Peek());
    }

    /// <summary>The format that can be told beyond doubt from the start of a text.</summary>
    public static Format? Recognised(ReadOnlySpan<byte> bytes) => Recognised(HeadOf(bytes));

    private static Format? Recognised(string head) => All.FirstOrDefault(format => format.Recognises(head));

    private static Format? Find(string name, string head) => Recognised(head)
        ?? (ForeignFormats.Describe(name, head) is { } cause ? throw InputException.In(name, cause) : null);

    private static Format OfPackage(DocumentFile file)
    {
        string[] entries = Package.Check(file);
        return All.FirstOrDefault(format => format.RecognisesPackage(entries)) ?? throw InputException.In(
            file.Name, "this zip file is no DOCX, PPTX, XLSX or ODT document. Unpack it, and give the folder.");
    }

    // Signs of structure are ASCII, so a bad byte or a cut character does no harm here.
    private static string HeadOf(ReadOnlySpan<byte> bytes)
    {
        using var reader = new StreamReader(new MemoryStream(bytes[..Math.Min(bytes.Length, HeadLength)].ToArray()));
        return reader.ReadToEnd().TrimStart();
    }
}
