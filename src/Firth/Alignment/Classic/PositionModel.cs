using System.Numerics.Tensors;
using Firth.Storage;

namespace Firth.Alignment.Classic;

/// <summary>The part in which the classic models differ: where in a sentence each word's producer is likely to stand.</summary>
internal abstract class PositionModel
{
    /// <summary>What is stored.</summary>
    public abstract FlatArray<float> Parameters { get; }

    /// <summary>How many numbers <see cref="Explain"/> gathers.</summary>
    public abstract int StatisticCount { get; }

    /// <summary>The model of a method, with stored parameters or else with those that training starts from.</summary>
    public static PositionModel Of(AlignmentMethod method, FlatArray<float>? stored = null) => method switch
    {
        AlignmentMethod.Ibm1 => new UniformPositions(),
        AlignmentMethod.Ibm2 or AlignmentMethod.Stats or AlignmentMethod.StatsInterp =>
            new OffsetPositions(stored ?? OffsetPositions.Initial),
        AlignmentMethod.Diagonal => new DiagonalPositions(stored?[0] ?? DiagonalPositions.InitialTension),
        AlignmentMethod.Hmm => new JumpPositions(stored is { } weights ? new(weights) : JumpTable.Initial(1)),
        _ => throw new ArgumentOutOfRangeException(nameof(method), method, null),
    };

    /// <summary>Finds the posteriors of one direction.</summary>
    /// <param name="emissions">A row for each produced word: its probability given each producer, and first given none.</param>
    /// <param name="posteriors">Receives the posteriors, laid out in the same way.</param>
    /// <param name="hmm">Room to work in.</param>
    /// <param name="statistics">Receives what <see cref="Reestimate"/> needs, unless it is empty.</param>
    public abstract void Explain(Grid emissions, Grid posteriors, ForwardBackward hmm, Span<float> statistics);

    public abstract PositionModel Reestimate(ReadOnlySpan<float> statistics);
}

/// <summary>A model in which each word chooses its producer regardless of the others' choices.</summary>
internal abstract class IndependentPositions : PositionModel
{
    public override void Explain(Grid emissions, Grid posteriors, ForwardBackward hmm, Span<float> statistics)
    {
        posteriors.Reset(emissions.Rows, emissions.Columns);
        Span<float> prior = stackalloc float[emissions.Columns + 1];
        for (int word = 1; word <= emissions.Rows; word++)
        {
            Span<float> posterior = posteriors.Row(word)[..prior.Length];
            Prior(word, emissions.Rows, prior);
            TensorPrimitives.Multiply(prior, emissions.Row(word)[..prior.Length], posterior);
            Share(posterior, 1);
            if (!statistics.IsEmpty)
                Gather(word, emissions.Rows, prior, posterior, statistics);
        }
    }

    /// <summary>
    /// The chance of each producer, and first of none, for the word at a position from 1 to <paramref name="length"/>.
    /// </summary>
    public abstract void Prior(int position, int length, Span<float> prior);

    /// <summary>Scales weights to a given sum.</summary>
    protected static void Share(Span<float> weights, float total)
    {
        float sum = 0;
        foreach (float weight in weights)
            sum += weight;
        TensorPrimitives.Multiply(weights, total / sum, weights);
    }

    protected abstract void Gather(
        int position, int length, ReadOnlySpan<float> prior, ReadOnlySpan<float> posterior, Span<float> statistics);
}

/// <summary>IBM Model 1 (Brown and others 1993): all producers are alike.</summary>
internal sealed class UniformPositions : IndependentPositions
{
    public override FlatArray<float> Parameters => default;

    public override int StatisticCount => 0;

    public override void Prior(int position, int length, Span<float> prior) => prior.Fill(1f / prior.Length);

    public override PositionModel Reestimate(ReadOnlySpan<float> statistics) => this;

    protected override void Gather(
        int position, int length, ReadOnlySpan<float> prior, ReadOnlySpan<float> posterior, Span<float> statistics)
    {
    }
}

/// <summary>
/// IBM Model 2, with a weight for each offset from the diagonal (Och and Ney 2003) in place of the original table for each
/// pair of lengths, which few corpora can fill. The first weight is the chance of no producer.
/// </summary>
internal sealed class OffsetPositions(FlatArray<float> weights) : IndependentPositions
{
    private const int Reach = 50, Count = (2 * Reach) + 2;

    public static float[] Initial => [0.1f, .. Enumerable.Repeat(1f, Count - 1)];

    public override FlatArray<float> Parameters => weights;

    // The posterior mass of each weight, and then its prior mass.
    public override int StatisticCount => 2 * Count;

    public override void Prior(int position, int length, Span<float> prior)
    {
        for (int producer = 0; producer < prior.Length; producer++)
            prior[producer] = weights[Slot(producer, prior.Length - 1, position, length)];
        Share(prior[1..], 1 - weights[0]);
    }

    // Scaling by observed over expected mass allows for the offsets that a short sentence does not have.
    public override PositionModel Reestimate(ReadOnlySpan<float> statistics)
    {
        float[] next = new float[Count];
        float words = 2;
        for (int slot = 0; slot < Count; slot++)
        {
            next[slot] = weights[slot] * (statistics[slot] + 1) / (statistics[Count + slot] + 1);
            words += statistics[slot];
        }

        next[0] = (statistics[0] + 1) / words;
        return new OffsetPositions(next);
    }

    protected override void Gather(
        int position, int length, ReadOnlySpan<float> prior, ReadOnlySpan<float> posterior, Span<float> statistics)
    {
        for (int producer = 0; producer < prior.Length; producer++)
        {
            int slot = Slot(producer, prior.Length - 1, position, length);
            statistics[slot] += posterior[producer];
            statistics[Count + slot] += prior[producer];
        }
    }

    private static int Slot(int producer, int producers, int position, int length) =>
        producer == 0 ? 0 : 1 + Reach + Math.Clamp(producer - 1 - (((2 * position) - 1) * producers / (2 * length)), -Reach, Reach);
}

/// <summary>The model of Dyer, Chahuneau and Smith (2013): a producer's chance decays with its distance from the diagonal.</summary>
internal sealed class DiagonalPositions(float tension) : IndependentPositions
{
    public const float InitialTension = 4;

    // Left free, the tension feeds on its own links until nothing can leave the diagonal.
    private const float MostTension = 14;
    private const float NoProducer = 0.08f;

    public override FlatArray<float> Parameters => new([tension]);

    // The distance that the prior expects less that of the posterior, and the prior's variance.
    public override int StatisticCount => 2;

    public override void Prior(int position, int length, Span<float> prior)
    {
        for (int producer = 1; producer < prior.Length; producer++)
            prior[producer] = MathF.Exp(-tension * Distance(producer, prior.Length - 1, position, length));
        prior[0] = NoProducer;
        Share(prior[1..], 1 - NoProducer);
    }

    // One step of Newton's method on the expected log-likelihood.
    public override PositionModel Reestimate(ReadOnlySpan<float> statistics) =>
        new DiagonalPositions(Math.Clamp(tension + (statistics[0] / (statistics[1] + 1)), 0.1f, MostTension));

    protected override void Gather(
        int position, int length, ReadOnlySpan<float> prior, ReadOnlySpan<float> posterior, Span<float> statistics)
    {
        float mean = 0, square = 0, observed = 0, linked = 1 - posterior[0];
        for (int producer = 1; producer < prior.Length; producer++)
        {
            float distance = Distance(producer, prior.Length - 1, position, length), share = prior[producer] / (1 - NoProducer);
            mean += share * distance;
            square += share * distance * distance;
            observed += posterior[producer] * distance;
        }

        statistics[0] += (linked * mean) - observed;
        statistics[1] += linked * (square - (mean * mean));
    }

    private static float Distance(int producer, int producers, int position, int length) =>
        Math.Abs(((producer - 0.5f) / producers) - ((position - 0.5f) / length));
}

/// <summary>The hidden Markov model, with one distribution of jumps for all words.</summary>
internal sealed class JumpPositions(JumpTable jumps) : PositionModel
{
    private const float NoProducer = 0.2f;

    private static readonly byte[] OneContext = new byte[AlignmentModel.LongestSentence + 2];

    public override FlatArray<float> Parameters => jumps.Weights;

    public override int StatisticCount => JumpTable.Width;

    public override void Explain(Grid emissions, Grid posteriors, ForwardBackward hmm, Span<float> statistics)
    {
        for (int word = 1; word <= emissions.Rows; word++)
            emissions[word, 0] *= NoProducer / (1 - NoProducer);
        hmm.Run(emissions, OneContext, jumps, posteriors, statistics);
    }

    public override PositionModel Reestimate(ReadOnlySpan<float> statistics) => new JumpPositions(JumpTable.Estimate(statistics));
}
