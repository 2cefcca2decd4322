using static System.FormattableString;

namespace Firth.Formats;

/// <summary>
/// Writes a glossary as TBX 2 (ISO 30042:2008), the version that most tools import, for a writer that encodes UTF-8.
/// </summary>
internal static class TbxWriter
{
    public static void Write(TextWriter writer, IEnumerable<DictionaryEntry> entries, string from, string to)
    {
        (from, to) = (LanguageTag.ForXml(from), LanguageTag.ForXml(to));
        writer.WriteLine("""<?xml version="1.0" encoding="UTF-8"?>""");
        writer.WriteLine($"""<martif type="TBX" xml:lang="{from}">""");
        writer.WriteLine("  <martifHeader><fileDesc><sourceDesc><p>Written by Firth</p></sourceDesc></fileDesc></martifHeader>");
        writer.WriteLine("  <text><body>");
        foreach ((int index, DictionaryEntry entry) in entries.Index())
        {
            writer.WriteLine(Invariant($"""    <termEntry id="c{index + 1}">"""));
            writer.WriteLine(
                $"""      <langSet xml:lang="{from}"><tig><term>{XmlCharacters.Escape(entry.Source)}</term></tig></langSet>""");
            writer.WriteLine(
                $"""      <langSet xml:lang="{to}"><tig><term>{XmlCharacters.Escape(entry.Target)}</term></tig></langSet>""");
            writer.WriteLine("    </termEntry>");
        }

        writer.WriteLine("  </body></text>");
        writer.WriteLine("</martif>");
    }
}
