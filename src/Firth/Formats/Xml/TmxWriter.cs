using System.Text.RegularExpressions;
using Firth.Languages;
using Firth.Text;

namespace Firth.Formats;

/// <summary>Writes a translation memory as TMX 1.4, for a writer that encodes UTF-8.</summary>
internal static class TmxWriter
{
    /// <summary>The type of the property that holds a <see cref="SentencePair.Context"/>.</summary>
    public const string ContextProperty = "x-context-key";

    public static void Write(TextWriter writer, IEnumerable<SentencePair> pairs, string from, string to)
    {
        (from, to) = (LanguageTag.ForXml(from), LanguageTag.ForXml(to));
        string version = typeof(TmxWriter).Assembly.GetName().Version!.ToString(3);
        writer.WriteLine("""<?xml version="1.0" encoding="UTF-8"?>""");
        writer.WriteLine("""<tmx version="1.4">""");
        writer.Write($"""  <header creationtool="Firth" creationtoolversion="{version}" segtype="sentence" o-tmf="Firth" """);
        writer.WriteLine($"""adminlang="en" srclang="{from}" datatype="plaintext"/>""");
        writer.WriteLine("  <body>");
        foreach (SentencePair pair in pairs)
        {
            (string source, string target) = pair;
            HashSet<string> codes = CodesIn(source);
            writer.WriteLine(pair.Date is { } date ? $"""    <tu changedate="{Dates.ForTmx(date)}">""" : "    <tu>");
            if (pair.Context is { } context)
                writer.WriteLine($"""      <prop type="{ContextProperty}">{XmlCharacters.Escape(context)}</prop>""");
            writer.WriteLine($"""      <tuv xml:lang="{from}"><seg>{Segment(source, codes)}</seg></tuv>""");
            writer.WriteLine($"""      <tuv xml:lang="{to}"><seg>{Segment(target, codes)}</seg></tuv>""");
            writer.WriteLine("    </tu>");
        }

        writer.WriteLine("  </body>");
        writer.WriteLine("</tmx>");
    }

    /// <summary>The placeholders that were read from inline codes, which are known by their being numbered from 1 in order.</summary>
    private static HashSet<string> CodesIn(string source)
    {
        string[] found = [.. CodePlaceholders.Pattern().Matches(source).Select(placeholder => placeholder.Value)];
        return found.Index().All(one => one.Item == CodePlaceholders.Spell(CodePlaceholders.UsualName, one.Index + 1)) ? [.. found] : [];
    }

    private static string Segment(string text, HashSet<string> codes)
    {
        return CodePlaceholders.Pattern().Replace(XmlCharacters.Escape(text), Code);

        string Code(Match found) => codes.Contains(found.Value) ? $"""<ph x="{found.Groups["number"]}">{found}</ph>""" : found.Value;
    }
}
