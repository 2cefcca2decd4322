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
