using System.Text;
using Firth.Formats;
using Firth.Syntax;

namespace Firth.Tests.Formats;

public sealed class ConlluTests
{
    private static readonly string Sample = """
        # sent_id = 1
        # text = Ve al río
        1|Ve|ir|VERB|vm|Mood=Imp|0|root|0:root|_
        1.1|tú|tú|PRON|_|_|_|_|1:nsubj|_
        2-3|al|_|_|_|_|_|_|_|_
        2|a|a|ADP|sp|_|4|case|4:case|_
        3|el|el|DET|da|_|4|det|4:det|_
        4|río|_|NOUN|nc|_|1|obl|1:obl|SpaceAfter=No

        1|10 000|10 000|NUM|_|_|0|root|_|_


        """.Replace('|', '\t');

    [Fact]
    public void A_file_is_written_as_it_was_read() => Assert.Equal(Sample, Rewrite(ConlluReader.Read(Sample.Split('\n'), "sample")));

    [Fact]
    public void Windows_habits_and_stray_white_space_change_nothing()
    {
        using var folder = new TempFolder();
        string untidy = ("\n" + Sample.TrimEnd()).Replace("\n\n", "\n \t\n\n", StringComparison.Ordinal)
            .Replace("\t_\n", "\t\t\n", StringComparison.Ordinal).ReplaceLineEndings("\r\n");
        string path = folder.Write("a.conllu", [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(untidy)]);
        Assert.Equal(Sample, Rewrite(ConlluReader.ReadTrees([path])));
    }

    [Fact]
    public void A_parsed_corpus_holds_the_syntactic_words()
    {
        var corpus = ParsedCorpus.From(ConlluReader.Read(Sample.Split('\n'), "sample"));
        Assert.Equal(["ve", "a", "el", "río"], corpus.Words[0].ToArray().Select(id => corpus.Words.Vocabulary[id]));
        Assert.Equal(["ir", "a", "el", "río"], corpus.Lemmas[0].ToArray().Select(id => corpus.Lemmas.Vocabulary[id]));
        Assert.Equal([ParsedCorpus.Root, 3, 3, 0], corpus.Heads[0].ToArray());
        Assert.Equal("sp", corpus.LanguageTags.Vocabulary[corpus.LanguageTags[0][1]]);
        Assert.Equal("NUM", corpus.Tags.Vocabulary[corpus.Tags[1][0]]);
    }

    [Theory]
    [InlineData("1>0 2>3 3>4 4>3", 3, "cycle")]
    [InlineData("1>1", 1, "cycle")]
    [InlineData("1>0 2>3", 2, "ends at word 2")]
    [InlineData("1>0 2>x", 2, "not a number")]
    [InlineData("1>0 2>-1", 2, "not a number")]
    [InlineData("1>0 2>_", 2, "has no head")]
    [InlineData("1>0 1>0", 2, "blank line between sentences")]
    [InlineData("1>0 two>1", 2, "not an ID")]
    [InlineData("1>0 2-3>_ 2>1", 2, "runs past")]
    [InlineData("1>0 1-2>_ 2>1", 2, "out of place")]
    [InlineData("1-2>_ 1>0 2-3>_ 2>1 3>1", 3, "out of place")]
    [InlineData("1>0 2>1\textra", 2, "this line has 11")]
    public void A_malformed_tree_is_refused_with_its_line(string idsAndHeads, int line, string cause)
    {
        IEnumerable<string> lines = idsAndHeads.Split(' ').Select(word => word.Split('>'))
            .Select(word => $"{word[0]}\tw\t_\tX\t_\t_\t{word[1]}\tdep\t_\t_");
        string message = Assert.Throws<InputException>(() => ConlluReader.Read(lines, "bad", requireTrees: true).ToList()).Message;
        Assert.StartsWith($"bad, line {line}: ", message, StringComparison.Ordinal);
        Assert.Contains(cause, message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("# note\n\n1\tHi\t_\t_\t_\t_\t_\t_\t_\t_", true)]
    [InlineData("1 Hi hi INTJ _ _ 0 root _ _", true)]
    [InlineData("# sent_id = 1\n1\tHi", true)]
    [InlineData("# A heading\n1\tMix the flour", false)]
    [InlineData("", false)]
    public void It_is_told_from_plain_text(string text, bool expected) => Assert.Equal(expected, ConlluReader.Recognises(text.Split('\n')));

    private static string Rewrite(IEnumerable<ConlluSentence> sentences)
    {
        using var output = new StringWriter();
        foreach (ConlluSentence sentence in sentences)
            ConlluWriter.Write(output, sentence);
        return output.ToString();
    }
}
