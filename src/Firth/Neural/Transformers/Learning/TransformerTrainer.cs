using Firth.Infrastructure;

namespace Firth.Neural.Transformers;

/// <summary>A sentence and its translation, as pieces of words.</summary>
internal readonly record struct PiecePair(int[] Source, int[] Target);

/// <summary>How a network learns.</summary>
/// <param name="Steps">How many batches it sees.</param>
internal sealed record Schedule(int Steps)
{
    /// <summary>
    /// The target pieces in a part of a batch. Parts are the unit of work, so this does not follow the number of threads.
    /// </summary>
    public int PartLength { get; init; } = 360;

    public int Parts { get; init; } = 4;

    public int BatchLength => Parts * PartLength;

    public float PeakRate { get; init; } = 0.004f;

    public float WeightDecay { get; init; } = 0.15f;

    public float LabelSmoothing { get; init; } = 0.1f;

    /// <summary>See <see cref="OutputLoss"/>. A piece that was missed once has a gradient of length one.</summary>
    public float ShortestGradient { get; init; } = 0.01f;

    /// <summary>It rises over the first steps, and then falls in a line to nothing, so the last weights are the best.</summary>
    public float RateAt(int step)
    {
        float warmUp = Math.Clamp(Steps / 8f, 1, 500);
        return PeakRate * Math.Min(step / warmUp, (Steps + 1 - step) / (Steps + 1 - warmUp));
    }
}

/// <summary>
/// Trains a network, a step at a time. Each step depends only on its number and on the state, so training can be resumed.
/// </summary>
internal sealed class TransformerTrainer : IDisposable
{
    private readonly IReadOnlyList<PiecePair> _pairs;
    private readonly int _seed;
    private readonly Crew _crew;
    private readonly BatchPart[] _parts;
    private readonly double[] _logProbabilities;
    private readonly Tape[] _tapes;
    private readonly Action<int, int> _runPart;
    private readonly int[] _order;
    private SeededRandom _random;
    private int _taken;

    public TransformerTrainer(Transformer network, IReadOnlyList<PiecePair> pairs, Schedule schedule, Job job)
    {
        (_pairs, Schedule, _seed, _random) = (pairs, schedule, job.Seed, new(job.Seed));
        Optimizer = new(network, schedule.Parts, job.Seed);
        _crew = new(Math.Min(job.Threads, schedule.Parts));
        _parts = [.. Enumerable.Range(0, schedule.Parts)
            .Select(_ => new BatchPart(network, new(network.Embedding, schedule.LabelSmoothing, schedule.ShortestGradient)))];
        _tapes = [.. Enumerable.Range(0, _crew.Size).Select(_ => new Tape())];
        (_logProbabilities, _order, _taken) = (new double[schedule.Parts], [.. Enumerable.Range(0, pairs.Count)], pairs.Count);
        _runPart = RunPart;
    }

    public Optimizer Optimizer { get; }

    /// <summary>Its number of steps may be changed on the way.</summary>
    public Schedule Schedule { get; set; }

    public int StepsDone { get; private set; }

    /// <summary>Learns from the next batch. Gives how many pieces it had to predict, and their mean loss.</summary>
    public (int Pieces, double Loss) Step()
    {
        int pieces = FillBatch();
        _crew.For(_parts.Length, _runPart);
        Optimizer.Step(StepsDone, Schedule.RateAt(StepsDone), Schedule.WeightDecay, pieces, _crew);
        double sum = 0;
        foreach (double logProbability in _logProbabilities)
            sum += logProbability;
        return (pieces, -sum / pieces);
    }

    /// <summary>Goes on from the state that some steps led to.</summary>
    public void Resume(int steps, ReadOnlySpan<float> state)
    {
        while (StepsDone < steps)
            FillBatch();
        state.CopyTo(Optimizer.State.Values);
        Optimizer.LayOut();
    }

    /// <summary>The mean loss of other pairs' pieces.</summary>
    public double Loss(IEnumerable<PiecePair> pairs)
    {
        (double sum, int count) = (0, 0);
        foreach (PiecePair[] some in pairs.Chunk(20))
        {
            _parts[0].Clear();
            Array.ForEach(some, pair => _parts[0].Add(pair.Source, pair.Target));
            _tapes[0].Begin();
            (sum, count) = (sum - _parts[0].Run(_tapes[0]), count + _parts[0].Length);
        }

        return sum / count;
    }

    public void Dispose() => _crew.Dispose();

    private int FillBatch()
    {
        int pieces = 0;
        StepsDone++;
        foreach (BatchPart part in _parts)
        {
            for (part.Clear(); part.Length < Schedule.PartLength; _taken++)
            {
                if (_taken == _order.Length)
                {
                    _random.Shuffle(_order.AsSpan());
                    _taken = 0;
                }

                part.Add(_pairs[_order[_taken]].Source, _pairs[_order[_taken]].Target);
            }

            pieces += part.Length;
        }

        return pieces;
    }

    private void RunPart(int part, int member)
    {
        _tapes[member].Begin(Optimizer.Gradients.RowsFrom(part, 1), Hash.Extend(Hash.Extend((ulong)_seed, StepsDone), part));
        _logProbabilities[part] = _parts[part].Run(_tapes[member]);
    }
}
