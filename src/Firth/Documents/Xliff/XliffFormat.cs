using System.Text;
using System.Xml;
using Firth.Formats;
using Firth.Input;

namespace Firth.Documents;

/// <summary>XLIFF 1.x and 2.x, and the dialects of Trados, memoQ and Phrase.</summary>
internal sealed class XliffFormat() : Format(DocumentFormat.Xliff, "xliff", ".xlf", ".xliff", ".sdlxliff", ".mqxliff", ".mxliff")
{
    /// <summary>The characters in one part of a large file. Its units take many times as much memory as their text.</summary>
    public int PartLength { get; init; } = 250_000;

    public override Pairing Pairing => Pairing.Bilingual;

    public override bool Recognises(ReadOnlySpan<char> head) => XmlMarkup.RootName(head) == "xliff";

    public override Document Open(DocumentFile file)
    {
        var document = new TextDocument(file);
        MarkupNode[] units = [.. Units(TextInput.Of(document.Text, file.Name))];
        Verify(file);
        document.Encode = document.Source.AsDeclared;
        return new XliffDocument(document, new()).Read(units, isWhole: true);
    }

    public override IEnumerable<Document> OpenInParts(DocumentFile file)
    {
        using ByteInput parsed = file.OpenBytes(), copied = file.OpenBytes();

        // A part cannot change the encoding of those before it, so the file's own must be able to hold any draft.
        if (file.Bytes.Length < 8 * PartLength || !IsSurelyUnicode(file))
        {
            yield return Open(file);
            yield break;
        }

        Verify(file);
        TextInput text = DeclaredEncoding.Open(copied, file.Options);
        (List<MarkupNode> units, long origin, var keys) = ([], 0, new XliffKeys());
        foreach (MarkupNode unit in Units(DeclaredEncoding.Open(parsed, file.Options with { Progress = null })))
        {
            units.Add(unit);
            if (unit.End - origin < PartLength)
                continue;
            int length = (int)(unit.End - origin);
            yield return Part(new string(text.Peek(length)[..length]));
            text.Consume(length);
            (units, origin) = ([], unit.End);
        }

        yield return Part(text.ReadAll());

        Document Part(string part) => new XliffDocument(new(new(part, text.Encoding, text.HasMark && origin == 0, file), origin), keys)
            .Read([.. units], isWhole: false);
    }

    public override void Verify(DocumentFile written)
    {
        using ByteInput bytes = written.OpenBytes();
        using var text = new TextInputReader(DeclaredEncoding.Open(bytes, written.Options with { Progress = null }));
        XmlMarkup.CheckWellFormed(text, written.Name, DtdProcessing.Ignore);
    }

    private static bool IsSurelyUnicode(DocumentFile file)
    {
        using ByteInput bytes = file.OpenBytes();
        return file.Options.Encoding is null && DeclaredEncoding.Find(bytes.Peek()) is null or UTF8Encoding or { CodePage: 65001 };
    }

    private static IEnumerable<MarkupNode> Units(TextInput text)
    {
        var xml = new XmlUnitReader(text, InputOptions.Default);
        if (xml.ReadRoot()?.Name != "xliff")
            throw InputException.In(text.Name, "this is not XLIFF: it does not start with <xliff>. Check the file's name.");
        return xml.ReadUnits(XliffSegment.UnitNames).Select(unit => unit.Fault is null
            ? unit.Element
            : throw InputException.At(text.Name, unit.Element.Line, $"this unit is not well formed: {unit.Fault}. {XmlMarkup.Cure}"));
    }

    /// <summary>The decoded text, from its first character that is not white space.</summary>
    private sealed class TextInputReader(TextInput input) : TextReader
    {
        private bool _hasStarted;

        public override int Read(char[] buffer, int index, int count)
        {
            while (!_hasStarted && input.Peek(1) is [var first, ..] && char.IsWhiteSpace(first))
                input.Consume(1);
            _hasStarted = true;
            ReadOnlySpan<char> window = input.Peek(1);
            count = Math.Min(count, window.Length);
            window[..count].CopyTo(buffer.AsSpan(index));
            input.Consume(count);
            return count;
        }
    }
}
