using System.Text.RegularExpressions;
using Firth.Documents;
using Firth.Input;
using Firth.Text;

namespace Firth.Formats;

/// <summary>
/// Hands a file to the reader of its format. The content decides, since pipes have no names and names can be wrong.
/// </summary>
internal static partial class BilingualFile
{
    private const int HeadLength = ByteInput.WindowSize / 2;

    public static IEnumerable<SentencePair> Read(Reading reading)
    {
        using ByteInput bytes = ByteInput.Open(reading.File);
        foreach (SentencePair pair in Read(bytes, reading))
            yield return pair with { File = reading.File };
    }

    private static IEnumerable<SentencePair> Read(ByteInput bytes, Reading reading)
    {
        if (MoParser.Recognizes(bytes.Peek()))
            return CatalogReader.Read(new MoParser(bytes.ReadAll().ToArray(), bytes.Name).Parse(reading.Options), reading);
        if (FormatOf(bytes) is { } format)
        {
            return format.Pairing == Pairing.Bilingual ? DocumentPairs.InBilingual(bytes, format, reading) : throw InputException.In(
                reading.File, "this file holds one language. Give it as --source, and its translation as --target.");
        }

        if (Package.Starts(bytes))
            return WorkbookReader.Read(bytes, reading);

        TextInput text = DeclaredEncoding.Open(bytes, reading.Options);
        ReadOnlySpan<char> head = text.Peek(HeadLength).TrimStart();
        string extension = InputFiles.ExtensionOf(reading.File);
        if (XmlStart().IsMatch(head))
            return ReadXml(new(text, reading.Options), reading);
        if (CedictReader.Recognises(head))
            return CedictReader.Read(text, reading);
        if (extension is ".po" or ".pot" || PoParser.Recognizes(head))
            return CatalogReader.Read(PoParser.Parse(text), reading);
        if (extension is ".jsonl" or ".ndjson" || JsonStart().IsMatch(head))
            return new JsonLinesReader(reading).Read(text);
        if (extension is ".json" && head is ['[' or '{', ..])
            throw InputException.In(reading.File, "this is JSON, but not JSON Lines. Write one object on each line, as jq -c '.[]' does. "
                + "If it holds one language, give it as --source, and its translation as --target.");
        return TableReader.ReadText(text, reading);
    }

    /// <summary>The format of a document, unless the file has a reader here that streams it and survives its faults.</summary>
    private static Format? FormatOf(ByteInput bytes)
    {
        Format? named = FormatRegistry.ByName(bytes.Name), shown = FormatRegistry.Recognised(bytes.Peek());
        Format? format = shown?.Pairing == Pairing.Bilingual || named is { SharesExtension: true } ? shown : named;
        return format is PoFormat or XliffFormat or JsonFormat or WorkbookFormat or PlainFormat ? null : format;
    }

    private static IEnumerable<SentencePair> ReadXml(XmlUnitReader xml, Reading reading) => xml.ReadRoot()?.Name switch
    {
        "tmx" => TmxReader.Read(xml, reading),
        "xliff" => XliffReader.Read(xml, reading),
        "martif" or "tbx" or "TBX" => TbxReader.Read(xml, reading),
        null => throw InputException.In(reading.File, "this XML has no element. Export it again."),
        var root => throw InputException.In(reading.File, $"this XML starts with <{root}>. Export TMX, XLIFF or TBX instead."),
    };

    [GeneratedRegex(@"\A<(\?xml|!DOCTYPE\s|!--(?![^\n]*(\t|\|\|\|))|(\w+:)?(tmx|xliff|martif|tbx|TBX)[\s>])")]
    private static partial Regex XmlStart();

    [GeneratedRegex(@"\A(\{ *""[^""\r\n]*"" *:|\[ *""[^\r\n\t]*"" *\] *(\r|\n|\z))")]
    private static partial Regex JsonStart();
}
