using Firth.Contexts;
using Firth.Infrastructure;
using Firth.Text;

namespace Firth.Tests.Contexts;

public class ContextKernelTests
{
    private static readonly Job Job = Job.Default;

    [Fact]
    public void Windows_stop_at_the_sentence_and_may_keep_positions()
    {
        Corpus corpus = Tokenizer.Prepared.ToCorpus(["a b c d", "c a"]);
        (int a, int b, int c) = (3, 4, 5);
        var concordance = new Concordance(corpus);

        Assert.Equal([new(b, 1), new(c, 2)], concordance.CountWindows(2, Job)[a].ToArray());
        Assert.Equal(
            [new((4 * b) + 2, 1), new((4 * c) + 1, 1), new((4 * c) + 3, 1)],
            concordance.CountWindows(2, Job, byPosition: true)[a].ToArray());
    }

    [Fact]
    public void A_limited_concordance_keeps_each_words_first_occurrences()
    {
        var concordance = new Concordance(Tokenizer.Prepared.ToCorpus(["a b a", "a b"]), mostPerWord: 2);
        (int a, int b) = (3, 4);

        Assert.Equal([new(0, 0), new(0, 2)], concordance[a].ToArray());
        Assert.Equal([new(0, 1), new(1, 1)], concordance[b].ToArray());
    }

    [Fact]
    public void Weights_follow_their_formulas()
    {
        var pmi = new PmiWeights(Matrix([3, 1], [1, 3], [0, 2]).ContextSums(), smoothing: 1);

        // P(c0 | r0) = 3/4 and P(c0) = 4/10. Context 1 is rarer with r0 than elsewhere.
        Assert.Equal([new(0, MathF.Log(0.75f / 0.4f))], pmi.Apply([new(0, 3), new(1, 1)]).ToArray());
        Assert.Equal(
            [0, 0, 0, 0, MathF.Log(3), MathF.Log(3)],
            Weighting.InverseDocumentFrequencies(Tokenizer.Prepared.ToCorpus(["a a a b", "c a"]), wordsPerDocument: 2));
    }

    [Fact]
    public void Projection_sums_over_translations_and_keeps_slots()
    {
        ContextVectors dictionary = Matrix([0.5f, 0.5f, 0], [0, 1, 0]);

        Assert.Equal([new(0, 1), new(1, 4)], Matrix([2, 3]).Project(dictionary, Job)[0].ToArray());
        Assert.Equal(
            [new(1, 1), new(2, 3), new(3, 1)],
            Matrix([0, 2, 3, 0]).Project(new ContextLayout(2, Slots: 2).Lift(dictionary, Job), Job)[0].ToArray());
    }

    [Fact]
    public void The_heaviest_are_kept_in_order_of_id_and_ties_go_to_the_lower()
    {
        Assert.Equal([new(1, 2), new(3, 5)], Matrix([-7, 2, 2, 5, 1]).KeepHeaviest(2, Job)[0].ToArray());
        Assert.Equal([new(0, -1), new(2, -2)], Matrix([-1, -3, -2]).KeepHeaviest(2, Job)[0].ToArray());
        Assert.Equal(1, Matrix([2, 5, 5, -7])[0].HeaviestId());
    }

    [Fact]
    public void An_empty_row_stays_empty_at_unit_length()
    {
        ContextVectors vectors = Matrix([3, 4], [0, 0]).ToUnitLength(Job);

        Assert.Equal([new(0, 0.6f), new(1, 0.8f)], vectors[0].ToArray());
        Assert.Empty(vectors[1].ToArray());
    }

    [Fact]
    public void The_index_and_the_batch_scorer_agree_with_comparing_every_row()
    {
        ContextVectors rows = ContextVectors.Build(700, 5000, Job, (row, vector) =>
        {
            var random = new SeededRandom(1, row);
            for (int i = 0; i < 20; i++)
                vector.Add(random.Next(1 + random.Next(i % 2 == 0 ? 10 : 5000)));
        });
        var index = new SimilarityIndex(rows);
        var best = new TopK(7);
        float[] scores = new float[rows.Count];

        for (int query = 0; query < 20; query++)
        {
            index.Score(rows[query], scores);
            best.OfferAll(scores);
            IEnumerable<Weighted> all = DotProducts(query).Select((product, row) => new Weighted(row, product));
            Assert.Equal(all.OrderByDescending(row => row.Weight).Take(7), best.Take().ToArray());
        }

        // The second batch must not see what the first left in the table.
        var scorer = new BatchScorer(rows);
        foreach (int[] batch in Enumerable.Range(0, BatchScorer.Size + 3).Chunk(BatchScorer.Size))
        {
            scorer.Score(rows, batch);
            foreach ((int lane, int query) in batch.Index())
                Assert.Equal(DotProducts(query), scorer[lane].ToArray());
        }

        IEnumerable<float> DotProducts(int query) => Enumerable.Range(0, rows.Count)
            .Select(row => rows[query].ToArray().Sum(element => element.Weight * rows[row].WeightOf(element.Id)));
    }

    [Fact]
    public void Counts_survive_the_folding_of_the_buffer()
    {
        var counter = new ContextCounter(3, 2, Job);
        for (int i = 0; i < 2_400_000; i++)
            counter.Add(i % 3, i % 2);

        Assert.Equal([new(0, 400_000), new(1, 400_000)], counter.Build()[2].ToArray());
    }

    internal static ContextVectors Matrix(params float[][] rows) =>
        ContextVectors.Build(rows.Length, rows[0].Length, Job, (row, vector) =>
        {
            for (int id = 0; id < rows[row].Length; id++)
                vector.Add(id, rows[row][id]);
        });
}
