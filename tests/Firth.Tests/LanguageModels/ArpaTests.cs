using System.Text;
using Firth.Infrastructure;
using Firth.LanguageModels;
using Firth.LanguageModels.Counting;
using Firth.Text;

namespace Firth.Tests.LanguageModels;

public sealed class ArpaTests : IDisposable
{
    // Pruned: "a b c" lacks its suffix, "c a b" its prefix, and there is no <unk>.
    private const string Pruned = """
        Written by some tool.
        \data\
        ngram 1=5
        ngram 2=2
        ngram 3=2

        \1-grams:
        -99 <s> -0.5
        -1 </s>
        -2 a -0.25
        -3 b -0.125
        -4 c -0.0625

        \2-grams:
        -0.75 a b -1.5
        -0.5 <s> a

        \3-grams:
        -0.1 a b c
        -0.2 c a b

        \end\

        """;

    private readonly TempFolder _folder = new();
    private readonly RecordedProgress _progress = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("a b c", -0.5 - 0.75 - 0.1 + (-0.0625 - 1))]
    [InlineData("b c", (-0.5 - 3) + (-0.125 - 4) + (-0.0625 - 1))]
    [InlineData("c a b", (-0.5 - 4) + (-0.0625 - 2) - 0.2 + (-1.5 - 0.125 - 1))]
    [InlineData("a zebra", -0.5 + (-0.25 - 100) - 1)]
    public void ScoresAPrunedFileByTheBackOffRule(string sentence, double expected)
    {
        (NgramModel model, Vocabulary words) = Read(_folder.Write("pruned", Pruned));

        Assert.Equal(expected, model.ScoreSentence(words.FindAll(sentence.Split(' '))), 1e-5);
        Assert.Contains("no <unk>", Assert.Single(_progress.Notes), StringComparison.Ordinal);
    }

    [Fact]
    public void ReadsAFileSavedOnWindowsOrAMacAsTheCleanOne()
    {
        string clean = Pruned.Replace(" c", " é", StringComparison.Ordinal);
        string saved = clean.Replace("b é", "b e\u0301", StringComparison.Ordinal).ReplaceLineEndings(" \r\n").TrimEnd();
        File.WriteAllText(_folder["saved"], saved, Encoding.Unicode);

        Assert.Equal(Write(Read(_folder.Write("clean", clean))), Write(Read(_folder["saved"])));
    }

    [Theory]
    [InlineData("-3 b", "-3,5 b", "line 11: '-3,5' is not a number")]
    [InlineData("-3 b", "NaN b", "line 11: 'NaN' is not a number")]
    [InlineData("-0.1 a b c", "-0.1 a b", "line 19: words are missing")]
    [InlineData("-0.5 <s> a", "-0.5 <s> a b", "line 16: 'b' is not a number")]
    [InlineData("-0.5 <s> a", "-0.5 <s> d", "line 16: 'd' is not among the 1-grams")]
    [InlineData("ngram 2=2", "ngram 2=3", "line 14: the header promises 3 2-grams, but there are 2")]
    [InlineData("ngram 2=2", "ngram 3=2", "line 4: expected 'ngram 2=COUNT'")]
    [InlineData("\\3-grams:", "\\4-grams:", "line 18: expected '\\3-grams:'")]
    [InlineData("\\end\\", "", "truncated")]
    [InlineData("\\data\\", "", "not a language model")]
    [InlineData("Written", "mmap lm ", "KenLM binary")]
    public void NamesTheLineAndTheFault(string good, string bad, string message)
    {
        string path = _folder.Write("bad.arpa", Pruned.Replace(good, bad, StringComparison.Ordinal));

        Assert.Contains(message, Assert.Throws<InputException>(() => Read(path)).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void ALongSectionIsReadWholeAndItsFirstFaultIsNamed()
    {
        const int Words = 450;
        string[] lines =
        [
            "\\data\\", $"ngram 1={Words}", $"ngram 2={Words * Words}", "\\1-grams:",
            .. Enumerable.Range(0, Words).Select(word => $"-9 w{word}"), "\\2-grams:",
            .. Enumerable.Range(0, Words * Words).Select(pair => $"-{pair % 7} w{pair / Words} w{pair % Words}"), "\\end\\",
        ];
        (NgramModel model, Vocabulary words) = Read(_folder.Write("long.arpa", string.Join('\n', lines)));
        (lines[80_000], lines[90_000]) = ("-1 first w0", "-1 second w0");
        string bad = _folder.Write("bad.arpa", string.Join('\n', lines));

        Assert.Equal(Words * Words, model.Counts[1]);
        Assert.Equal(-9 - (((Words * Words) - 1) % 7), model.Score(model.EmptyState, words.FindAll(["w449", "w449"]), out _));
        Assert.Contains("line 80001: 'first'", Assert.Throws<InputException>(() => Read(bad)).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void KeepsTheFirstOfARepeatedNgramAndWarns()
    {
        string text = Pruned.Replace("-0.5 <s> a", "-9 a b", StringComparison.Ordinal);
        (NgramModel model, Vocabulary words) = Read(_folder.Write("twice", text));

        Assert.Equal(-2.75, model.Score(model.EmptyState, words.FindAll(["a", "b"]), out _));
        Assert.Contains("line 16", Assert.Single(_progress.Warnings), StringComparison.Ordinal);
    }

    [Theory]
    [MemberData(nameof(NgramModelTests.Shapes), MemberType = typeof(NgramModelTests))]
    public void ComesBackExactly(int order, int? pruneFrom)
    {
        string[] spellings = ["<s>", "</s>", "<unk>", "|||", "[X,1]", "a b", "&lt;", "\\end\\", "\u00A0", "-1", "é", "中", "a\rb"];
        Vocabulary vocabulary = Corpus.FromWords([spellings]).Vocabulary;
        var model = NgramModel.Estimate(
            NgramModelTests.RandomText(1, 3000), vocabulary.Count, order, Job.Default, NgramPruning.Of(pruneFrom));
        ArpaWriter.Write(model, vocabulary, _folder["model.arpa.gz"], new() { Threads = 1 });
        (NgramModel copy, Vocabulary words) = Read(_folder["model.arpa.gz"]);

        int[] text = NgramModelTests.RandomText(2, 100).Items.Span.ToArray();
        Assert.Equal([3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15], words.FindAll(spellings));
        Assert.Equal(model.ScoreSentence(text), copy.ScoreSentence(text));
        Assert.Equal(Write((model, vocabulary)), Write((copy, words)));
    }

    [Fact]
    public void ANarrowModelComesBackExactly()
    {
        Vocabulary vocabulary = Corpus.FromWords([Enumerable.Range(0, 13).Select(word => $"w{word}")]).Vocabulary;
        NgramModel model = NgramModel.Estimate(NgramModelTests.RandomText(1, 3000), vocabulary.Count, 4, Job.Default).Narrowed();
        ArpaWriter.Write(model, vocabulary, _folder["model.arpa"], new() { Threads = 1 });

        int[] text = NgramModelTests.RandomText(2, 100).Items.Span.ToArray();
        Assert.IsType<NgramTable<NarrowCell>>(model);
        Assert.Equal(model.ScoreSentence(text), Read(_folder["model.arpa"]).Item1.ScoreSentence(text));
    }

    [Theory]
    [InlineData("test.arpa", "looking on a little", new[] { -0.484652, -0.348837, -0.0155266, -0.00306122 })]
    [InlineData("test_nounk.arpa", "looking on a little", new[] { -0.484652, -0.348837, -0.0155266, -0.00306122 })]
    [InlineData("test.arpa", "also would consider higher looking", new[] { -0.4149733 - 1.687872, -2, -3, -4, -5 })]
    [InlineData("test.arpa", "unseen however unseen", new[] { -0.4149733 - 1.995635, -4, -6 })]
    public void ScoresKenLmsTestFiles(string file, string sentence, double[] expected)
    {
        (NgramModel model, Vocabulary words) = Read(Repository.SharedData($"oracles/kenlm/{file}"));
        int state = model.StartState;
        foreach ((int word, double score) in words.FindAll(sentence.Split(' ')).Zip(expected))
            Assert.Equal(score, model.Score(state, word, out state), 1e-5);
    }

    [Fact]
    public void KeepsTheIdsOfWordsAlreadyInTheVocabulary()
    {
        var words = new Vocabulary.Builder();
        (int zebra, int c) = (words.Add("zebra"), words.Add("c"));
        NgramModel model = ArpaReader.Read(_folder.Write("pruned", Pruned), words);

        Assert.Equal(-100, model.Score(model.EmptyState, zebra, out _));
        Assert.Equal(-4, model.Score(model.EmptyState, c, out _));
    }

    private static string Write((NgramModel Model, Vocabulary Words) read)
    {
        using var stream = new MemoryStream();
        ArpaWriter.Write(read.Model, read.Words, stream, new() { Threads = 2 });
        return Encoding.UTF8.GetString(stream.ToArray());
    }

    private (NgramModel Model, Vocabulary Words) Read(string path)
    {
        var words = new Vocabulary.Builder();
        return (ArpaReader.Read(path, words, new() { Progress = _progress }), words.Build());
    }
}
