using Firth.Alignment;
using Firth.Alignment.Classic;
using Firth.Alignment.Monolingual;
using Firth.Contexts;
using Firth.Formats;
using Firth.Infrastructure;
using Firth.Lexicons;
using Firth.Syntax;
using Firth.Tests.Lexicons;
using Firth.Text;
using static Firth.Tests.Contexts.ContextKernelTests;

namespace Firth.Tests.Alignment;

public class MonolingualAlignmentTests
{
    private static readonly Job Job = Job.Default;

    [Fact]
    public void Dictionary_similarity_is_the_overlap_of_characters_or_of_letter_pairs()
    {
        var dictionary = new SeedDictionary([new DictionaryEntry("pay", "工资"), new("pay", "wage")], "", Tokenizer.Prepared);

        ContextVectors similarity =
            DictionarySimilarity.Of([["pay", "paid"]], [["工资"], ["工资单"], ["工人"], ["wages"], ["gawe"]], dictionary, Job);

        // "wage" and "wages" have 5 and 6 pairs, counting their edges, and share 4.
        Assert.Equal([new(0, 1), new(1, 4 / 5f), new(3, 8 / 11f)], similarity[0].ToArray());
    }

    [Fact]
    public void Concept_similarity_is_the_Dice_coefficient_of_classes()
    {
        ParallelCorpus corpus = Pairs(["cat", "dog", "dog"], ["gato", "perro", "sol"]);
        ContextVectors animals = Matrix([0], [0], [0], [1], [1]);
        ContextVectors animalsAndSun = Matrix([0, 0], [0, 0], [0, 0], [1, 0], [1, 0], [0, 1]);

        // Animals stand in 3 source and 2 target sentences, and meet in 2. The sun meets them only once.
        Assert.Equal([new(3, 0.8f), new(4, 0.8f)], new ConceptSimilarity(animals, animalsAndSun).Estimate(corpus, Job)[3].ToArray());
    }

    [Fact]
    public void Class_links_fill_in_beside_the_dictionarys_anchors()
    {
        // Source word 0 is target word 0 in the dictionary. Source word 1 is equally like target words 0 and 1, and 2 is little like 2.
        var linker = new HeuristicLinker(
            Matrix([1, 0, 0]), Matrix([0, 0, 0], [0.5f, 0.5f, 0], [0, 0, 0.1f]), new float[] { 8, 4, 3, 0, 0, 0, 0, 0, 0 });

        Assert.Equal([2, 3, -1], linker.Link([0, 1, 2], [1, 2, 0, 1, 2, 2, 2, 2]));
    }

    [Fact]
    public void The_weight_is_the_share_of_held_out_words_that_only_q_explains()
    {
        float[] none = [0, 0, 0, 0, 0];
        ContextVectors p = Matrix(none, none, none, [0, 0, 0, 1, 0]), q = Matrix(none, none, none, [0, 0, 0, 0, 1]);

        float weight = Interpolation.EstimateWeight(Pairs(["e"], ["c d d d"]), p, q, new UniformPositions());

        Assert.Equal(0.75f, weight);
        Assert.Equal([new(3, 0.25f), new(4, 0.75f)], Interpolation.Mix(p, q, weight, Job)[3].ToArray());
    }

    [Fact]
    public void The_weight_is_a_share_of_a_row_that_is_no_distribution()
    {
        ContextVectors mixed = Interpolation.Mix(Matrix([1, 1, 0], [0, 0, 0]), Matrix([0, 0, 1], [0, 0, 1]), 0.25f, Job);

        Assert.Equal([new(0, 0.75f), new(1, 0.75f), new(2, 0.5f)], mixed[0].ToArray());
        Assert.Equal([new(2, 0.25f)], mixed[1].ToArray());
    }

    [Theory]
    [InlineData(null, null, 0)]
    [InlineData(null, 0.05f, 0.3f * 0.08f)]
    [InlineData(0.5f, 0.05f, 0.5f * 0.08f)]
    public void Beside_a_dictionary_q_counts_by_its_weight_above_the_threshold(float? weight, float? threshold, float expected)
    {
        float[] none = [0, 0, 0, 0, 0];
        var resources = new AlignmentResources(new([new DictionaryEntry("cat", "gato")], "", Tokenizer.Prepared), new(), new());
        var trainer = new MonolingualTrainer(Pairs(["cat dog"], ["gato perro"]), resources, Job);

        AlignmentModel model =
            trainer.Train(AlignmentMethod.DictInterp, new(Matrix(none, none, none, none, [0, 0, 0, 0, 0.08f]), weight, threshold));

        Assert.Equal(1, model.TargetGivenSource(3, 3));
        Assert.Equal(expected, model.TargetGivenSource(4, 4), 1e-6);
    }

    [Fact]
    public void Modifiers_get_the_same_relation_in_every_language()
    {
        (string Tag, int Head, string Relation)[] words =
        [
            ("VERB", 0, "root"), ("NOUN", 1, "dobj"), ("DET", 2, "det"), ("ADJ", 2, "amod"), ("NOUN", 2, "compound"),
            ("PROPN", 2, "det"), ("NOUN", 1, "nmod:tmod"), ("ADP", 1, "compound:prt"),
        ];
        var parse = ParsedCorpus.From(ConlluReader.Read(
            words.Select((word, place) => $"{place + 1}\tw\t_\t{word.Tag}\t_\t_\t{word.Head}\t{word.Relation}\t_\t_"), "trees"));

        Corpus relations = CommonRelations.Of(parse);

        Assert.Equal(["root", "obj", "det", "nmod", "nmod", "nmod", "obl", "compound"], relations.Vocabulary.Spell(relations[0]));
    }

    [Fact]
    public void A_dependency_counts_only_when_both_its_words_are_linked()
    {
        MonolingualText source = PaperMethodTests.Trees("eat:0 rice:1:obj", "like:0 it:1:obj", "do:0 so:1:obj");
        MonolingualText target = PaperMethodTests.Trees("arroz:2:obj come:0", "eso:2:nsubj gusta:0", "hazlo:0");
        Link[][] links = [[new(0, 1), new(1, 0)], [new(0, 1), new(1, 0)], [new(1, 0)]];

        Assert.Equal(new(Correct: 1, Incorrect: 1), DependencyCorrespondence.Count(source.Parse!, target.Parse!, links, "obj"));
    }

    [Fact]
    public void Untranslated_text_teaches_a_corpus_too_small_to_learn_from()
    {
        // The targets are shuffled, so position is no help.
        int[][] sentences = [.. TwinLanguages.Sentences(3).Take(20)];
        ParallelCorpus corpus = Pairs(
            [.. sentences.Select(words => string.Join(' ', words.Select(TwinLanguages.Source)))],
            [.. sentences.Select(words => string.Join(' ', words.Select(TwinLanguages.Target).Order(StringComparer.Ordinal)))]);
        var resources = new AlignmentResources(
            new(TwinLanguages.Dictionary(0, 70), "", Tokenizer.Prepared), new(Text(TwinLanguages.Source, 1)),
                new(Text(TwinLanguages.Target, 2)));

        Assert.True(Likeliest(AlignmentMethod.StatsInterp) > Likeliest(AlignmentMethod.Stats));
        Assert.InRange(Right(AlignmentMethod.DictInterp) - Right(AlignmentMethod.Dict), 20, 160);

        // Two words that occur once, in the same pair, are alike to IBM Model 2. Only q can tell them apart.
        int Likeliest(AlignmentMethod method)
        {
            var model = AlignmentModels.Learn(corpus, new() { Method = method, Resources = resources }, Job);
            return sentences.SelectMany(words => words).Distinct().Count(word =>
                Enumerable.Range(0, corpus.Target.Vocabulary.Count)
                    .MaxBy(target => model.TargetGivenSource(corpus.Source.Vocabulary.Find(TwinLanguages.Source(word)), target))
                == corpus.Target.Vocabulary.Find(TwinLanguages.Target(word)));
        }

        int Right(AlignmentMethod method)
        {
            var settings = new AlignmentSettings { Method = method, Resources = resources, Symmetrization = Symmetrization.Reverse };
            var links = AlignmentModels.Train(corpus, settings, Job).Links;
            return sentences.Select((words, pair) => links[pair].ToArray().Count(link =>
                corpus.Target.Vocabulary[corpus.Target[pair][link.Target]] == TwinLanguages.Target(words[link.Source]))).Sum();
        }

        static MonolingualText Text(Func<int, string> spell, int seed) =>
            new(Tokenizer.Prepared.ToCorpus(TwinLanguages.Lines(spell, seed)));
    }

    [Fact]
    public void Untranslated_text_gives_the_default_aligner_the_words_that_its_dictionary_lacks()
    {
        SentencePair[] pairs = [.. TwinLanguages.Sentences(3).Take(10).Select(words => new SentencePair(
            string.Join(' ', words.Select(TwinLanguages.Source)),
            string.Join(' ', words.Select(TwinLanguages.Target).Order(StringComparer.Ordinal))))];
        var options = new AlignerOptions { Tokenized = true, Dictionary = TwinLanguages.Dictionary(0, 70) };
        var translations = TwinLanguages.Sentences(3).Take(10).SelectMany(words => words).Distinct()
            .ToDictionary(TwinLanguages.Source, TwinLanguages.Target);

        int without = Right(options);
        options = options with
        {
            SourceText = TwinLanguages.Lines(TwinLanguages.Source, 1),
            TargetText = TwinLanguages.Lines(TwinLanguages.Target, 2),
        };

        Assert.True(Right(options) > without);
        Assert.Equal(without, Right(options with { SimilarityWeight = 0 }));

        int Right(AlignerOptions given)
        {
            using WordAligner aligner = WordAligner.Train(pairs, given);
            return pairs.Select(pair => aligner.Align(pair.Source, pair.Target))
                .Sum(pair => pair.Links.Count(link => translations[pair.Source[link.Source].Word] == pair.Target[link.Target].Word));
        }
    }

    [Theory]
    [InlineData("dict", "0-1")]
    [InlineData("class", "0-1 1-2")]
    public void A_saved_aligner_gives_the_links_that_training_gave(string method, string expected)
    {
        using var folder = new TempFolder();
        string pairs = folder.Write("pairs.tsv", "black cat\t一 黑色 猫\nblack dog\t一 黑色 狗\n\t空\n");
        string[] thesauri = method == "dict" ? [] :
        [
            "--source-thesaurus", folder.Write("en", "00000001-n\tlemma\tcat\n00000001-n\tlemma\tdog\n"),
            "--target-thesaurus", folder.Write("zh", "Bi06A01= 猫 狗\n"),
        ];

        ToolResult trained = Tool.Run(
        [
            "align", "--corpus", pairs, "--tokenized", "--from", "en", "--to", "zh", "--method", method, "--save", folder["aligner"],
            "--dictionary", folder.Write("cedict", "黑 黑 [hei1] /black/\n"), .. thesauri,
        ]);

        Assert.Equal([expected, expected, ""], trained.Succeeded().Lines);
        Assert.Equal(trained.Output, Tool.Run("align", "--corpus", pairs, "-m", folder["aligner"]).Succeeded().Output);
    }

    [Theory]
    [InlineData("needs a dictionary", "--method", "dict")]
    [InlineData(
        "needs untranslated text in each language", "--method", "stats-interp", "--dictionary", "FILE", "--mono-source", "FILE")]
    [InlineData("needs a thesaurus in each language", "--method", "class", "--dictionary", "FILE")]
    [InlineData("Only the joint and interp methods use untranslated text", "--method", "hmm", "--mono-target", "FILE")]
    [InlineData("Untranslated text needs a dictionary", "--mono-source", "FILE", "--mono-target", "FILE")]
    [InlineData("--similarity-weight applies only to untranslated text", "--similarity-weight", "0.5")]
    [InlineData("takes a number from 0 to 1", "--method", "dict-interp", "--dictionary", "FILE", "--similarity-threshold", "2")]
    public void A_missing_or_unused_resource_is_named(string message, params string[] flags)
    {
        using var folder = new TempFolder();
        string file = folder.Write("pairs.tsv", "uno\tone\n");

        Tool.Run(["align", "--corpus", file, .. flags.Select(flag => flag == "FILE" ? file : flag)]).Refused(message);
    }

    private static ParallelCorpus Pairs(string[] source, string[] target) =>
        new(Tokenizer.Prepared.ToCorpus(source), Tokenizer.Prepared.ToCorpus(target));
}
