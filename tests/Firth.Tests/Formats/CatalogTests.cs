using System.Text;
using Firth.Input;
using static Firth.Tests.Formats.Readings;
using static Firth.Tests.Formats.SampleFiles;

namespace Firth.Tests.Formats;

public class CatalogTests
{
    [Fact]
    public void Context_and_plural_entries_are_read_and_fuzzy_and_obsolete_ones_are_not()
    {
        Outcome outcome = Corpus("a.po", Po);
        Assert.Equal(["Open→Abrir", "%d file→%d archivo", "%d files→%d archivos", "Say \"yes\"\nnow→Di \"sí\"\nya"], outcome.Pairs);
        Assert.Contains("skipped 1 fuzzy (line 13), 1 untranslated (line 27), 1 obsolete (line 30)", outcome.Notes);
    }

    [Fact]
    public void The_header_gives_the_direction()
    {
        Assert.Equal("Abrir→Open", Corpus("a.po", Po, "es", "en").Pairs[0]);
        Assert.Contains("The languages there are: en, es", Refusal(() => Corpus("a.po", Po, "en", "fr")));
        Assert.Contains("The languages there are: en, es", Refusal(() => Corpus("a.po", Po, "es", "fr")));
    }

    [Fact]
    public void The_header_gives_the_charset() => Assert.Equal(
        "Open→Ανοικτό", Corpus("a", Encodings.Get(28597).GetBytes(Po.Replace("UTF-8", "ISO-8859-7").Replace("Abrir", "Ανοικτό"))).Pairs[0]);

    [Fact]
    public void A_bad_entry_is_named_and_costs_no_other()
    {
        Outcome outcome = Corpus("a.po", Po.Replace("\"Abrir\"", "\"Abrir"));
        Assert.Equal(3, outcome.Pairs.Length);
        Assert.Contains("line 10: a quotation mark is missing", outcome.Warnings);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Compiled_catalogues_are_read_in_either_byte_order(bool bigEndian)
    {
        const string header = "Content-Type: text/plain; charset=ISO-8859-1\n";
        byte[] mo = Mo(bigEndian, Encoding.Latin1, ("", header), ("year\0years", "año\0años"), ("menu\u0004Open", "Abrir"));
        Assert.Equal(["year→año", "years→años", "Open→Abrir"], Corpus("a.mo", mo).Pairs);
        Assert.Contains("damaged or cut short", Refusal(() => Corpus("a.mo", mo[..^4])));
    }

    [Fact]
    public void Messages_with_system_dependent_macros_are_put_together()
    {
        // The header; one macro name; one descriptor for each side; each descriptor's two pieces; and then the text, from offset 104.
        uint[] words = [0x950412DE, 1, 0, 0, 0, 0, 0, 1, 48, 1, 56, 60, 7, 104, 64, 84, 111, 1, 0, 3, ~0u, 115, 1, 0, 3, ~0u];
        byte[] mo = [.. words.SelectMany(BitConverter.GetBytes), .. "PRIu64\0% a\0% b\0"u8];
        Assert.Equal(["%<PRIu64> a→%<PRIu64> b"], Corpus("a.mo", mo).Pairs);
    }
}
