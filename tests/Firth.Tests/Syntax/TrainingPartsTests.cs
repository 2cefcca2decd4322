using CsCheck;
using Firth.Formats;
using Firth.Syntax;

namespace Firth.Tests.Syntax;

public sealed class TrainingPartsTests
{
    [Fact]
    public void The_oracle_attaches_left_dependents_first() => Assert.Equal(
        [Move.Shift, Move.Shift, Move.Left, Move.Shift, Move.Shift, Move.Left, Move.Right],
        Oracle.Moves([0, 2, 0, 4, 2]));

    // "A hearing is scheduled on the issue today": the arc from "hearing" to "issue" crosses the root.
    [Fact]
    public void A_crossing_arc_is_lifted() =>
        Assert.Equal([0, 2, 4, 4, 0, 7, 7, 4, 4], Oracle.MakeProjective([0, 2, 4, 4, 0, 7, 7, 2, 4]));

    [Fact]
    public void The_oracles_moves_rebuild_any_tree_once_it_is_projective() =>
        Gen.Int[1, 14]
            .SelectMany(length => Gen.Select(Gen.Shuffle(Enumerable.Range(1, length).ToArray()), Gen.Int[0, 999].Array[length]))
            .Check(cases: 300, (order, choices) =>
            {
                int[] tree = new int[order.Length + 1];
                for (int index = 1; index < order.Length; index++)
                    tree[order[index]] = order[choices[index] % index];
                int[] heads = Oracle.MakeProjective(tree);
                Assert.Equal(heads, Replay(Oracle.Moves(heads), order.Length));
            });

    [Fact]
    public void The_perceptron_averages_over_time()
    {
        var perceptron = new Perceptron(classes: 20, weights: 0);
        uint[] feature = [123456789];
        perceptron.Update(feature, 17, +8);
        perceptron.Tick();
        perceptron.Update(feature, 17, -4);
        perceptron.Tick();
        perceptron.Tick();
        perceptron.Tick();

        short[] scores = new short[32];
        perceptron.Average().Score(feature, scores);
        Assert.Equal(2 * (8 + 4 + 4 + 4) / 4, scores[17]);
        Assert.Single(scores, score => score != 0);
    }

    [Theory]
    [InlineData(true, "well-known>2 don>0 't>2")]
    [InlineData(false, "well-known>2 don't>0")]
    public void The_plain_form_follows_the_tokeniser(bool splitsContractions, string expected)
    {
        ConlluSentence sentence = Trees.Read("""
            1|Well|well|ADV|_|_|3|advmod|_|SpaceAfter=No
            2|-|-|PUNCT|_|_|1|punct|_|SpaceAfter=No
            3|known|know|ADJ|_|_|4|nsubj|_|_
            4-5|don't|_|_|_|_|_|_|_|_
            4|do|do|VERB|_|_|0|root|_|_
            5|n't|not|PART|_|_|4|advmod|_|_
            """.Replace('|', '\t'))[0];
        ConlluWord[] plain = PlainForm.Of(sentence, splitsContractions);
        Assert.Equal(expected, string.Join(' ', plain.Select(word => $"{word.Form}>{word.Head}")));
        Assert.Equal(["ADJ", "VERB"], plain[..2].Select(word => word.Tag));
    }

    [Theory]
    [InlineData("went", "VERB", "go")]
    [InlineData("Parties", "NOUN", "party")]
    [InlineData("lies", "VERB", "lie")]
    [InlineData("Oslo", "PROPN", "Oslo")]
    [InlineData("paris", "PROPN", "Paris")]
    [InlineData("cafe\u0301s", "NOUN", "café")]
    public void Lemmas_come_from_known_words_then_from_endings(string word, string tag, string lemma)
    {
        var treebank = new Treebank(Trees.Read(Trees.Sentence(
            "went go VERB _ 0 root", "cities city NOUN _ 1 dep", "dogs dog NOUN _ 1 dep", "cats cat NOUN _ 1 dep",
            "dies die VERB _ 1 dep", "Paris Paris PROPN _ 1 dep", "ideas idea NOUN _ 1 dep")));
        var tags = TagSet.Of(treebank);
        Assert.Equal(lemma, Lemmatizer.Train(treebank, tags).Lemmatize(word, tags.Find(new(word) { Tag = tag })));
    }

    [Fact]
    public void Scores_ignore_subtypes_and_absent_lemmas() => Assert.Equal(
        new ParserScore(Words: 3, Tags: 2, LanguageTags: 1, Lemmas: 2, Heads: 2, LabelledHeads: 1),
        ParserScore.Of(
            Trees.Read(Trees.Sentence("a _ A a 2 nmod:poss", "b b B b 0 root", "c c C c 2 obj")),
            Trees.Read(Trees.Sentence("a x A x 2 nmod", "b x B b 0 dep", "c c X x 1 obj"))));

    private static int[] Replay(IEnumerable<Move> moves, int length)
    {
        int[] heads = new int[length + 1];
        var stack = new Stack<int>();
        int next = 1;
        foreach (Move move in moves)
        {
            if (move == Move.Shift)
            {
                stack.Push(next++);
                continue;
            }

            (int top, int second) = (stack.Pop(), stack.Pop());
            (int head, int dependent) = move == Move.Left ? (top, second) : (second, top);
            heads[dependent] = head;
            stack.Push(head);
        }

        Assert.Single(stack);
        return heads;
    }
}
