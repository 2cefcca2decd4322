using Firth.Neural.Transformers;
using Firth.Numerics;

namespace Firth.Tests.Transformers;

public sealed class TransformerTests
{
    private static readonly TransformerShape Shape = new(48, 12)
    {
        Width = 32,
        Hidden = 64,
        EncoderLayers = 2,
        DecoderLayers = 2,
        Dropout = 0.1f,
    };

    /// <summary>Two languages that have a word for each word, in the opposite order.</summary>
    private static readonly PiecePair[] Pairs =
    [
        .. Enumerable.Range(0, 300).Select(seed => new Random(seed).GetItems<int>([.. Enumerable.Range(34, 9)], 2 + seed % 2))
            .Select(source => new PiecePair(source, [.. Enumerable.Reverse(source).Select(piece => piece - 31)])),
    ];

    [Fact]
    public void The_gradient_of_every_tensor_matches_finite_differences()
    {
        var network = new Transformer(Shape);
        (var weights, var tape) = (new Optimizer(network, parts: 2, seed: 1), new Tape());
        var part = new BatchPart(network, new(network.Embedding, smoothing: 0, threshold: 0));
        Array.ForEach(Pairs[..3], pair => part.Add(pair.Source, pair.Target));
        Loss(row: 0);

        Assert.All(network.Tensors.All, tensor =>
        {
            // The slope along the gradient is its length.
            const float Step = 1e-3f;
            float[] gradient = tensor.In(weights.Gradients.RowsFrom(0, 1)).Values.ToArray(), start = tensor.Values.Values.ToArray();
            float length = MathF.Sqrt(gradient.Sum(value => value * value));
            Assert.True(length > 0, tensor.Name);
            Assert.Equal(length, (LossAt(Step) - LossAt(-Step)) / (2 * Step), tolerance: 0.02 + 0.03 * length);
            LossAt(0);

            double LossAt(float distance)
            {
                for (int place = 0; place < start.Length; place++)
                    tensor.Values.Values[place] = start[place] + distance * gradient[place] / length;
                weights.LayOut();
                return Loss(row: 1);
            }
        });

        double Loss(int row)
        {
            tape.Begin(weights.Gradients.RowsFrom(row, 1), seed: 7);
            return -part.Run(tape);
        }
    }

    [Fact]
    public void Following_only_some_pieces_back_leaves_the_mean_gradient_as_it_is()
    {
        var network = new Transformer(Shape);
        (var weights, var tape) = (new Optimizer(network, parts: 3, seed: 1), new Tape());
        Matrix states = network.Memory.Take(3, Shape.Width), ofStates = network.Memory.Take(3, Shape.Width);
        states.Values.Fill(0.1f);

        (float[] exact, float[] one) = (Mean(row: 0, threshold: 0, draws: 1), Mean(row: 1, threshold: 0.2f, draws: 1));
        float[] many = Mean(row: 2, threshold: 0.2f, draws: 2000);

        Assert.Contains(0, one);
        Assert.DoesNotContain(0, exact);
        Assert.Equal(exact, many, (expected, found) => Math.Abs(expected - found) < 0.15f * Math.Abs(expected));

        float[] Mean(int row, float threshold, int draws)
        {
            for (ulong seed = 0; seed < (ulong)draws; seed++)
            {
                tape.Begin(weights.Gradients.RowsFrom(row, 1), seed);
                new OutputLoss(network.Embedding, smoothing: 0, threshold).Run(states, [3, 4, 5], ofStates, tape);
            }

            return [.. network.Embedding.Targets.In(tape.Gradients).Values.ToArray().Select(sum => sum / draws)];
        }
    }

    [Theory]
    [InlineData(96, 32)]
    [InlineData(32, 96)]
    [InlineData(96, 64)]
    public void Muon_keeps_a_gradients_directions_and_evens_out_their_lengths(int rows, int columns)
    {
        var memory = new MatrixStack();
        Matrix values = memory.Zeros(rows, columns);
        for (int row = 0; row < 32; row++)
            values[row][row * 5 % 32] = 1 + row;

        Muon.Orthogonalize(values, scale: 1, memory);

        Assert.All(Enumerable.Range(0, 32), row => Assert.InRange(values[row][row * 5 % 32], 0.6f, 1.25f));
        Assert.Equal(32, values.Values.ToArray().Count(value => value != 0));
    }

    [Fact]
    public void Neither_threads_nor_a_resumption_change_a_weight()
    {
        float[] expected = Train(threads: 1, until: 6);

        Assert.Equal(expected, Train(threads: 3, until: 6));
        Assert.Equal(expected, Train(threads: 2, until: 6, (3, Train(threads: 1, until: 3))));

        static float[] Train(int threads, int until, (int Steps, float[] State)? saved = null)
        {
            using var trainer = new TransformerTrainer(new(Shape), Pairs, new(6) { PartLength = 16 }, new() { Threads = threads });
            if (saved is var (steps, state))
                trainer.Resume(steps, state);
            while (trainer.StepsDone < until)
                trainer.Step();
            return trainer.Optimizer.State.Values.ToArray();
        }
    }

    [Fact]
    public void A_network_learns_a_language_and_speaks_it_with_weights_of_one_byte()
    {
        const int Steps = 500;
        TransformerShape shape = Shape with { EncoderLayers = 1, DecoderLayers = 1, Dropout = 0 };
        var network = new Transformer(shape);
        using var trainer = new TransformerTrainer(
            network, Pairs[20..], new(Steps) { PartLength = 48, Parts = 1, PeakRate = 0.01f }, new() { Threads = 1 });
        while (trainer.StepsDone < Steps)
            trainer.Step();
        var tree = new PrefixTree(ByteWeights.Of(network).ToNetwork(shape));

        Assert.InRange(Pairs[..20].Count(IsRight), 17, 20);
        Assert.Equal(-trainer.Loss([Pairs[19]]) * 4, tree.LogProbability(tree.Add(Pairs[19].Target)), tolerance: 0.1);

        bool IsRight(PiecePair pair)
        {
            tree.Begin(pair.Source);
            return BeamSearch.Run(tree, width: 3, shape.TargetPieces)[0].Pieces.SequenceEqual(pair.Target);
        }
    }
}
