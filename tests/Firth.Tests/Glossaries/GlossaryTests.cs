using Firth.Formats;
using Firth.Glossaries;
using Firth.Tests.Alignment;
using Firth.Text;

namespace Firth.Tests.Glossaries;

public class GlossaryTests
{
    private static readonly SentencePair[] Extra = Kitchen.Of(
        "Añade la salsa Mornay. = Add the Mornay sauce.",
        "Sirve el pescado con salsa Mornay. = Serve the fish with Mornay sauce.",
        "Salsa Mornay para el pollo. = Mornay sauce for the chicken.",
        "Calienta la salsa Mornay. = Heat the Mornay sauce.",
        "Hornea 1234 con %s. = Bake 1234 with %s.",
        "Sirve %s con 1234. = Serve %s with 1234.");

    private static readonly Glossary Cooking =
        Glossary.Extract([.. Sample.Pairs, .. Extra], new() { SourceLanguage = "es", TargetLanguage = "en" });

    [Fact]
    public void A_term_has_its_usual_case_its_counts_and_an_example()
    {
        GlossaryEntry entry = Assert.Single(Cooking.Entries, entry =>
            entry.Source.Contains("Mornay", StringComparison.OrdinalIgnoreCase) && entry.Source.Contains(' '));
        Assert.Equal(("salsa Mornay", "Mornay sauce", 4, 1f, 1f),
            (entry.Source, entry.Target, entry.Count, entry.TargetGivenSource, entry.SourceGivenTarget));
        Assert.Equal(Extra[1], entry.Example);
    }

    [Fact]
    public void A_word_that_never_stands_alone_is_no_entry()
    {
        Assert.Contains(Cooking.Entries, entry => entry is { Source: "aceite de oliva", Target: "olive oil" });
        Assert.DoesNotContain(Cooking.Entries, entry => entry.Source == "oliva");
    }

    [Fact]
    public void No_term_starts_or_ends_with_a_function_word_or_holds_a_number_or_placeholder()
    {
        string[] function = ["el", "la", "los", "las", "de", "en", "y", "con", "un", "una", "the", "a", "of", "and", "with", "in"];
        Assert.All(Cooking.Entries.SelectMany(entry => new[] { entry.Source, entry.Target }), term =>
        {
            string[] words = term.ToLowerInvariant().Split(' ');
            Assert.Empty(function.Intersect([words[0], words[^1]]));
            Assert.DoesNotMatch(@"\d|%|[,.]", term);
        });
    }

    [Fact]
    public void Options_limit_the_entries_and_threads_change_nothing()
    {
        var options = new GlossaryOptions { Limit = 30, LeastCount = 6, MostWords = 1 };
        IReadOnlyList<GlossaryEntry> entries = Glossary.Extract(Sample.Pairs, new() { Threads = 1 }, options).Entries;
        Assert.Equal(30, entries.Count);
        Assert.All(entries, entry => Assert.True(entry.Count >= 6 && !entry.Source.Contains(' ')));
        Assert.Equal(entries.OrderByDescending(entry => entry.Score), entries);
        Assert.Equal(entries, Glossary.Extract(Sample.Pairs, new() { Threads = 3 }, options).Entries);
    }

    [Theory]
    [InlineData("terms.tsv", GlossaryFormat.Tsv)]
    [InlineData("terms.csv", GlossaryFormat.Csv)]
    [InlineData("terms.tbx", GlossaryFormat.Tbx)]
    public void Each_format_reads_back_as_a_dictionary(string name, GlossaryFormat format)
    {
        using var folder = new TempFolder();
        using (var writer = new StreamWriter(folder[name]))
            Cooking.Write(writer, format);
        Assert.Equal(
            Cooking.Entries.Select(entry => (entry.Source, entry.Target)),
            DictionaryReader.Read(folder[name], "es", "en").Select(entry => (entry.Source, entry.Target)));
    }

    [Fact]
    public void A_term_that_looks_like_a_formula_stays_text()
    {
        using var folder = new TempFolder();
        string corpus = folder.Write("c.txt", "=suma ||| =sum\n=suma ||| =sum\n");
        Tool.Run("glossary", "--corpus", corpus, "--tokenized", "-o", folder["terms.csv"]).Succeeded();
        Assert.Matches("^\"?'=suma\"?,\"?'=sum\"?,1,1,2,", File.ReadAllLines(folder["terms.csv"])[1]);
    }

    [Fact]
    public void The_lexical_table_is_four_plain_columns()
    {
        using var folder = new TempFolder();
        string corpus = folder.Write("c.txt", "Gato ||| cat\n");
        Assert.Equal(["gato\tcat\t1\t1"], Tool.Run("glossary", "--corpus", corpus, "--lexical").Succeeded().Lines);
    }

    [Fact]
    public void Too_little_text_gives_a_header_and_a_warning()
    {
        using var folder = new TempFolder();
        ToolResult result = Tool.Run("glossary", "--corpus", folder.Write("c.txt", "gato ||| cat\n")).Succeeded();
        Assert.Single(result.Lines);
        Assert.Contains("lower --min-count", result.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Give either a model")]
    [InlineData("Give either a model", "-m", "a", "--corpus", "b")]
    [InlineData("Name both languages", "--corpus", "b", "--format", "tbx")]
    [InlineData("Name a .tsv, .csv, .tbx or .lift file", "--corpus", "b", "-o", "terms.xlsx")]
    [InlineData("--lexical writes the whole table", "--corpus", "b", "--lexical", "--top", "5")]
    public void Options_that_cannot_work_are_refused(string message, params string[] options) =>
        Tool.Run(["glossary", .. options]).Refused(message);
}
