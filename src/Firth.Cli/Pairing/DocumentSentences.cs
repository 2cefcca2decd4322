using Firth.Documents;
using Firth.Formats;
using Firth.Input;
using Firth.Messages;

namespace Firth.Cli.Pairing;

/// <summary>Reads the sentences of a document of any format, as its reader sees them.</summary>
internal static class DocumentSentences
{
    public static bool IsDocument(string path) => DocumentTranslator.FormatOf(path) is not null;

    public static string[] Read(string path, string language, InputOptions options)
    {
        List<string> sentences = [];
        var reader = new DocumentTranslator(Collect, language, language) { Input = options with { Progress = null } };
        using Stream file = ByteInput.OpenFile(path);
        reader.Translate(file, Stream.Null, path);
        return [.. sentences];

        IReadOnlyList<Segment> Collect(IReadOnlyList<Message> batch)
        {
            sentences.AddRange(batch.Select(sentence => Nfc.Of(sentence.Segment.Codes.Where(code => code.IsNative).Reverse()
                .Aggregate(sentence.Text, (text, code) => text.Remove(code.Start, code.Spelling.Length)).Trim())));
            return [.. batch.Select(sentence => sentence.Segment)];
        }
    }
}
