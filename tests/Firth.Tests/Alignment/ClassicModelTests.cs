using Firth.Alignment;
using Firth.Alignment.Classic;
using Firth.Infrastructure;
using Firth.Text;

namespace Firth.Tests.Alignment;

public class ClassicModelTests
{
    [Fact]
    public void Two_passes_of_IBM_1_give_the_probabilities_worked_by_hand()
    {
        var corpus = new ParallelCorpus(Tokenizer.Prepared.ToCorpus(["a b", "a"]), Tokenizer.Prepared.ToCorpus(["x y", "x"]));
        (int a, int b, int x, int y) = (3, 4, 3, 4);
        var model = new DirectionalModel(TranslationTable.Uniform(corpus, [], Job.Default), new UniformPositions());

        // With no word as a third producer, a gets 1/3 + 1/2 of x and 1/3 of y.
        model = model.Improve(corpus, [], TranslationTable.Floor, Job.Default);
        Assert.Equal(5.0 / 7, model.Table[a, x], 1e-6);
        Assert.Equal(0.5, model.Table[b, y], 1e-6);

        // Now b gets (1/2) / (27/14) of x and (1/2) / (15/14) of y.
        model = model.Improve(corpus, [], TranslationTable.Floor, Job.Default);
        Assert.Equal(9.0 / 14, model.Table[b, y], 1e-6);
        Assert.Equal(0, model.Table[b, Vocabulary.Unknown]);
    }

    [Theory]
    [InlineData(AlignmentMethod.Ibm2)]
    [InlineData(AlignmentMethod.Diagonal)]
    [InlineData(AlignmentMethod.Hmm)]
    public void Word_order_tells_a_repeated_word_from_its_twin(AlignmentMethod method)
    {
        using WordAligner aligner = WordAligner.Train(Sample.Pairs, new() { Method = method });
        Assert.Equal("0-0 1-1 2-2 3-3 4-4", aligner.Align("agua y sal y agua", "water and salt and water").ToString());
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void The_diagonal_tension_follows_the_text(bool inOrder)
    {
        var random = new SeededRandom(1);
        string[][] source =
            [.. Enumerable.Range(0, 200).Select(_ => Enumerable.Range(0, 8).Select(_ => $"w{random.Next(40)}").ToArray())];
        string[][] target = [.. source.Select(words => words.ToArray())];
        foreach (string[] words in inOrder ? [] : target)
            random.Shuffle(words.AsSpan());

        var corpus = new ParallelCorpus(Corpus.FromWords(source), Corpus.FromWords(target));
        float tension = DirectionalModel.Train(corpus, AlignmentMethod.Diagonal, [], Job.Default).Positions.Parameters[0];
        Assert.InRange(tension, inOrder ? 13 : 0, inOrder ? 14 : 1);
    }
}
