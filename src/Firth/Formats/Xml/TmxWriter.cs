using Firth.Text;

namespace Firth.Formats;

/// <summary>Writes a translation memory as TMX 1.4, for a writer that encodes UTF-8.</summary>
internal static class TmxWriter
{
    public static void Write(TextWriter writer, IEnumerable<SentencePair> pairs, string from, string to)
    {
        (from, to) = (LanguageTag.ForXml(from), LanguageTag.ForXml(to));
        string version = typeof(TmxWriter).Assembly.GetName().Version!.ToString(3);
        writer.WriteLine("""<?xml version="1.0" encoding="UTF-8"?>""");
        writer.WriteLine("""<tmx version="1.4">""");
        writer.Write($"""  <header creationtool="Firth" creationtoolversion="{version}" segtype="sentence" o-tmf="Firth" """);
        writer.WriteLine($"""adminlang="en" srclang="{from}" datatype="plaintext"/>""");
        writer.WriteLine("  <body>");
        foreach ((string source, string target) in pairs)
        {
            writer.WriteLine("    <tu>");
            writer.WriteLine($"""      <tuv xml:lang="{from}"><seg>{XmlCharacters.Escape(source)}</seg></tuv>""");
            writer.WriteLine($"""      <tuv xml:lang="{to}"><seg>{XmlCharacters.Escape(target)}</seg></tuv>""");
            writer.WriteLine("    </tu>");
        }

        writer.WriteLine("  </body>");
        writer.WriteLine("</tmx>");
    }
}
