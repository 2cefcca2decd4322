using Firth.Languages;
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
            WriteTerm(from, entry.Source);
            WriteTerm(to, entry.Target);
            writer.WriteLine("    </termEntry>");
        }

        writer.WriteLine("  </body></text>");
        writer.WriteLine("</martif>");

        void WriteTerm(string language, string term) =>
            writer.WriteLine($"""      <langSet xml:lang="{language}"><tig><term>{XmlCharacters.Escape(term)}</term></tig></langSet>""");
    }
}
