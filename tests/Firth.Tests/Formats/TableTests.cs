using static Firth.Tests.Formats.Readings;

namespace Firth.Tests.Formats;

public class TableTests
{
    private static readonly string[] Clean = ["Yes, please→Sí, gracias", "Say \"no\"→Di \"no\""];

    [Theory]
    [InlineData("a.tsv", "Yes, please\tSí, gracias\nSay \"no\"\tDi \"no\"\n\n")]
    [InlineData("a.txt", "\"Yes, please\"\t\"Sí, gracias\"\r\n\"Say \"\"no\"\"\"\t\"Di \"\"no\"\"\"\r\n")]
    [InlineData("a.tsv", "My memory\n\nes-ES\ten_US\nSí, gracias\tYes, please\n\nDi \"no\"\tSay \"no\"")]
    [InlineData("a.tsv", "1\t0.9\tYes, please\tSí, gracias\n2\t0.8\tSay \"no\"\tDi \"no\"")]
    [InlineData("a.csv", "\"Yes, please\",\"Sí, gracias\"\n,\n\"Say \"\"no\"\"\", \"Di \"\"no\"\"\"")]
    [InlineData("a.csv", "Yes, please;Sí, gracias\n\"Say \"\"no\"\"\";\"Di \"\"no\"\"\"")]
    [InlineData(
        "a.csv", "sep=;\nExport;;\nDate;2020-01-01;\nID;Source text;Target text\n1;Yes, please;Sí, gracias\n2;Say \"no\";Di \"no\"")]
    [InlineData("a", "French;English (US);Spanish term;en_comment\nOui;Yes, please;Sí, gracias;x\n;Say \"no\";Di \"no\";")]
    [InlineData("a", "Yes, please ||| Sí, gracias\nSay \"no\"|||Di \"no\"\n")]
    [InlineData(
        "a", "{\"es\":\"S\\u00ed, gracias\",\"id\":\"1\",\"en\":\"Yes, please\"}\n\n[\"Say \\\"no\\\"\",\"Di \\\"no\\\"\"]")]
    [InlineData("a.jsonl",
        "{\"translation\":{\"en\":\"Yes, please\",\"es\":\"Sí, gracias\"}}\n{\"src\":\"Say \\\"no\\\"\",\"tgt\":\"Di \\\"no\\\"\"}")]
    public void Every_way_of_saving_a_table_gives_the_same_pairs(string name, string text)
    {
        Outcome outcome = Corpus(name, text);
        Assert.Equal(Clean, outcome.Pairs);
        Assert.Empty(outcome.Warnings);
    }

    [Fact]
    public void Quotes_and_bars_in_plain_tsv_are_text() => Assert.Equal(
        ["\"Stop→\"Alto", "now.\"→ya.\"", "\"Go\"→\"Ve\"", "a ||| b→x | y", "He said \"hi\"→Dijo \"hola\""],
        Corpus("a.tsv", "\"Stop\t\"Alto\nnow.\"\tya.\"\n\"Go\"\t\"Ve\"\na ||| b\tx | y\nHe said \"hi\"\tDijo \"hola\"").Pairs);

    [Fact]
    public void Line_based_files_keep_their_line_numbers_past_blank_and_bad_lines()
    {
        Outcome outcome = Corpus("a", "a ||| b\n\nc ||| d ||| e\n ||| f\n");
        Assert.Equal(["a→b", "→", "→", "→f"], outcome.Pairs);
        Assert.Contains("line 3: it has 2 separators", outcome.Warnings);
        Assert.Contains("read 2 pairs, 1 of them with an empty side", outcome.Notes);
    }

    [Theory]
    [InlineData("en,es\na,b\nYes, please,Sí\n\"c\nd\",e", "line 3: it has 3 cells")]
    [InlineData("en,es\na,b\n\"open,x\n\"c\nd\",e", "line 3: a quoted cell is not closed")]
    public void A_broken_row_is_named_and_costs_no_other(string text, string warning)
    {
        Outcome outcome = Corpus("a.csv", text);
        Assert.Equal(["a→b", "c\nd→e"], outcome.Pairs);
        Assert.Contains(warning, outcome.Warnings);
    }

    [Theory]
    [InlineData("a.txt", "Well, this is prose.\nSo, is this.\n", "--source and --target")]
    [InlineData("a.csv", "de,fr\nja,oui\n", "The languages there are: de, fr")]
    [InlineData("a.csv", "en,es-MX,es-AR\na,b,c\n", "es could mean any of es-AR, es-MX")]
    [InlineData("a.json", "[\n {\"en\": \"a\", \"es\": \"b\"}\n]", "not JSON Lines")]
    [InlineData("a.jsonl", "{\"question\":\"a\",\"answer\":\"b\"}", "line 1: no two keys name languages")]
    [InlineData("a.xml", "<?xml version=\"1.0\"?><resources/>", "starts with <resources>")]
    public void What_cannot_be_read_is_refused_with_its_cause(string name, string text, string cause) =>
        Assert.Contains(cause, Refusal(() => Corpus(name, text)));

    [Fact]
    public void A_workbook_gives_every_sheet_that_names_its_sides()
    {
        Outcome outcome = Corpus("a.xlsx", SampleFiles.Xlsx(
            "author|me", "Title\n\n|Spanish|English\n|Sí, gracias|Yes, please", "source|target\nSay \"no\"|Di \"no\""));
        Assert.Equal(Clean, outcome.Pairs);
        Assert.Contains("sheet 'S1' is skipped", outcome.Warnings);
    }

    [Theory]
    [InlineData("a.txt", "cat gato\ndog  perro\nFirth Firth\n")]
    [InlineData("a.txt", "# Glossary\ncat\tgato\ta remark\ndog\tperro\n\nFirth\tDNT\n")]
    [InlineData("a.csv", "Term;Translation;Do not translate\ncat;gato;no\ndog;perro;\nFirth;;yes\nbird;;\n")]
    public void Dictionaries_have_entries_that_are_not_to_be_translated(string name, string text) =>
        Assert.Equal(["cat→gato", "dog→perro", "Firth!"], Dictionary(name, text).Pairs);

    [Fact]
    public void Words_that_look_like_language_codes_are_entries() =>
        Assert.Equal(
            ["es→is", "de→it", "source→fuente"], Dictionary("a.tsv", "es\tis\nde\tit\nsource\tfuente\n", "es", "en").Pairs);
}
