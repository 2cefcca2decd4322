using Firth.Formats;
using Firth.Input;
using Firth.Text;

namespace Firth.Documents;

/// <summary>The sentences of a document of any format, as its reader sees them.</summary>
internal static class DocumentSentences
{
    /// <summary>Chinese and Japanese put no space after these.</summary>
    private const string FullWidthEndings = "。！？；：，」";

    /// <summary>Whether a file in a folder is a document in one language.</summary>
    public static bool AreIn(string path) => FormatRegistry.InFolder(path) is { Pairing: not Pairing.Bilingual };

    public static string[] Read(string path, string language, InputOptions options)
    {
        using var file = DocumentFile.Read(ByteInput.Open(path), language, language, options);
        return Of(FormatRegistry.Identify(file).Open(file));
    }

    public static string[] Of(Document document) =>
    [
        .. from unit in document.Units
           where unit.State != UnitState.Locked
           from passage in unit.Sources
           let text = Tokenizer.Standard.Read(Nfc.Of(passage.PlainText()))
           from sentence in SentenceSplitter.Split(text)
           select string.Join(' ', text.Text[sentence].ReplaceLineEndings("\n").Split('\n', StringSplitOptions.TrimEntries)),
    ];

    /// <summary>Some of them as one text.</summary>
    public static string Join(IReadOnlyList<string> sentences, IEnumerable<int> places) => places.Select(place => sentences[place].Trim())
        .Aggregate("", (text, next) => text == "" || FullWidthEndings.Contains(text[^1]) ? text + next : $"{text} {next}");
}
