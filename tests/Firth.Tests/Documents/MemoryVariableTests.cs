using System.Text.RegularExpressions;
using Firth.Formats;
using Firth.Tests.Learning;

namespace Firth.Tests.Documents;

/// <summary>Follows the inline codes that stand for variables from a memory to a draft.</summary>
public sealed class MemoryVariableTests
{
    private const string N = "<x id='1' equiv-text='{{n}}'/>", D = "<x id='2' equiv-text='{{d}}'/>";
    private const string First = "<ph id='8'>{0}</ph>", Second = "<ph id='5'>{1}</ph>";

    private static readonly (string Source, string Target)[] Memory =
    [
        ($"Pon {N} ajos en {D} ya.", $"Into {D} go {N} cloves!"),
        ("Corta <x id='1'/> ajos con <x id='2'/> hoy.", "With <x id='2'/>, cut <x id='1'/> cloves!"),
        ("<x id='1'/> ajos quedan.", "There remain <x id='1'/> cloves!"),
        ($"Hola {N}. Lava {D} bien.", $"Scrub {D}, dear {N}!"),
        ($"Lava {N}.", "Scrub it!"),
        ("Fríe el ajo.", $"Sauté{N} garlic!"),
    ];

    private static readonly (string Source, string Draft)[] Matches =
    [
        (Memory[0].Source, Memory[0].Target),
        (Memory[1].Source, Memory[1].Target),
        (Memory[2].Source, Memory[2].Target),
        (Memory[3].Source, Memory[3].Target),
        ($"Pon {First} ajos en {Second} ya.", $"Into {Second} go {First} cloves!"),
        ($"Pon <g id='3'>{First}</g> ajos en {Second} ya.", $"Into {Second} go <g id='3'>{First}</g> cloves!"),
        ($"{First} ajos quedan. Pon {N} ajos en {D} ya.", $"There remain {First} cloves! Into {D} go {N} cloves!"),
        ("Fríe el ajo.", "Sauté garlic!"),
    ];

    [Theory]
    [InlineData($"a {N} b {D}", $"{D} c {N}", "a {code1} b {code2}→{code2} c {code1}")]
    [InlineData("a <ph x='7'>%s</ph><ph x='3'>%s</ph>", "b <ph x='3'>%2$s</ph><ph x='7'>%1$s</ph>", "a {code1}{code2}→b {code2}{code1}")]
    [InlineData("a <ph x='1'>{n}</ph><ph x='2'>{d}</ph>", "b <ph x='1'>{d}</ph><ph x='2'>{n}</ph>", "a {code1}{code2}→b {code2}{code1}")]
    [InlineData("a <ph>%s</ph> <hi><ph>%s</ph></hi>", "b <ph>%s</ph> <ph>%s</ph>", "a {code1} {code2}→b {code1} {code2}")]
    [InlineData($"a {N}", $"{N} b {N}{D}", "a {code1}→{code1} b {code1}")]
    [InlineData($"{{code1}} a {N}", $"{N} b {{code1}}", "{code1} a {codex1}→{codex1} b {code1}")]
    [InlineData("a <ph x='1'/> b", "c", "a  b→c")]
    [InlineData("a <ph type='lb'/> b", "c <ph type='lb'/> d", "a  b→c  d")]
    public void A_variable_is_the_same_placeholder_on_both_sides(string source, string target, string pair) =>
        Assert.Equal([pair], Formats.Readings.Corpus(
            "a.tmx", Formats.SampleFiles.Tmx(Formats.SampleFiles.Unit($"en:{source}", $"es:{target}"))).Pairs);

    [Fact]
    public void A_file_that_is_turned_round_is_numbered_along_its_new_source_and_a_glossary_gets_no_placeholder()
    {
        using var folder = new TempFolder();
        string memory = folder.Write("memory.xlf", Xliff(Memory[..1]));
        Assert.Equal(
            [new("Into {code1} go {code2} cloves!", "Pon {code2} ajos en {code1} ya.")], CorpusReader.Read([memory], "en", "es"));
        Assert.Equal("Into  go  cloves!", Assert.Single(DictionaryReader.Read(memory, "es", "en")).Target);
    }

    [Theory]
    [InlineData("train")]
    [InlineData("learn")]
    [InlineData("export")]
    public void A_match_has_each_variable_where_the_approved_translation_had_it(string way)
    {
        using var folder = new TempFolder();
        string model = folder["m"], memory = folder.Write("memory.xlf", Xliff(Memory));
        if (way != "train")
        {
            Kitchen.Model().Save(model);
            Tool.Run("learn", "-m", model, "--corpus", memory, "--export", folder["learned.tmx"]).Succeeded();
        }

        if (way == "export")
        {
            (model, memory) = (folder["again"], folder["learned.tmx"]);
            Assert.Contains("""Into <ph x="2">{code2}</ph> go <ph x="1">{code1}</ph> cloves!""", File.ReadAllText(memory));
        }

        if (way != "learn")
            Tool.Run("train", "--corpus", memory, "--from", "es", "--to", "en", "--no-tune", "-o", model).Succeeded();

        Assert.Equal(Matches.Select(match => match.Draft), Draft(folder, model, Matches.Select(match => match.Source)));

        // These have no approved translation that can be used, and are drafted afresh.
        string[] fresh = Draft(folder, model, ["Pon <ph id='1'>%d</ph> ajos en <ph id='2'>%s</ph> ya.", $"Lava {N}.", "Pon ajos en ya."]);
        Assert.Matches("%d.*%s", fresh[0]);
        Assert.Contains(N, fresh[1]);
        Assert.DoesNotContain("{", fresh[2]);
    }

    private static string[] Draft(TempFolder folder, string model, IEnumerable<string> sources)
    {
        string input = folder.Write("in.xlf", Xliff(sources.Select(source => (source, ""))));
        Tool.Run("translate", "-m", model, "-i", input, "-o", folder["out.xlf"]).Succeeded();
        string drafted = File.ReadAllText(folder["out.xlf"]);
        return [.. Regex.Matches(drafted, "<target[^>]*>(.*?)</target>").Select(target => target.Groups[1].Value)];
    }

    private static string Xliff(IEnumerable<(string Source, string Target)> units) =>
        "<xliff version='1.2'><file source-language='es' target-language='en'><body>"
        + string.Concat(units.Select(unit => $"<trans-unit><source>{unit.Source}</source><target>{unit.Target}</target></trans-unit>\n"))
        + "</body></file></xliff>";
}
