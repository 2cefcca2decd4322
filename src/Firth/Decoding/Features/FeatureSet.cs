namespace Firth.Decoding.Features;

/// <summary>One decoder's features, laid out in one weight vector.</summary>
internal sealed class FeatureSet
{
    private readonly Feature[] _all;

    /// <param name="features">The features, in the order of their dimensions.</param>
    /// <param name="weights">Weights by name. A dimension that is not named keeps its default.</param>
    public FeatureSet(IEnumerable<Feature> features, IReadOnlyDictionary<string, float> weights)
    {
        _all = [.. features];
        List<Dimension> dimensions = [];
        foreach (Feature feature in _all)
        {
            feature.Index = dimensions.Count;
            dimensions.AddRange(feature.Dimensions);
        }

        Dimensions = dimensions;
        Weights = [.. dimensions.Select(dimension => weights.GetValueOrDefault(dimension.Name, dimension.DefaultWeight))];
        OfOptions = [.. _all.OfType<OptionFeature>()];
        OfSequences = [.. _all.OfType<SequenceFeature>()];
    }

    public IReadOnlyList<Dimension> Dimensions { get; }

    public float[] Weights { get; }

    /// <summary>The places of the weights that tuning leaves alone.</summary>
    public int[] Fixed => [.. Dimensions.Index().Where(entry => !entry.Item.IsTuned).Select(entry => entry.Index)];

    public OptionFeature[] OfOptions { get; }

    public SequenceFeature[] OfSequences { get; }

    public T Get<T>()
        where T : Feature => _all.OfType<T>().Single();

    /// <summary>Weights or values by their dimensions' names, in order.</summary>
    public OrderedDictionary<string, float> Name(float[] vector) =>
        new(Dimensions.Zip(vector, (dimension, value) => KeyValuePair.Create(dimension.Name, value)));

    public void Begin(Sentence sentence)
    {
        foreach (Feature feature in _all)
            feature.Begin(sentence);
    }
}
