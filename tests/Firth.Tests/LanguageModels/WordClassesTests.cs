using Firth.Infrastructure;
using Firth.LanguageModels;
using Firth.LanguageModels.Clustering;
using Firth.Storage;
using Firth.Text;

namespace Firth.Tests.LanguageModels;

public sealed class WordClassesTests
{
    private static readonly string[][] PartsOfSpeech =
    [
        ["the", "a", "this"],
        ["nation", "station", "motion", "notion", "lotion", "portion"],
        ["walked", "jumped", "looked", "played", "waited"],
        ["12", "345", "67", "1890", "20"],
    ];

    [Fact]
    public void SeparatesThePartsOfSpeechOfASimpleLanguage()
    {
        Corpus corpus = SimpleLanguage();
        var classes = WordClasses.Induce(corpus, 8, Job.Default);
        int[][] found = [.. PartsOfSpeech
            .Select(words => corpus.Vocabulary.FindAll(words).Select(word => classes[word]).Distinct().ToArray())];

        Assert.Equal([3, 4, 5, 6, 7, 8, 9, 10], found.SelectMany(ids => ids).Order());
        Assert.Contains(classes[corpus.Vocabulary.Find("zebra")], found[1]);
        Assert.Contains(classes.Guess("creation"), found[1]);
        Assert.Contains(classes.Guess("created"), found[2]);
        Assert.Contains(classes.Guess("99"), found[3]);
        Assert.All(classes.Map(corpus.Sentences)[0].ToArray(), (id, position) => Assert.Contains(id, found[position]));
        Assert.Equal([0, 1, 2, 0], ((int[])[0, 1, 2, 1000]).Select(word => classes[word]));
    }

    [Fact]
    public void EachMoveIsTheBestByTheLikelihoodItself()
    {
        const int ClassCount = 4;
        Jagged<int> text = NgramModelTests.RandomText(5, 60);
        Corpus corpus = Corpus.FromWords(Enumerable.Range(0, text.Count)
            .Select(row => text[row].ToArray().Select(word => $"w{word}")));
        int[] words = [.. Enumerable.Range(0, corpus.Vocabulary.Count).Skip(Vocabulary.FirstWord)];
        var exchange = new Exchange(corpus, ClassCount, Job.Default);
        foreach (int word in (int[])[.. words, .. words, .. words])
        {
            double best = Enumerable.Range(0, ClassCount)
                .Max(@class => Likelihood(other => other == word ? @class : exchange.ClassOf(other)));
            exchange.Improve(word);
            Assert.Equal(best, Likelihood(exchange.ClassOf), 1e-3);
        }

        double Likelihood(Func<int, int> classOf)
        {
            int[] classes = [-1, .. Enumerable.Range(0, corpus.Count)
                .SelectMany(row => corpus[row].ToArray().Select(classOf).Append(-1))];
            return classes.Zip(classes[1..]).CountBy(pair => pair).Sum(pair => pair.Value * Math.Log(pair.Value))
                - (2 * classes.CountBy(@class => @class).Sum(size => size.Value * Math.Log(size.Value)));
        }
    }

    [Theory]
    [InlineData("", 4)]
    [InlineData("a", 4)]
    [InlineData("a b a c", 6)]
    public void MakesNoMoreClassesThanWords(string text, int ids)
    {
        var classes = WordClasses.Induce(Tokenizer.Prepared.ToCorpus([text]), 200, Job.Default);

        Assert.Equal(ids, classes.Count);
        Assert.InRange(classes.Guess(""), Vocabulary.FirstWord, ids - 1);
    }

    [Fact]
    public void AreStoredAsTheSameBytesOnOneThreadAndTwo()
    {
        using var folder = new TempFolder();
        Corpus corpus = SimpleLanguage();
        foreach (int threads in (int[])[1, 2])
        {
            var induced = WordClasses.Induce(corpus, 4, new() { Threads = threads });
            ContainerWriter.Write(folder[$"{threads}"], ContainerKind.Model, file => induced.Write(file, "c"));
        }

        Assert.Equal(File.ReadAllBytes(folder["1"]), File.ReadAllBytes(folder["2"]));
        using var stored = Container.Open(folder["1"], ContainerKind.Model);
        var classes = WordClasses.Read(stored, "c");
        Assert.Equal(classes[corpus.Vocabulary.Find("walked")], classes.Guess("talked"));
        Assert.NotEqual(classes.Guess("ration"), classes.Guess("talked"));
        Assert.Equal(7, classes.Count);
    }

    private static Corpus SimpleLanguage()
    {
        var random = new SeededRandom(1);
        IEnumerable<string> lines = Enumerable.Range(0, 400)
            .Select(_ => string.Join(' ', PartsOfSpeech.Select(words => words[random.Next(words.Length)])));
        return Tokenizer.Prepared.ToCorpus(lines.Append("the zebra walked 12"));
    }
}
