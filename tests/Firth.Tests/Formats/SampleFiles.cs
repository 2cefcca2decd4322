using System.Buffers.Binary;
using System.IO.Compression;
using System.Text;
using Firth.Formats;

namespace Firth.Tests.Formats;

/// <summary>A small file of each format, from English to Spanish.</summary>
internal static class SampleFiles
{
    public const string Po = """
        # A translator's comment
        msgid ""
        msgstr ""
        "Language: es\n"
        "Content-Type: text/plain; charset=UTF-8\n"
        "Plural-Forms: nplurals=2; plural=(n != 1);\n"

        msgctxt "menu"
        msgid "Open"
        msgstr "Abrir"

        #, c-format, fuzzy
        msgid "Guessed"
        msgstr "Adivinado"

        msgid "%d file"
        msgid_plural "%d files"
        msgstr[0] "%d archivo"
        msgstr[1] "%d archivos"

        msgid ""
        "Say \"yes\"\n"
        "now"
        msgstr "Di \"s\303\255\"\n" "ya"

        #: main.c:3
        msgid "Not yet"
        msgstr ""

        #~ msgid "Gone"
        #~ msgstr "Ido"

        """;

    public const string Xliff1 = """
        <?xml version="1.0" encoding="UTF-8"?>
        <xliff version="1.2" xmlns="urn:oasis:names:tc:xliff:document:1.2">
        <file source-language="en-US" target-language="es" original="a" datatype="html"><body>
        <trans-unit id="1"><source>Press <g id="1">Save</g></source><target>Pulsa <g id="1">Guardar</g></target>
          <alt-trans><source>Other</source><target>Otro</target></alt-trans></trans-unit>
        <trans-unit id="2"><source>One. Two.</source>
          <seg-source><mrk mtype="seg" mid="a">One.</mrk> <mrk mtype="seg" mid="b">Two.</mrk></seg-source>
          <target><mrk mtype="seg" mid="b">Dos.</mrk> <mrk mtype="seg" mid="a">Uno.</mrk></target></trans-unit>
        <trans-unit id="3"><source>Copied</source><target state="new">Copied</target></trans-unit>
        <trans-unit id="4"><source>Draft</source><target state="needs-review-translation">Borrador</target></trans-unit>
        <group translate="no"><trans-unit id="5"><source>Firth</source><target>Firth</target></trans-unit></group>
        <trans-unit id="6"><source>A <bpt id="1">&lt;b></bpt>new<ept id="1">&lt;/b></ept> file<x id="2"/></source></trans-unit>
        </body></file></xliff>
        """;

    public const string Xliff2 = """
        <xliff version="2.1" xmlns="urn:oasis:names:tc:xliff:document:2.0" srcLang="en" trgLang="es"><file id="f"><unit id="u">
        <segment><source>Hello
              <pc id="1">world</pc></source><target>Hola <pc id="1">mundo</pc></target></segment>
        <ignorable><source> </source></ignorable>
        <segment><source>Good<ph id="2"/>bye</source></segment>
        </unit></file></xliff>
        """;

    public const string Tbx = """
        <tbx type="TBX-Basic" xmlns="urn:iso:std:iso:30042:ed-2"><text><body><conceptEntry id="1">
        <langSec xml:lang="en"><termSec><term>file</term></termSec></langSec>
        <langSec xml:lang="es">
          <termSec><term>fichero</term></termSec>
          <termSec><term>fila</term><termNote type="administrativeStatus">deprecatedTerm-admn-sts</termNote></termSec>
          <termSec><term>archivo</term><termNote type="administrativeStatus">preferredTerm-admn-sts</termNote></termSec>
        </langSec></conceptEntry></body></text></tbx>
        """;

    public static string Tmx(params string[] units) =>
        $"<?xml version=\"1.0\"?>\n<tmx version=\"1.4\"><header srclang=\"en\"/><body>\n{string.Join('\n', units)}\n</body></tmx>\n";

    /// <summary>A TMX unit from variants written as <c>language:markup</c>.</summary>
    public static string Unit(params string[] variants) => "<tu>" + string.Concat(
        variants.Select(variant => variant.Split(':', 2))
            .Select(parts => $"<tuv xml:lang=\"{parts[0]}\"><seg>{parts[1]}</seg></tuv>")) + "</tu>";

    public static byte[] Mo(bool bigEndian, Encoding encoding, params (string Original, string Translation)[] messages)
    {
        byte[][] texts =
            [.. messages.Select(m => m.Original).Concat(messages.Select(m => m.Translation)).Select(encoding.GetBytes)];
        List<int> words = [unchecked((int)0x950412DE), 0, messages.Length, 28, 28 + 8 * messages.Length, 0, 0];
        int offset = 28 + 8 * texts.Length;
        foreach (byte[] text in texts)
        {
            words.AddRange([text.Length, offset]);
            offset += text.Length + 1;
        }

        return
        [
            .. words.SelectMany(word => BitConverter.GetBytes(bigEndian ? BinaryPrimitives.ReverseEndianness(word) : word)),
            .. texts.SelectMany(text => text.Append((byte)0)),
        ];
    }

    /// <summary>A workbook from sheets whose rows are separated by line feeds, and cells by bars.</summary>
    public static byte[] Xlsx(params string[] sheets)
    {
        const string main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
        const string links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        using var file = new MemoryStream();
        using (var zip = new ZipArchive(file, ZipArchiveMode.Create))
        {
            Add("xl/workbook.xml", $"<workbook xmlns='{main}' xmlns:r='{links}'><sheets>"
                + Each(sheets, (i, _) => $"<sheet name='S{i}' sheetId='{i}' r:id='r{i}'/>") + "</sheets></workbook>");
            Add("xl/_rels/workbook.xml.rels", "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
                + Each(sheets, (i, _) => $"<Relationship Id='r{i}' Type='{links}/worksheet' Target='worksheets/sheet{i}.xml'/>")
                + "</Relationships>");
            foreach ((int index, string sheet) in sheets.Index())
            {
                string rows = Each(sheet.Split('\n'), (row, cells) => $"<row r='{row}'>" + Each(cells.Split('|'), (column, cell) =>
                    $"<c r='{(char)('@' + column)}{row}' t='inlineStr'><is><t>{XmlCharacters.Escape(cell)}</t></is></c>") + "</row>");
                Add($"xl/worksheets/sheet{index + 1}.xml", $"<worksheet xmlns='{main}'><sheetData>{rows}</sheetData></worksheet>");
            }

            void Add(string name, string xml)
            {
                using Stream entry = zip.CreateEntry(name, CompressionLevel.NoCompression).Open();
                entry.Write(Encoding.UTF8.GetBytes(xml));
            }
        }

        return file.ToArray();

        static string Each(string[] items, Func<int, string, string> write) =>
            string.Concat(items.Select((item, i) => write(i + 1, item)));
    }
}
