extern alias OpenXml;

using System.IO.Compression;
using System.Text;
using OpenXml::DocumentFormat.OpenXml;
using OpenXml::DocumentFormat.OpenXml.Packaging;
using OpenXml::DocumentFormat.OpenXml.Validation;
using P = OpenXml::DocumentFormat.OpenXml.Presentation;
using S = OpenXml::DocumentFormat.OpenXml.Spreadsheet;
using W = OpenXml::DocumentFormat.OpenXml.Wordprocessing;

namespace Firth.Tests.Documents;

public class OfficeDocumentTests
{
    private const string Word = "xmlns:w='http://schemas.openxmlformats.org/wordprocessingml/2006/main'";
    private const string Sheet = "xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
    private const string Bold = "<w:rPr><w:b/></w:rPr>";

    [Fact]
    public void Runs_are_joined_and_formatting_follows_its_words()
    {
        byte[] docx = Docx($"<w:p>{Run("The ")}{Run("r", Bold)}<w:proofErr w:type='spellStart'/>{Run("ed", Bold)}{Run(" ca")}"
            + $"{Run("r stops.", "<w:rPr><w:lang w:val='en-GB'/></w:rPr>")}</w:p>");
        var shouter = new Shouter(_ => """El coche <g id="1">rojo</g> para.""");

        using WordprocessingDocument result = Valid(
            WordprocessingDocument.Open(new MemoryStream(shouter.Translate("a.docx", docx)), false));

        Assert.Contains("""The <g id="1">red</g> car stops.""", shouter.Asked);
        Assert.Equal(
            [("El coche ", false), ("rojo", true), (" para.", false)],
            result.MainDocumentPart!.Document!.Descendants<W.Run>().Select(run => (run.InnerText, run.RunProperties?.Bold is not null)));
    }

    [Fact]
    public void Tables_links_headers_and_notes_are_translated_and_fields_stay()
    {
        string Mark(string type) => $"<w:r><w:fldChar w:fldCharType='{type}'/></w:r>";
        byte[] docx = Docx(
            $"<w:p>{Run("see ")}<w:hyperlink w:anchor='a'>{Run("this")}</w:hyperlink><w:r><w:footnoteReference w:id='1'/></w:r>"
            + $"<w:r><w:tab/><w:t xml:space='preserve'>page </w:t></w:r>{Mark("begin")}<w:r><w:instrText>REF x</w:instrText></w:r>"
            + $"{Mark("separate")}{Run("iv")}{Mark("end")}</w:p>"
            + $"<w:tbl><w:tblPr/><w:tblGrid/><w:tr><w:tc><w:p>{Run("a cell")}</w:p></w:tc></w:tr></w:tbl>");
        var shouter = new Shouter();

        byte[] translated = shouter.Translate("a.docx", docx);

        using WordprocessingDocument result = Valid(WordprocessingDocument.Open(new MemoryStream(translated), false));
        MainDocumentPart main = result.MainDocumentPart!;
        Assert.Equal(["""see <g id="1">this</g><x id="2"/>""", "page {code1}", "a cell", "a note", "a header"], shouter.Asked);
        Assert.Equal("SEE THISPAGE REF xivA CELL", main.Document!.InnerText);
        Assert.Equal("THIS", main.Document.Descendants<W.Hyperlink>().Single().InnerText);
        Assert.Equal(("A HEADER", "A NOTE"), (main.HeaderParts.Single().Header!.InnerText, main.FootnotesPart!.Footnotes!.InnerText));
        Assert.Equal(translated, new Shouter().Translate("a.docx", docx));
    }

    [Fact]
    public void A_workbook_keeps_what_its_formulas_depend_on()
    {
        using var stream = new MemoryStream();
        using (var package = SpreadsheetDocument.Create(stream, SpreadsheetDocumentType.Workbook))
        {
            WorkbookPart book = package.AddWorkbookPart();
            WorksheetPart sheet = book.AddNewPart<WorksheetPart>();
            book.Workbook = new(new S.Sheets(new S.Sheet { Name = "one", SheetId = 1, Id = book.GetIdOfPart(sheet) }));
            book.AddNewPart<SharedStringTablePart>().SharedStringTable = new(
                $"<sst {Sheet}><si><t>price</t></si><si><t>yes</t></si><si><r><t xml:space='preserve'>very </t></r><r><rPr><b/>"
                    + "</rPr><t>big</t></r></si></sst>");
            sheet.Worksheet = new(
                $"<worksheet {Sheet}><sheetData><row><c><f>IF(A1=\"yes\",1,0)</f></c><c t='inlineStr'><is><t>inline</t></is></c></row>"
                + "</sheetData><headerFooter><oddFooter>&amp;Lpage &amp;P of &amp;N</oddFooter></headerFooter></worksheet>");
            sheet.AddNewPart<TableDefinitionPart>().Table =
                new($"<table {Sheet} id='1' displayName='T' ref='A1:A2'><tableColumns><tableColumn id='1' name='price'/>"
                    + "</tableColumns></table>");
        }

        using SpreadsheetDocument result = Valid(
            SpreadsheetDocument.Open(new MemoryStream(new Shouter().Translate("a.xlsx", stream.ToArray())), false));

        WorksheetPart translated = result.WorkbookPart!.WorksheetParts.Single();
        Assert.Equal(["PRICE", "yes", "VERY BIG"],
            result.WorkbookPart.SharedStringTablePart!.SharedStringTable!.Select(text => text.InnerText));
        Assert.Equal("IF(A1=\"yes\",1,0)INLINE&LPAGE &P OF &N", translated.Worksheet!.InnerText);
        Assert.Equal("PRICE", translated.TableDefinitionParts.Single().Table!.Descendants<S.TableColumn>().Single().Name);
    }

    [Fact]
    public void A_slide_is_translated_across_its_runs()
    {
        using var stream = new MemoryStream();
        using (var package = PresentationDocument.Create(stream, PresentationDocumentType.Presentation))
        {
            PresentationPart main = package.AddPresentationPart();
            SlidePart slide = main.AddNewPart<SlidePart>();
            main.Presentation = new(new P.SlideIdList(new P.SlideId { Id = 256, RelationshipId = main.GetIdOfPart(slide) }));
            slide.Slide = new("<sld xmlns='http://schemas.openxmlformats.org/presentationml/2006/main' "
                + "xmlns:a='http://schemas.openxmlformats.org/drawingml/2006/main'><cSld><spTree><sp><txBody><a:p>"
                + "<a:r><a:rPr lang='en-US' err='1'/><a:t>wel</a:t></a:r><a:r><a:rPr lang='en-US'/><a:t>come</a:t></a:r>"
                + "<a:br/><a:r><a:rPr lang='en-US'/><a:t>home</a:t></a:r><a:endParaRPr/></a:p></txBody></sp></spTree></cSld></sld>");
        }

        var shouter = new Shouter();
        using var result = PresentationDocument.Open(new MemoryStream(shouter.Translate("a.pptx", stream.ToArray())), false);

        Assert.Equal(["welcome", "home"], shouter.Asked);
        Assert.Contains(
            """<a:r><a:rPr lang="es" /><a:t>WELCOME</a:t></a:r><a:br /><a:r><a:rPr lang="es" /><a:t>HOME</a:t></a:r><a:endParaRPr />""",
            result.PresentationPart!.SlideParts.Single().Slide!.OuterXml);
    }

    [Fact]
    public void An_OpenDocument_text_keeps_its_spans_and_notes()
    {
        static string Content(string body) => "<office:document-content xmlns:office='o' xmlns:text='t' xmlns:style='s' xmlns:x='x'>"
            + "<office:automatic-styles><style:style style:name='T1'><style:text-properties x:rsid='1'/></style:style>"
            + "</office:automatic-styles>"
            + $"<office:body><office:text><text:p>{body}</text:p></office:text></office:body></office:document-content>";
        static string Rest(string word, string note) =>
            $"<text:span text:style-name='B'>{word}</text:span><text:note><text:note-body><text:p>{note}</text:p>"
                + "</text:note-body></text:note>";
        byte[] odt = Zip(("mimetype", "text"),
            ("content.xml", Content("<text:span text:style-name='T1'>wel</text:span>come " + Rest("home", "a note"))));

        using var result = new ZipArchive(new MemoryStream(new Shouter().Translate("a.odt", odt)));

        Assert.Equal(("mimetype", 4), (result.Entries[0].FullName, result.Entries[0].CompressedLength));
        Assert.Equal(
            Content("<text:span text:style-name='T1'>WELCOME </text:span>" + Rest("HOME", "A NOTE")),
            new StreamReader(result.Entries[1].Open()).ReadToEnd());
    }

    [Fact]
    public void A_package_without_words_is_not_touched()
    {
        byte[] odt = Zip(("mimetype", "text"), ("content.xml", "<document-content xmlns:text='t'><text:p>42</text:p></document-content>"));

        Assert.Equal(odt, new Shouter().Translate("a.odt", odt));
    }

    [Fact]
    public void A_package_past_a_limit_is_refused()
    {
        byte[] large = Zip(("[Content_Types].xml", ""), ("word/document.xml", "x"));
        BitConverter.TryWriteBytes(large.AsSpan(large.AsSpan().LastIndexOf("PK\x01\x02"u8) + 24), 600_000_000);
        byte[] deep = Zip(("[Content_Types].xml", ""), ("word/document.xml", string.Concat(Enumerable.Repeat("<a>", 5000))));

        Assert.Contains("unpacks to over the limit", Assert.Throws<InputException>(() => new Shouter().Translate("a.docx", large)).Message);
        Assert.Contains("nested deeper", Assert.Throws<InputException>(() => new Shouter().Translate("a.docx", deep)).Message);
    }

    private static string Run(string text, string properties = "") => $"<w:r>{properties}<w:t xml:space='preserve'>{text}</w:t></w:r>";

    private static T Valid<T>(T package)
        where T : OpenXmlPackage
    {
        Assert.Empty(new OpenXmlValidator().Validate(package).Select(error => error.Description));
        return package;
    }

    private static byte[] Docx(string body)
    {
        using var stream = new MemoryStream();
        using (var package = WordprocessingDocument.Create(stream, WordprocessingDocumentType.Document))
        {
            MainDocumentPart main = package.AddMainDocumentPart();
            main.Document = new($"<w:document {Word}><w:body>{body}</w:body></w:document>");
            main.AddNewPart<HeaderPart>().Header = new($"<w:hdr {Word}><w:p>{Run("a header")}</w:p></w:hdr>");
            main.AddNewPart<FootnotesPart>()
                .Footnotes = new($"<w:footnotes {Word}><w:footnote w:id='1'><w:p>{Run("a note")}</w:p></w:footnote></w:footnotes>");
        }

        return stream.ToArray();
    }

    private static byte[] Zip(params (string Name, string Text)[] entries)
    {
        using var stream = new MemoryStream();
        using (var zip = new ZipArchive(stream, ZipArchiveMode.Create))
        {
            foreach ((string name, string text) in entries)
            {
                using Stream entry = zip.CreateEntry(name, name == "mimetype" ? CompressionLevel.NoCompression : CompressionLevel.Optimal)
                    .Open();
                entry.Write(Encoding.UTF8.GetBytes(text));
            }
        }

        return stream.ToArray();
    }
}
