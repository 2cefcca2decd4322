using Firth.Input;
using static Firth.Tests.Formats.Readings;
using static Firth.Tests.Formats.SampleFiles;

namespace Firth.Tests.Formats;

public class XmlFormatTests
{
    private static readonly string Good = Unit("en:cat", "es:gato");

    [Theory]
    [InlineData("a <bpt i='1'>&lt;b></bpt>bold<ept i='1'>&lt;/b></ept> <hi>cat</hi>", "a bold cat")]
    [InlineData("one.<ph>&lt;br/><sub>alt</sub></ph>Two<ph/>.", "one. Two.")]
    [InlineData("<![CDATA[a <b> & </tu>]]><!-- <tu> --> &amp;&#233;&#x1F600;", "a <b> & </tu> &é😀")]
    public void Tmx_segments_lose_their_codes_and_keep_their_text(string markup, string text) =>
        Assert.Equal([$"{text}→x"], Corpus("a.tmx", Tmx(Unit($"en:{markup}", "es:x"))).Pairs);

    [Theory]
    [InlineData("R & D")]
    [InlineData("a < b")]
    [InlineData("<b>open")]
    [InlineData("<ph x='1>")]
    [InlineData("bell&#7;")]
    [InlineData("&secret;")]
    public void A_bad_unit_is_named_and_costs_no_other(string markup)
    {
        string tmx = Tmx(Good, Unit($"en:{markup}", "es:x"), Good)
            .Replace("<tmx ", "<!DOCTYPE tmx SYSTEM 'tmx14.dtd' [<!ENTITY secret '<tu>expanded'>]><tmx ");
        Outcome outcome = Corpus("a.tmx", tmx);
        Assert.Equal(["cat→gato", "cat→gato"], outcome.Pairs);
        Assert.Contains("1 bad unit. The first is at line 4", outcome.Warnings);
    }

    [Theory]
    [InlineData("")]
    [InlineData("tu>")]
    [InlineData("<tu tuid='2>")]
    [InlineData("<tutuid='2'>")]
    public void A_unit_with_a_damaged_start_tag_is_reported(string tag)
    {
        Outcome outcome = Corpus("a.tmx", Tmx([Good, .. Enumerable.Repeat(Good.Replace("<tu>", tag), 300), Good]));
        Assert.Equal(["cat→gato", "cat→gato"], outcome.Pairs);
        Assert.Contains("300 bad units. The first is at line 4: </tu> has no sound start tag", outcome.Warnings);
    }

    [Fact]
    public void No_break_spaces_in_tags_cost_nothing()
    {
        Outcome outcome = Corpus("a.tmx", Tmx(Good.Replace("<tu>", "<tu tuid='1'>").Replace(' ', '\u00A0')));
        Assert.Equal(["cat→gato"], outcome.Pairs);
        Assert.Empty(outcome.Warnings);
    }

    [Fact]
    public void Units_that_are_unclosed_or_cut_short_are_reported()
    {
        Outcome outcome = Corpus("a.tmx", Tmx(Good.Replace("</tu>", ""), Good, Good)[..^30]);
        Assert.Equal(["cat→gato"], outcome.Pairs);
        Assert.Contains("2 bad units. The first is at line 3: <tu> is not closed", outcome.Warnings);
        Assert.Contains("cut short", outcome.Warnings);
    }

    [Fact]
    public void The_exact_language_wins_and_a_tie_is_refused()
    {
        string tmx = Tmx(Unit("pt-BR:ônibus", "EN-us:bus", "pt-PT:autocarro"), Unit("en:alone"));
        Outcome outcome = Corpus("a.tmx", tmx, "pt_pt", "en");
        Assert.Equal(["autocarro→bus"], outcome.Pairs);
        Assert.Contains("skipped 1 without both languages (line 4)", outcome.Notes);
        Assert.Contains("pt could mean any of pt-BR, pt-PT", Refusal(() => Corpus("a.tmx", tmx, "en", "pt")));
        Assert.Contains("EN-us, en, pt-BR, pt-PT", Refusal(() => Corpus("a.tmx", tmx, "en", "de")));
        Assert.Contains("several languages", Refusal(() => Corpus("a.tmx", tmx, null, null)));
    }

    [Fact]
    public void Variants_in_separate_units_are_read_with_a_warning() =>
        Assert.Contains(
            "es-AR, es-MX were all read as es", Corpus("a.tmx", Tmx(Unit("en:a", "es-MX:b"), Unit("en:c", "es-AR:d"))).Warnings);

    [Theory]
    [InlineData("es-AR", "name it with --to")]
    [InlineData("es", "leave out the files or units")]
    public void The_warning_gives_a_cure_that_works(string other, string cure) =>
        Assert.Contains(cure, Corpus("a.tmx", Tmx(Unit("en:a", "es-MX:b"), Unit("en:c", other + ":d"))).Warnings);

    [Fact]
    public void Without_languages_the_header_gives_the_direction() =>
        Assert.Equal(["cat→gato"], Corpus("a.tmx", Tmx(Unit("es:gato", "en:cat")).Replace("xml:lang", "lang"), null, null).Pairs);

    [Fact]
    public void A_declared_encoding_is_used_unless_it_is_stale()
    {
        string tmx = Tmx(Unit("en:cat", "es:кот")).Replace("?>", " encoding='KOI8-R'?>");
        Assert.Equal(["cat→кот"], Corpus("a.tmx", Encodings.Get(20866).GetBytes(tmx)).Pairs);
        Assert.Equal(["cat→кот"], Corpus("a.tmx", tmx).Pairs);
    }

    [Theory]
    [InlineData("<hi>", 201, "limit of 200 levels")]
    [InlineData("<ph/>", 20_000, "limit of 20,000 elements")]
    [InlineData("sixteen letters ", 1_000_001, "limit of 16,000,000 characters")]
    public void Limits_are_stated_when_they_are_passed(string markup, int times, string limit) =>
        Assert.Contains(limit, Refusal(() => Corpus("a.tmx", Tmx(Unit("en:" + string.Concat(Enumerable.Repeat(markup, times)))))));

    [Fact]
    public void Xliff_gives_finished_segments_only()
    {
        Outcome outcome = Corpus("a.xlf", Xliff1);
        Assert.Equal(["Press Save→Pulsa Guardar", "One.→Uno.", "Two.→Dos."], outcome.Pairs);
        Assert.Contains(
            "2 untranslated (first: line 9), 1 awaiting review (line 10), 1 not to be translated (line 11)", outcome.Notes);
        Assert.Equal(["Hola mundo→Hello world"], Corpus("a.xlf", Xliff2, "es", "en").Pairs);
    }

    [Fact]
    public void Tbx_offers_the_preferred_term_first_and_a_deprecated_one_never()
    {
        Assert.Equal(["file→archivo", "file→fichero"], Dictionary("a.tbx", Tbx).Pairs);
        Assert.Equal(["fichero→file", "fila→file", "archivo→file"], Dictionary("a.tbx", Tbx, "es", "en").Pairs);
    }
}
