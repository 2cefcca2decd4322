using static Firth.Tests.Formats.Readings;

namespace Firth.Tests.Formats;

/// <summary>What other tools' exports hold beyond the plainest form of their format.</summary>
public class ExportQuirkTests
{
    [Fact]
    public void Rows_that_name_their_languages_are_filtered_and_turned() => Assert.Equal(
        ["dog→perro", "cat→gato"],
            Corpus("a.csv", "source_language,target_language,source,target\nen,es,dog,perro\nen,de,dog,Hund\nes,en,gato,cat\n").Pairs);

    [Theory]
    [InlineData("id\tSpanish\n1\tUn perro.\n2\tUn gato.\n", "no column for the source. Add one, headed 'en'")]
    [InlineData("Translation\tComment\nperro\tan animal\n", "no column for the source")]
    [InlineData("English\tNotes\ndog\tan animal\n", "no column for the translation")]
    [InlineData("German\tSpanish\nHund\tperro\n", "no pairs from en to es")]
    public void A_table_that_lacks_a_side_is_refused(string table, string cause)
    {
        Assert.Contains(cause, Refusal(() => Corpus("a.tsv", table)));
        Assert.Contains(cause, Refusal(() => Dictionary("a.tsv", table)));
    }

    [Fact]
    public void Columns_that_are_a_row_apart_get_a_warning()
    {
        var random = new Random(1);
        int[] lengths = [.. Enumerable.Range(0, 200).Select(_ => random.Next(5, 120))];
        string Table(int offset) =>
            string.Concat(lengths.Zip(lengths.Skip(offset), (a, b) => $"{new string('a', a)}\t{new string('b', b)}\n"));

        Assert.Contains("its two columns stop matching", Corpus("a.tsv", Table(1)).Warnings);
        Assert.Empty(Corpus("a.tsv", Table(0)).Warnings);
    }

    [Fact]
    public void A_memory_gives_each_variant_and_keeps_words_apart() => Assert.Equal(
        ["one two three→uno", "one two three→otro"],
        Corpus("a.tmx", "<tmx><body><tu><tuv xml:lang='en'><seg>one<it pos='begin'>x</it>two<ut>y</ut>three</seg></tuv>"
            + "<tuv xml:lang='es'><seg>uno</seg></tuv><tuv xml:lang='es'><seg>otro</seg></tuv></tu></body></tmx>").Pairs);

    [Theory]
    [InlineData("TBX", "<termStatus>notRecommended</termStatus>")]
    [InlineData("martif", "<descrip type='Status'>Deprecated</descrip>")]
    public void A_term_base_offers_no_deprecated_term(string root, string status) => Assert.Equal(
        ["dog→perro"],
        Dictionary("a.tbx", $"<{root}><body><termEntry><langSet xml:lang='en'><tig><term>dog</term></tig></langSet><langSet xml:lang='es'>"
            + $"<tig><term>can</term>{status}</tig><tig><term>perro</term></tig></langSet></termEntry></body></{root}>").Pairs);
}
