using System.Text;
using Firth.Documents;
using Firth.Engine;
using Firth.Input;
using Firth.Tests.Formats;

namespace Firth.Tests.Documents;

/// <summary>Which translations of a bilingual file count as approved, and how Firth marks its own.</summary>
public class ReviewStateTests
{
    private const string Dialects = "xmlns:sdl='s' xmlns:m='m' xmlns:mq='q'";

    private static readonly Provenance NearMatch = new(TranslationOrigin.NearMatch, 0.75f, 85, ["It lacks a <name>."]);

    [Theory]
    [InlineData("", "<target>uno</target>", "Approved")]
    [InlineData("", "<target state='final' state-qualifier='mt-suggestion'>uno</target>", "Approved")]
    [InlineData("", "<target state='translated'>one</target>", "Approved")]
    [InlineData("", "<target state='translated' state-qualifier='mt-suggestion'>uno</target><note from='Firth'/>", "Approved")]
    [InlineData("m:confirmed='1' m:trans-origin='mt'", "<target>uno</target>", "Approved")]
    [InlineData("", "<target>one</target>", "Open")]
    [InlineData("", "<target state='needs-translation'>stale</target>", "Open")]
    [InlineData("", "<target state='new'>stale</target>", "Open")]
    [InlineData("", "<target state='translated' state-qualifier='rejected-inaccurate'>uno</target>", "Open")]
    [InlineData("", "<target state-qualifier='fuzzy-match'>uno</target>", "Unreviewed")]
    [InlineData("", "<target state='translated' state-qualifier='mt-suggestion'>uno</target>", "Unreviewed")]
    [InlineData("approved='no'", "<target>uno</target>", "Unreviewed")]
    [InlineData("m:confirmed='0' m:trans-origin='mt'", "<target>uno</target>", "Unreviewed")]
    [InlineData("mq:status='PreTranslated'", "<target>uno</target>", "Unreviewed")]
    [InlineData("m:locked='true'", "<target/>", "Locked")]
    public void Only_an_approved_target_is_learned(string attributes, string target, string state) =>
        AssertState(Version1($"<trans-unit id='1' {attributes}><source>one</source>{target}</trans-unit>"), state);

    [Theory]
    [InlineData("conf='Translated' origin='nmt'", "uno", "Approved")]
    [InlineData("conf='Draft' origin='nmt'", "uno", "Unreviewed")]
    [InlineData("conf='Draft' origin='tm' percent='70'", "uno", "Unreviewed")]
    [InlineData("conf='RejectedTranslation'", "uno", "Open")]
    [InlineData("origin='source'", "one", "Open")]
    public void Trados_keeps_the_state_beside_the_target(string attributes, string target, string state) => AssertState(
        Version1("<trans-unit id='1'><source>one</source><seg-source><mrk mtype='seg' mid='1'>one</mrk></seg-source>"
            + $"<target><mrk mtype='seg' mid='1'>{target}</mrk></target><sdl:seg-defs>"
            + $"<sdl:seg id='1' {attributes}/></sdl:seg-defs></trans-unit>"),
        state);

    [Theory]
    [InlineData("", "uno", "Approved")]
    [InlineData("", "one", "Open")]
    [InlineData("state='initial'", "uno", "Unreviewed")]
    public void Version_2_has_its_state_on_the_segment(string attributes, string target, string state) =>
        AssertState(Version2($"<unit id='1'><segment {attributes}><source>one</source><target>{target}</target></segment></unit>"), state);

    [Theory]
    [InlineData("<unit id='1'><segment><source>a <sm id='m' translate='no'/>red dog<em startRef='m'/> runs</source></segment></unit>",
        "<target>A <sm id='m' translate='no'/>red dog<em startRef='m'/> RUNS</target>")]
    [InlineData("<unit id='1' translate='no'><segment><source>ls <mrk id='m' translate='yes'>a file</mrk></source></segment></unit>",
        "<target>ls <mrk id='m' translate='yes'>A FILE</mrk></target>")]
    public void Markers_say_what_to_translate(string unit, string target) =>
        Assert.Contains(target, new Shouter().Translate("a.xlf", Version2(unit)));

    [Fact]
    public void Codes_that_may_not_be_reordered_keep_their_order()
    {
        const string Source = "<pc id='1' canReorder='firstNo'>red</pc> <pc id='2' canReorder='no'>car</pc> here";
        var shouter = new Shouter(_ => """<g id="2">coche</g> <g id="1">rojo</g> aquí""");

        Assert.Contains(
            "<target><pc id='1' canReorder='firstNo'>coche</pc> <pc id='2' canReorder='no'>rojo</pc> aquí</target>",
            shouter.Translate("a.xlf", Version2($"<unit id='1'><segment><source>{Source}</source></segment></unit>")));
    }

    [Fact]
    public void Text_inside_a_code_is_translated_too() => Assert.Contains(
        ">SEE <ph id='1'>&lt;img alt='<sub>A HOUSE</sub>'/></ph></target>",
        new Shouter().Translate("a.xlf",
            Version1("<trans-unit id='1'><source>see <ph id='1'>&lt;img alt='<sub>a house</sub>'/></ph></source></trans-unit>")));

    [Fact]
    public void A_stale_target_that_is_replaced_is_kept_in_a_note() => Assert.Contains(
        ">ONE</target><note from=\"Firth\">It replaces: viejo</note>",
        new Shouter()
            .Translate("a.xlf", Version1("<trans-unit id='1'><source>one</source><target state='new'>viejo</target></trans-unit>")));

    [Theory]
    [InlineData("a.po", "#: a.c\nmsgid \"one\"\nmsgstr \"\"\n",
        "# Firth: repaired from a match of 85%, confidence 0.75. It lacks a <name>.\n#: a.c\n#, fuzzy\n")]
    [InlineData("1.xlf", "<trans-unit id='1'><source>one</source></trans-unit>",
        "\"fuzzy-match\">ONE</target><note from=\"Firth\">Firth: repaired")]
    [InlineData("2.xlf", "<unit id='1'><segment><source>one</source></segment></unit>",
        "0.75. It lacks a &lt;name&gt;.</note></notes><segment")]
    [InlineData("a.ts", "<TS><context><message><source>one</source></message></context></TS>",
        "</translatorcomment><translation type=\"unfinished\">")]
    public void A_draft_says_where_it_is_from_until_a_person_confirms_it(string name, string text, string note)
    {
        text = name == "1.xlf" ? Version1(text) : name == "2.xlf" ? Version2(text) : text;
        string drafted = new Shouter { Provenance = NearMatch }.Translate(name, text);
        Assert.Contains(note, drafted);

        var second = new Shouter { Provenance = NearMatch };
        Assert.Equal(drafted, second.Translate(name, drafted));
        Assert.Contains("1 awaiting review (--redraft", second.Progress.Notes.Single());
        Assert.Equal(drafted.Replace("ONE", "uno"),
            new Shouter(_ => "uno") { Provenance = NearMatch, Redrafts = true }.Translate(name, drafted));

        Document document = Open(name, drafted);
        string confirmed = Encoding.UTF8.GetString(
            document.Merge(new Dictionary<Unit,
                Rendition>
            { [document.Units[0]] = new(new Firth.Messages.Segment("uno")) { IsConfirmed = true } }));
        Assert.DoesNotContain("Firth", confirmed);
        Assert.Equal(["one→uno"], Readings.Corpus(name, confirmed).Pairs);
    }

    [Fact]
    public void A_half_filled_plural_is_completed_and_settings_are_left()
    {
        const string Settings =
            "\nmsgctxt \"NAME OF TRANSLATORS\"\nmsgid \"Your names\"\nmsgstr \"\"\n\nmsgid \"default:LTR\"\nmsgstr \"\"\n";

        Assert.EndsWith(
            "#, fuzzy\nmsgid \"a file\"\nmsgid_plural \"files\"\nmsgstr[0] \"uno\"\nmsgstr[1] \"FILES\"\n" + Settings,
            new Shouter().Translate("a.po", "msgid \"a file\"\nmsgid_plural \"files\"\nmsgstr[0] \"uno\"\nmsgstr[1] \"\"\n" + Settings));
    }

    [Theory]
    [InlineData("French", "fr")]
    [InlineData("sr-Latn", "sr@latin")]
    [InlineData("pt-BR", "pt_BR")]
    public void A_catalogue_names_its_language_as_gettext_does(string to, string written) =>
        Assert.Contains($"Language: {written}\\n", new Shouter(to: to).Translate("a.po", "msgid \"one\"\nmsgstr \"\"\n"));

    [Fact]
    public void A_large_file_is_drafted_in_parts_with_the_same_result()
    {
        string text = "\uFEFF" + Version1(string.Concat(Enumerable.Range(0, 60).Select(
            index => $"\n<group><trans-unit id='{index}'><source>é <g id='1'>unit</g> {index}</source></trans-unit></group>")));
        var inParts = new XliffFormat { PartLength = 500 };
        using DocumentFile file = Read("a.xlf", text);
        using var output = new Spool();

        new Shouter().Translator.Translate(file, inParts, output);

        Assert.InRange(inParts.OpenInParts(file).Count(), 5, 20);
        Assert.Equal(new Shouter().Translate("a.xlf", Encoding.UTF8.GetBytes(text)), output.ToArray());
    }

    private static string Version1(string units) =>
        $"<xliff version='1.2' {Dialects}><file source-language='en'><body>{units}</body></file></xliff>";

    private static string Version2(string units) => $"<xliff version='2.0' srcLang='en'><file id='f'>{units}</file></xliff>";

    private static DocumentFile Read(string name, string text) =>
        DocumentFile.Read(ByteInput.Over(new MemoryStream(Encoding.UTF8.GetBytes(text)), name), "en", "es", new());

    private static Document Open(string name, string text) => FormatRegistry.ByName(name)!.Open(Read(name, text));

    private static void AssertState(string xliff, string state)
    {
        Assert.Equal(state, $"{Open("a.xlf", xliff).Units.Single().State}");
        Assert.Equal(state == "Approved" ? 1 : 0, Readings.Corpus("a.xlf", xliff).Pairs.Length);
    }
}
