using CsCheck;
using Firth.Alignment;
using Firth.Alignment.Joint;
using Firth.Infrastructure;
using Firth.Storage;
using Firth.Text;

namespace Firth.Tests.Alignment;

public class JointModelTests
{
    [Fact]
    public void An_unseen_pair_is_linked_across_its_word_order() =>
        Assert.Equal("0-0 1-1 2-3 3-2 4-4", Kitchen.Aligner.Align("Añade el agua caliente.", "Add the hot water.").ToString());

    [Theory]
    [InlineData("Zúrich Copenhague", "Copenhagen Zurich")]
    [InlineData("cebollitas mantequillas", "buttered onionskins")]
    public void Unknown_words_cross_on_the_evidence_of_their_spelling_or_stems(string source, string target)
    {
        Assert.Equal("0-0 1-2 2-1 3-3", Kitchen.Aligner.Align($"Añade {source}.", $"Add {target}.").ToString());
        Assert.Equal("0-0 1-1 2-2 3-3", Kitchen.Aligner.Align($"Añade {source}.", "Add wxyz jjjj.").ToString());
    }

    [Fact]
    public void An_article_with_no_counterpart_follows_its_noun_less_surely()
    {
        WordAlignment pair = Kitchen.Aligner.Align("Añade la sal.", "Add salt.", new() { Threshold = 0.3f });
        Assert.Equal("0-0 1-1 2-1 3-2", pair.ToString());
        Assert.True(pair.Links[1].Confidence < pair.Links[2].Confidence);
    }

    [Fact]
    public void A_dictionary_decides_what_the_text_cannot()
    {
        SentencePair[] pairs = Kitchen.Of("gato perro = dog cat");
        using WordAligner plain = WordAligner.Train(pairs);
        using WordAligner helped = WordAligner.Train(pairs, new() { Dictionary = [new("Gato", "cat"), new("perro", "dog")] });
        Assert.Equal("0-0 1-1", plain.Align("gato perro", "dog cat").ToString());
        Assert.Equal("0-1 1-0", helped.Align("gato perro", "dog cat").ToString());
    }

    [Fact]
    public void Mismatched_training_pairs_score_lowest()
    {
        SentencePair[] pairs =
            [.. Sample.Pairs.Select((pair, index) =>
                index % 10 == 0 ? pair with { Target = Sample.Pairs[(index + 400) % 800].Target } : pair)];
        using WordAligner aligner = WordAligner.Train(pairs);
        IEnumerable<int> lowest =
            aligner.AlignAll(pairs).Index().OrderBy(pair => pair.Item.Score).Take(80).Select(pair => pair.Index);
        Assert.InRange(lowest.Count(index => index % 10 == 0), 56, 80);
    }

    [Fact]
    public void A_corpus_larger_than_the_sample_gives_the_same_bytes_on_any_number_of_threads()
    {
        var random = new SeededRandom(7);
        int[][] sentences =
            [.. Enumerable.Range(0, 17_000).Select(_ => new[] { random.Next(50), random.Next(500), random.Next(2000) })];
        var corpus = new ParallelCorpus(
            Corpus.FromWords(sentences.Select(words => words.Select(word => $"s{word}"))),
            Corpus.FromWords(sentences.Select(words => Enumerable.Reverse(words).Select(word => $"t{(word * 7) + 3}"))));
        using var folder = new TempFolder();
        foreach (int threads in (int[])[1, 3])
        {
            (AlignmentModel model, Jagged<Link> links) = AlignmentModels.Train(corpus, new(), new() { Threads = threads });
            ContainerWriter.Write(folder[$"{threads}"], ContainerKind.Aligner, file => model.Write(file, "aligner"));
            Assert.Equal([new Link(0, 2), new(1, 1), new(2, 0)], links[16_999].ToArray());
        }

        Assert.Equal(File.ReadAllBytes(folder["1"]), File.ReadAllBytes(folder["3"]));
    }

    [Fact]
    public void A_stored_vocabulary_may_have_gained_words()
    {
        AlignmentModel model = Kitchen.Aligner.Model;
        using var folder = new TempFolder();
        ContainerWriter.Write(folder["m"], ContainerKind.Aligner, file => model.Write(file, "aligner"));
        using var file = Container.Open(folder["m"], ContainerKind.Aligner);
        Vocabulary source = Corpus.FromWords([["zumaque"]], model.Vocabularies.Source).Vocabulary;
        AlignmentModel read = AlignmentModels.Read(file, "aligner", source, model.Vocabularies.Target);

        string[] spanish = ["zumaque", "sal"], english = ["salt", "sumac"];
        Assert.Equal(model.Align(spanish, english).Confidences, read.Align(spanish, english).Confidences);
        Assert.Equal(0, read.TargetGivenSource(source.Find("zumaque"), Vocabulary.FirstWord));
    }

    [Fact]
    public void Similarity_is_the_longest_common_subsequence_unless_the_words_are_plainly_unlike()
    {
        Gen<string> words = Gen.String[Gen.Char["abc"], 1, 16];
        Gen.Select(words, words).Check(cases: 500, (first, second) =>
        {
            int[,] common = new int[first.Length + 1, second.Length + 1];
            for (int i = 0; i < first.Length; i++)
            {
                for (int j = 0; j < second.Length; j++)
                    common[i + 1, j + 1] = first[i] == second[j] ? common[i, j] + 1 : Math.Max(common[i, j + 1], common[i + 1, j]);
            }

            float similarity = new Spelling(first).Similarity(new(second));
            Assert.Contains(similarity, (float[])[0, (float)common[first.Length, second.Length] / Math.Max(first.Length, second.Length)]);
        });
        Assert.Equal(5f / 6, new Spelling("nacion").Similarity(new("nation")));
        Assert.Equal(1, new Spelling("1000000000").Similarity(new("1000000000")));
    }

    [Theory]
    [InlineData("económicas", "econo", "eco", "as")]
    [InlineData("mr.", "mr", "mr", "r.")]
    [InlineData("1999", "1999", "1999", "99")]
    [InlineData("科学家", "科学", "科", "家")]
    public void Stems_suit_the_script(string word, string longStem, string shortStem, string ending) => Assert.Equal(
        [longStem, shortStem, ending],
        new[] { Level.LongStem, Level.ShortStem, Level.Ending }.Select(
            level => Level.Key(Accents.Remove(word), level).ToString()));
}
