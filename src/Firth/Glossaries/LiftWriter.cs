using Firth.Formats;
using Firth.Languages;
using static System.FormattableString;

namespace Firth.Glossaries;

/// <summary>Writes a dictionary as LIFT 0.13, which FieldWorks and WeSay import, for a writer that encodes UTF-8.</summary>
internal static class LiftWriter
{
    public static void Write(TextWriter writer, IEnumerable<Headword> entries, string from, string to)
    {
        (from, to) = (LanguageTag.ForXml(from), LanguageTag.ForXml(to));
        writer.WriteLine("""<?xml version="1.0" encoding="UTF-8"?>""");
        writer.WriteLine("""<lift version="0.13" producer="Firth">""");
        foreach ((int number, Headword entry) in entries.Index())
        {
            string id = Attribute(Invariant($"{entry.Word}_{number + 1}"));
            writer.WriteLine($"""  <entry id="{id}">""");
            writer.WriteLine($"    <lexical-unit>{Form(from, entry.Word)}</lexical-unit>");
            foreach (InflectedForm form in entry.Forms.Where(form => form.Text != entry.Word))
                writer.WriteLine($"    <variant>{Form(from, form.Text)}</variant>");
            foreach ((int order, HeadwordSense sense) in entry.Senses.Index())
            {
                writer.WriteLine(Invariant($"""    <sense id="{id}.{order + 1}" order="{order}">"""));
                writer.WriteLine($"""      <gloss lang="{to}"><text>{XmlCharacters.Escape(sense.Translation)}</text></gloss>""");
                string forms = string.Join(", ", sense.Forms.Select(form => form.Text));
                if (sense.Forms.Count > 1)
                    writer.WriteLine($"""      <note type="grammar">{Form(to, forms)}</note>""");
                foreach (SenseExample example in sense.Examples)
                {
                    writer.WriteLine($"""      <example source="{Attribute(example.Reference)}">{Form(from, example.Source)}"""
                        + $"<translation>{Form(to, example.Target)}</translation></example>");
                }
                writer.WriteLine("    </sense>");
            }
            writer.WriteLine("  </entry>");
        }
        writer.WriteLine("</lift>");
    }

    private static string Attribute(string text) => XmlCharacters.EscapeAttribute(text);

    private static string Form(string language, string text) =>
        $"""<form lang="{language}"><text>{XmlCharacters.Escape(text)}</text></form>""";
}
