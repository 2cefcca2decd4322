using Firth.Decoding.Charts;
using Firth.Decoding.Features;
using Firth.Decoding.Phrases;
using Firth.Rules;

namespace Firth.Decoding;

/// <summary>One worker's decoder: a search, its features and the memory that it reuses from sentence to sentence.</summary>
internal sealed class Decoder
{
    private readonly OptionList _options;
    private readonly Forest _forest = new();
    private readonly ISearch _search;
    private readonly KBest _derivations;
    private readonly Sampler _sampler;
    private readonly Replay _replay;

    /// <param name="kind">The search.</param>
    /// <param name="table">The rules.</param>
    /// <param name="evidence">The features beyond those that every decoder has. They become this decoder's own.</param>
    /// <param name="weights">Weights by name.</param>
    public Decoder(DecoderKind kind, RuleTable table, IEnumerable<Feature> evidence, IReadOnlyDictionary<string, float> weights)
    {
        Feature structure = kind == DecoderKind.Hierarchical ? new GlueFeature() : new ReorderingFeature(table);
        Features = new([new TableFeature(table), new CountFeature(), new OriginFeature(), structure, .. evidence], weights);
        _options = new(table, Features);
        _search = kind == DecoderKind.Hierarchical
            ? new ChartSearch(table, Features, _options, _forest)
            : new PhraseSearch(table, Features, _options, _forest);
        _derivations = new(_forest, _options);
        _sampler = new(_forest, _derivations);
        _replay = new(Features, _options, _forest, _derivations, _search);
    }

    public FeatureSet Features { get; }

    /// <summary>Up to <paramref name="count"/> translations, best first, and never none.</summary>
    public Hypothesis[] Decode(
        Sentence sentence, SearchLimits limits, int count = 1, bool distinct = true, CancellationToken cancellation = default)
    {
        int root = Search(sentence, limits, distinct, cancellation);
        List<Hypothesis> found = [];
        while (found.Count < count && _derivations.Find(root, found.Count) is not Forest.None and int derivation)
            found.Add(_replay.Of(derivation));
        return [.. found];
    }

    /// <summary>Translations drawn by a <see cref="Sampler"/>. A sentence always gets the same ones.</summary>
    public Hypothesis[] Sample(Sentence sentence, SearchLimits limits, int count, CancellationToken cancellation = default)
    {
        int root = Search(sentence, limits, distinct: false, cancellation);
        _sampler.Begin();
        return [.. Enumerable.Range(0, count).Select(_ => _replay.Of(_sampler.Draw(root)))];
    }

    private int Search(Sentence sentence, SearchLimits limits, bool distinct, CancellationToken cancellation)
    {
        Features.Begin(sentence);
        _options.Begin(sentence);
        _forest.Clear();
        int root = _search.Run(limits, cancellation);
        _derivations.Begin(distinct);
        return root;
    }
}
