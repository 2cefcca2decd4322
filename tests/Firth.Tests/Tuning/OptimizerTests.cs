using System.Globalization;
using System.Runtime.Intrinsics;
using Firth.Evaluation;
using Firth.Infrastructure;
using Firth.Tuning;

namespace Firth.Tests.Tuning;

public class OptimizerTests
{
    [Fact]
    public void The_highest_line_is_the_first_of_equals_at_any_length()
    {
        var random = new Random(1);
        for (int count = 1; count < 70; count++)
        {
            float[] intercepts = Draw(count), slopes = Draw(count);
            int expected = Enumerable.Range(0, count).MaxBy(line => intercepts[line] - (2 * slopes[line]));
            Assert.Equal(expected, Lines.Highest(intercepts, slopes, -2));
        }

        float[] Draw(int count) => [.. Enumerable.Range(0, count).Select(_ => (float)random.Next(4))];
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(4)]
    public void A_line_search_is_at_least_as_good_as_a_fine_grid(int feature)
    {
        CandidatePool pool = new ToyTask(feature, sentences: 12).Pool();
        float[] direction = new float[pool.Width];
        direction[feature] = 1;
        double grid = Enumerable.Range(-1000, 2001)
            .Max(step => pool.Measure([.. ToyTask.PoorWeights.Zip(direction, (from, by) => from + (by * step / 200))]).Score);

        var search = new LineSearch(pool, ToyTask.PoorWeights);
        search.Climb(direction, reach: 5);

        Assert.InRange(search.Bleu, grid, 1);
        Assert.Equal(search.Bleu, pool.Measure(search.Weights).Score);
    }

    [Fact]
    public void A_pool_keeps_each_usable_candidate_once()
    {
        var pool = new CandidatePool([[[1, 2]], [[3, 4, 5]]], width: 1);
        Assert.Equal(3, pool.Add([[new([1], [1]), new([1], [1]), new([1], [2]), new([2], [float.NaN])], []], Job.Default));
        Assert.Equal(1, pool.Add([[new([1], [2]), new([1, 2], [3])], []], Job.Default));

        BleuStatistics chosen = pool.Measure([1]);
        Assert.Equal((2, 5), (chosen.Length, chosen.ReferenceLength));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Mert_reaches_the_BLEU_of_Moses_on_its_test_data(int seed)
    {
        float[][][] features = ReadBlocks("FEATSTAT.txt"), counts = ReadBlocks("SCORESTAT.txt");
        float[] start = Numbers(File.ReadLines(Repository.SharedData("oracles/moses-mert/INIT")).First());
        var pool = new CandidatePool([.. features.Select(_ => Array.Empty<int[]>())], start.Length);
        foreach ((int sentence, CandidateList list) in pool.Lists.Index())
            list.Add([.. features[sentence].Zip(counts[sentence].Select(Statistics))]);

        float[] tuned = Mert.Optimize(pool, start, new(pool, []), new() { Seed = seed });

        Assert.Equal(0.203991, pool.Measure(start).Score, 1e-6);
        Assert.InRange(pool.Measure(tuned).Score, 0.3043, 1);
    }

    private static BleuStatistics Statistics(float[] row) => new(
        Vector128.ConvertToInt32(Vector128.Create(row[0], row[2], row[4], row[6])),
        Vector128.ConvertToInt32(Vector128.Create(row[1], row[3], row[5], row[7])),
        (int)row[8]);

    // Ten blocks, each a header, a hundred rows and a footer.
    private static float[][][] ReadBlocks(string name) =>
        [.. File.ReadLines(Repository.SharedData($"oracles/moses-mert/{name}"))
            .Chunk(102).Select(block => block[1..^1].Select(Numbers).ToArray())];

    private static float[] Numbers(string line) =>
        [.. line.Trim().Split(' ').Select(number => float.Parse(number, CultureInfo.InvariantCulture))];
}
