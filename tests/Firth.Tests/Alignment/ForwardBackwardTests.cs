using Firth.Alignment;
using Firth.Infrastructure;

namespace Firth.Tests.Alignment;

public class ForwardBackwardTests
{
    [Theory]
    [InlineData(1, 1)]
    [InlineData(4, 3)]
    [InlineData(4, 8)]
    [InlineData(3, 40)]
    [InlineData(2, AlignmentModel.LongestSentence)]
    public void Posteriors_and_jump_counts_equal_the_sum_over_all_paths(int words, int producers)
    {
        var random = new SeededRandom(words, producers);
        JumpTable jumps = JumpTable.Estimate([.. Enumerable.Range(0, 2 * JumpTable.Width).Select(_ => 100 * random.NextSingle())]);
        byte[] contexts = [.. Enumerable.Range(0, words + 2).Select(_ => (byte)random.Next(2))];
        Grid emissions = new(), posteriors = new();
        emissions.Reset(words, producers);
        for (int cell = 0; cell < words * (producers + 1); cell++)
            emissions[1 + (cell % words), cell / words] = random.NextSingle();

        float[] counts = new float[2 * JumpTable.Width];
        var hmm = new ForwardBackward();
        hmm.Run(emissions, contexts, jumps, posteriors, counts);

        var paths = new AllPaths(emissions, contexts, jumps);
        Assert.Equal(Math.Log(paths.WeightBeforeEnd), Enumerable.Range(1, words).Sum(word => Math.Log(hmm.WeightOf(word))), 1e-3);
        for (int word = 1; word <= words; word++)
        {
            for (int producer = 0; producer <= producers; producer++)
                Assert.Equal(paths.Links[word, producer] / paths.Weight, posteriors[word, producer], 1e-4);
        }

        for (int slot = 0; slot < counts.Length; slot++)
        {
            if (slot % JumpTable.Width is not (0 or JumpTable.Width - 1))
                Assert.Equal(paths.Jumps[slot] / paths.Weight, counts[slot], 1e-4);
        }
    }

    private sealed class AllPaths
    {
        private readonly Grid _emissions;
        private readonly byte[] _contexts;
        private readonly JumpTable _jumps;

        public AllPaths(Grid emissions, byte[] contexts, JumpTable jumps)
        {
            (_emissions, _contexts, _jumps) = (emissions, contexts, jumps);
            Links = new double[emissions.Rows + 1, emissions.Columns + 1];
            Weight = Walk(1, 0, 1);
        }

        public double Weight { get; }

        public double WeightBeforeEnd { get; private set; }

        public double[,] Links { get; }

        public double[] Jumps { get; } = new double[2 * JumpTable.Width];

        // The weight of all whole paths that begin with a prefix of the given weight.
        private double Walk(int word, int from, double prefix)
        {
            double Jump(int to) => _jumps.Ahead(_contexts[word])[JumpTable.Centre + to - from];
            if (word > _emissions.Rows)
            {
                WeightBeforeEnd += prefix;
                return prefix * Jump(_emissions.Columns + 1);
            }

            double inside = Enumerable.Range(1, _emissions.Columns).Sum(Jump), total = 0;
            for (int to = 0; to <= _emissions.Columns; to++)
            {
                double weight =
                    Walk(word + 1, to == 0 ? from : to, prefix * _emissions[word, to] * (to == 0 ? 1 : Jump(to) / inside));
                Links[word, to] += weight;
                int slot = Math.Clamp(JumpTable.Reach + to - from, 0, JumpTable.Width - 1);
                Jumps[(_contexts[word] * JumpTable.Width) + slot] += to == 0 ? 0 : weight;
                total += weight;
            }

            return total;
        }
    }
}
