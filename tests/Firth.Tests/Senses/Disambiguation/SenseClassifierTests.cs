using System.Numerics.Tensors;
using Firth.Infrastructure;
using Firth.LanguageModels;
using Firth.Methods.Placement;
using Firth.Methods.WordSenses;
using Firth.Neural.Classifiers;
using Firth.Numerics;
using Firth.Text;

namespace Firth.Tests.Senses.Disambiguation;

public sealed class SenseClassifierTests
{
    private static readonly AlignedCorpus Banks = LinkedText.Of(
    [
        .. "banco central | bank | 0-0".Times(60), .. "banco verde | bench | 0-0".Times(30),
        .. "banco de | bank of | 0-0 0-1".Times(6), .. "banco x | y | 1-0".Times(3), "banco z | shoal | 0-0",
    ]);

    [Fact]
    public void A_list_has_the_untranslated_the_unlisted_and_then_the_repeated_translations()
    {
        var inventory = SenseInventory.Collect(Banks, Classes(Banks.Target));
        int word = Banks.Source.Ids("banco")[0];

        // Half a count is taken from each of four translations and given, with the one shoal, to the unlisted.
        Assert.Equal([2.5f, 3, 59.5f, 29.5f, 5.5f],
            inventory[word].ToArray().Select(choice => MathF.Round(100.5f * MathF.Exp(choice.LogPrior), 2)));
        Assert.Equal(Banks.Target.Ids("bank of"), inventory.Translation(word, 4).ToArray());
        Assert.Equal(SenseInventory.Unlisted, inventory.Find(word, Banks.Target.Ids("shoal")[0]));
        Assert.Equal(MathF.Log(0.5f), inventory.LogUnlistedShare(word), 5);
        Assert.True(inventory[Banks.Source.Ids("z")[0]].IsEmpty);
    }

    [Theory]
    [InlineData("banco central", "bank")]
    [InlineData("banco verde", "bench")]
    public void A_neighbour_decides_the_sense(string sentence, string expected)
    {
        (string translation, float probability, _) = Classify(Banks, sentence);

        Assert.Equal(expected, translation);
        Assert.InRange(probability, 0.8, 1);
    }

    [Theory]
    [InlineData("dinero", "bank")]
    [InlineData("parque", "bench")]
    public void A_word_beyond_the_window_decides_the_sense_and_is_named_as_the_reason(string clue, string expected)
    {
        // Sixty fillers are more frequent than the clues, which would otherwise be taken for function words.
        var random = new SeededRandom(1);
        string Fillers() => string.Join(' ', Enumerable.Range(0, 6).Select(_ => $"w{random.Next(60)}"));
        AlignedCorpus corpus = LinkedText.Of(Enumerable.Range(0, 3000).Select(pair => (pair % 20) switch
        {
            0 => $"banco {Fillers()} dinero | bank | 0-0",
            1 => $"banco {Fillers()} parque | bench | 0-0",
            _ => $"{Fillers()} | x | ",
        }));

        (string translation, _, float[] support) = Classify(corpus, $"banco w1 w2 w3 w4 w5 w6 {clue}");

        Assert.Equal(expected, translation);
        Assert.Equal(7, TensorPrimitives.IndexOfMax<float>(support));
    }

    [Fact]
    public void Stored_rows_keep_sums_and_products_to_within_their_rounding()
    {
        var rows = new LearningRows(2, 2 * Dense.Block, inertia: 1);
        rows.Randomize(2, 1, new(1));
        StoredRows stored = StoredRows.Of(rows);
        float[] sum = new float[rows.Width];
        stored.AddTo(sum, row: 1, weight: 2);

        Assert.All(sum.Zip(rows[1].ToArray()), pair => Assert.Equal(2 * pair.Second, pair.First, 1f / 127));
        Assert.Equal(TensorPrimitives.Dot<float>(rows[0], rows[1]), Dense.Dot(rows[0], rows[1]), 1e-4);
        Assert.Equal(TensorPrimitives.Dot<float>(rows[0], rows[1]), stored.Dot(0, rows[1]), 0.05);
    }

    [Fact]
    public void An_unlinked_word_stands_with_the_next_linked_one_but_never_across_a_gap()
    {
        int[] anchored = new int[7];
        Surroundings.For(Banks.Target).Anchor([3, 4, 3, -1, 3, -2, 4], [new(5, 1), new(6, 1), new(9, 6)], anchored);

        Assert.Equal(
            [(5, false), (5, true), (5, false), (Anchored.Nowhere, false), (9, true)],
            anchored.Where(packed => packed != 0).Select(packed => (new Anchored(packed).Position, new Anchored(packed).IsLinked)));
    }

    [Fact]
    public void Neighbours_tell_of_their_kinds_and_of_the_jump_between_them()
    {
        Anchored left = new(3, isLinked: true, kind: 7), right = new(2, isLinked: true, kind: 9);

        Assert.Equal(
            [new(2, Surroundings.Before, 7), new(3, Surroundings.After, 9), new(2, Surroundings.Arrival, 3),
                new Fact(3, Surroundings.Departure, 3)],
            Surroundings.Between(left, right, 5, new Fact[4]).ToArray());
        Assert.Empty(Surroundings.Between(left, new(3, isLinked: true, kind: 9), 5, new Fact[4]).ToArray());
    }

    [Theory]
    [InlineData("casa roja", 5)]
    [InlineData("gran casa", 4)]
    public void Placement_learns_which_words_change_places(string sentence, int firstJump)
    {
        AlignedCorpus corpus =
            LinkedText.Of([.. "casa roja | red house | 0-1 1-0".Times(50), .. "gran casa | big house | 0-0 1-1".Times(50)]);
        var classifier = PlacementClassifier.Train(corpus, Classes(corpus.Source), Job.Default);
        var predictor = new Predictor(classifier.Network);
        predictor.Read(corpus.Source.Ids(sentence), sentence.Split(' '));

        // The word that comes first in the target is reached from the start by a step of 2 (choice 5) or of 1 (choice 4).
        (int first, int count) = Surroundings.Questions[Surroundings.Arrival];
        Span<float> jumps =
            predictor.Predict(firstJump - 4, classifier.Surroundings.Choices.AsSpan(first, count), new float[count]);
        Assert.InRange(jumps[firstJump], 0.8, 1);
    }

    private static WordClasses Classes(Corpus side) => WordClasses.Induce(side, 10, Job.Default);

    private static (string Translation, float Probability, float[] Support) Classify(AlignedCorpus corpus, string sentence)
    {
        var classifier = SenseClassifier.Train(corpus, Classes(corpus.Source), Classes(corpus.Target), Job.Default);
        int[] words = corpus.Source.Ids(sentence);
        var predictor = new Predictor(classifier.Network);
        predictor.Read(words, sentence.Split(' '));
        Span<float> probabilities = predictor.Predict(0, classifier.Inventory[words[0]], new float[Network.MostChoices]);
        int best = TensorPrimitives.IndexOfMax<float>(probabilities);
        return (corpus.Target.Vocabulary[classifier.Inventory.Translation(words[0], best)[0]], probabilities[best],
            predictor.Support(0, classifier.Inventory[words[0]], best));
    }
}
