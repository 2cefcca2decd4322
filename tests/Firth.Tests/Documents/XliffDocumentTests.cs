using Firth.Documents;
using Firth.Tests.Formats;

namespace Firth.Tests.Documents;

public class XliffDocumentTests
{
    private const string Draft = "state=\"needs-review-translation\" state-qualifier=\"mt-suggestion\"";

    [Fact]
    public void Version_1_gets_targets_that_need_review_and_nothing_else_changes()
    {
        var shouter = new Shouter();
        string expected = SampleFiles.Xliff1
            .Replace("<target state=\"new\">Copied", $"<target {Draft}>COPIED")
            .Replace("<x id=\"2\"/></source>", $"""
                <x id="2"/></source><target {Draft}>A <bpt id="1">&lt;b></bpt>NEW<ept id="1">&lt;/b></ept> FILE<x id="2"/></target>
                """);
        Assert.Equal(expected, shouter.Translate("upload", SampleFiles.Xliff1));
        Assert.Equal(["Copied", "A <g id=\"1\">new</g> file<x id=\"2\"/>"], shouter.Asked);
        Assert.Equal(new(DocumentFormat.Xliff, Drafted: 2, Kept: 4, Failed: 0) { Unreviewed = 1 }, shouter.Report);
    }

    [Fact]
    public void Version_2_gets_its_target_language_and_drafts_are_not_learned_from()
    {
        string result = new Shouter().Translate("a.xlf", SampleFiles.Xliff2.Replace(" trgLang=\"es\"", ""));
        Assert.Equal(
            SampleFiles.Xliff2.Replace(
                "<segment><source>Good<ph id=\"2\"/>bye</source>",
                "<segment state=\"initial\" subState=\"firth:needs-review\">"
                + "<source>Good<ph id=\"2\"/>bye</source><target>GOOD<ph id=\"2\"/>BYE</target>"),
            result);
        Assert.Equal(["Hello world→Hola mundo"], Readings.Corpus("a.xlf", result).Pairs);
    }

    [Theory]
    [InlineData("<source>a &amp; b</source><target/>", $"<source>a &amp; b</source><target {Draft}>A &amp; B</target>")]
    [InlineData(
        "\n  <source>a</source>\n  <note>n</note>", $"\n  <source>a</source>\n  <target {Draft}>A</target>\n  <note>n</note>")]
    [InlineData(
        "<source>a <mrk mtype='protected'>b</mrk> &lt;/g></source>",
        $"<source>a <mrk mtype='protected'>b</mrk> &lt;/g></source><target {Draft}>A <mrk mtype='protected'>b</mrk> &lt;/g&gt;</target>")]
    [InlineData(
        "<source>a</source><seg-source><g id='1'><mrk mtype='seg' mid='1'>a</mrk></g></seg-source>",
        "<source>a</source><seg-source><g id='1'><mrk mtype='seg' mid='1'>a</mrk></g></seg-source>"
        + $"<target {Draft}><g id='1'><mrk mtype='seg' mid='1'>A</mrk></g></target>")]
    [InlineData("<source><x id='1'/></source>", $"<source><x id='1'/></source><target {Draft}><x id='1'/></target>")]
    [InlineData(
        "<source/><seg-source><mrk mtype='seg' mid='1'><x id='1'/>a</mrk></seg-source>"
        + "<target><x id='1'/><mrk mtype='seg' mid='1'/></target>",
        "<source/><seg-source><mrk mtype='seg' mid='1'><x id='1'/>a</mrk></seg-source>"
        + $"<target {Draft}><mrk mtype='seg' mid='1'><x id='1'/>A</mrk></target>")]
    public void Targets_are_written_in_their_place(string unit, string expected) =>
        Assert.Equal(File(expected), new Shouter().Translate("a.xlf", File(unit)));

    [Fact]
    public void Trados_segments_are_marked_one_by_one_and_locked_ones_are_left()
    {
        const string unit = """
            <source>a b c</source>
            <seg-source><mrk mtype="seg" mid="1">a</mrk> <mrk mtype="seg" mid="2">b</mrk> <mrk mtype="seg" mid="3">c</mrk></seg-source>
            <target><mrk mtype="seg" mid="1">uno</mrk> <mrk mtype="seg" mid="2"/> <mrk mtype="seg" mid="3"/></target>
            <sdl:seg-defs xmlns:sdl="sdl"><sdl:seg id="1" conf="Translated"/><sdl:seg id="2"/><sdl:seg id="3" locked="true"/></sdl:seg-defs>
            """;
        string expected = unit.Replace("mid=\"2\"/>", "mid=\"2\">B</mrk>")
            .Replace("seg id=\"2\"", "seg id=\"2\" conf=\"Draft\" origin=\"mt\" origin-system=\"Firth\"");
        Assert.Equal(File(expected), new Shouter().Translate("a.sdlxliff", File(unit)));
    }

    [Theory]
    [InlineData("<x id='2'/><x id='3'/>lost")]
    [InlineData("<g id='1'>twice</g><x id='2'/><x id='2'/><x id='3'/>")]
    [InlineData("</g>inverted<g id='1'><x id='2'/><x id='3'/>")]
    [InlineData("<g id='1'>halves swapped</g><x id='3'/><x id='2'/>")]
    [InlineData("<g id='1'>invented</g><x id='2'/><x id='3'/><x id='4'/>")]
    public void A_draft_that_breaks_a_code_is_not_written(string draft)
    {
        string file = File("<source>a <g id='7'>b <bx id='8'/></g> c <ex id='8'/></source>");
        var shouter = new Shouter(_ => draft.Replace('\'', '"'));
        Assert.Equal(file, shouter.Translate("a.xlf", file));
        Assert.Equal(["a <g id=\"1\">b <x id=\"2\"/></g> c <x id=\"3\"/>"], shouter.Asked);
        Assert.Equal(1, shouter.Report!.Failed);
    }

    [Theory]
    [InlineData("Hi <x id='1' equiv-text='{{name}}'/>", "Hi {code1}")]
    [InlineData("<ph id='1'>%s</ph> of <ph id='2'>%2$d</ph>", "{:code1} of {code2}")]
    [InlineData("<mrk mtype='protected'>Firth</mrk> runs", "{code1} runs")]
    [InlineData("Size of <x id='1'/> is <x id='2'/>.", "Size of {:code1} is {:code2}.")]
    [InlineData("one <x id='1' ctype='lb'/> two <ph id='2'>&lt;br/></ph> three", "one <x id=\"1\"/> two <x id=\"2\"/> three")]
    [InlineData("<x id='1'/>one<x id='2'/> two", "<x id=\"1\"/>one<x id=\"2\"/> two")]
    [InlineData("Known. Hi <ph id='1'>{0}</ph>", "Known. Hi {code1}")]
    [InlineData("Known. <g id='1'>Hi</g> <ph id='2'>%s</ph>", "Known. <g id=\"1\">Hi</g> {:code2}")]
    [InlineData("<x id='PH_1' equiv-text='this.name'/> left", "{code1} left")]
    public void A_code_that_stands_for_a_word_is_a_placeholder(string source, string asked)
    {
        var shouter = new Shouter(sentence => sentence);
        Assert.Equal(
            File($"<source>{source}</source><target {Draft}>{source}</target>"),
            shouter.Translate("a.xlf", File($"<source>{source}</source>")));
        Assert.Equal([asked], shouter.Asked);
    }

    [Fact]
    public void Version_2_tells_a_variable_by_its_original_data_or_its_type()
    {
        var shouter = new Shouter();
        shouter.Translate("a.xlf", """
            <xliff version="2.0" srcLang="en"><file><unit><originalData><data id="a">{0}</data><data id="b">&lt;hr/></data></originalData>
            <segment><source><ph dataRef="a"/> or <ph dataRef="b"/> and <ph subType="xlf:var"/></source></segment></unit></file></xliff>
            """);
        Assert.Equal(["{code1} or <x id=\"2\"/> and {:code3}"], shouter.Asked);
    }

    [Fact]
    public void Other_languages_than_the_models_get_a_warning()
    {
        var shouter = new Shouter();
        shouter.Translate("a.xlf", SampleFiles.Xliff2.Replace("srcLang=\"en\" trgLang=\"es\"", "srcLang=\"es\" trgLang=\"en\""));
        Assert.Contains("the other way round", Assert.Single(shouter.Progress.Warnings));
    }

    [Fact]
    public void The_warning_names_only_the_languages_that_the_file_states()
    {
        var shouter = new Shouter();
        shouter.Translate("a.xlf", SampleFiles.Xliff2.Replace("srcLang=\"en\" trgLang=\"es\"", "trgLang=\"fi\""));
        Assert.Contains("is marked as a translation to fi, but", Assert.Single(shouter.Progress.Warnings));
    }

    private static string File(string unit) =>
        "<xliff version='1.2'><file source-language='en' target-language='es'>"
        + $"<body><trans-unit id='1'>{unit}</trans-unit></body></file></xliff>";
}
