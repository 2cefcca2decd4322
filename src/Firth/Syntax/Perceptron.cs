namespace Firth.Syntax;

/// <summary>Sees the decision about each word as it is made, so that training runs the very code that later predicts.</summary>
internal delegate void DecisionObserver(int word, ReadOnlySpan<uint> features, ReadOnlySpan<short> scores);

/// <summary>
/// Learns a <see cref="LinearModel"/> as an averaged perceptron (Collins 2002). A change made at time t is missing from the
/// first t of T sets of weights, so the average is the last weight less the sum of change × t / T.
/// </summary>
internal sealed class Perceptron
{
    private const int FewestWeights = 1 << 14;
    private const int MostWeights = 1 << 25;

    private readonly int _classes;
    private readonly sbyte[] _weights;
    private readonly long[] _timedChanges;
    private long _time;

    public Perceptron(int classes, long weights)
    {
        _classes = classes;
        _weights = new sbyte[Math.Clamp(weights, FewestWeights, MostWeights) + LinearModel.WidthFor(classes)];
        _timedChanges = new long[_weights.Length];
        Current = new(_weights, classes);
    }

    /// <summary>The weights as they stand, which later updates change.</summary>
    public LinearModel Current { get; }

    /// <summary>Counts the current weights into the average.</summary>
    public void Tick() => _time++;

    public void Update(ReadOnlySpan<uint> features, int @class, int change)
    {
        foreach (uint feature in features)
        {
            int place = Current.RowOf(feature) + @class;
            if (Math.Abs(_weights[place] + change) > sbyte.MaxValue)
                continue;
            _weights[place] += (sbyte)change;
            _timedChanges[place] += change * _time;
        }
    }

    /// <summary>
    /// Among the classes that start at <paramref name="firstClass"/> and have these scores, favours the right one over its
    /// strongest rival, unless it already leads by the margin.
    /// </summary>
    public void Teach(ReadOnlySpan<uint> features, ReadOnlySpan<short> scores, int right, int margin, int firstClass = 0)
    {
        int rival = LinearModel.Best(scores, except: right);
        if (rival == right || scores[right] - scores[rival] > margin)
            return;
        Update(features, firstClass + right, +1);
        Update(features, firstClass + rival, -1);
    }

    /// <summary>The averaged weights, doubled so that rounding them to bytes loses less.</summary>
    public LinearModel Average()
    {
        sbyte[] averages = new sbyte[_weights.Length];
        double time = Math.Max(_time, 1);
        for (int place = 0; place < averages.Length; place++)
            averages[place] = sbyte.CreateSaturating(Math.Round(2 * (_weights[place] - (_timedChanges[place] / time))));
        return new(averages, _classes);
    }
}
