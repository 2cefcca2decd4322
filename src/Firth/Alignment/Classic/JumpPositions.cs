using Firth.Storage;

namespace Firth.Alignment.Classic;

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
