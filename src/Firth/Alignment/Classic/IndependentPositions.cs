using System.Numerics.Tensors;
using Firth.Storage;

namespace Firth.Alignment.Classic;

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
