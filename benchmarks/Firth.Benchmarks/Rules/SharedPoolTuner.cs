using Firth.Decoding.Features;
using Firth.Infrastructure;
using Firth.Methods.Common;
using Firth.Pipeline.Core;
using Firth.Text;
using Firth.Training;
using Firth.Tuning;

namespace Firth.Benchmarks.Rules;

/// <summary>
/// Tunes systems that differ only in which features are switched off, all on one pool of candidates. Tuned apart, each would
/// need several decodings of its own, and would stop at a point that differs by more than the features' effect.
/// </summary>
internal sealed class SharedPoolTuner
{
    private const int ListLength = 50;

    private readonly Job _job;
    private readonly TuningDecoder _decoder;
    private readonly FeatureSet _features;
    private readonly int[][][] _references;
    private readonly List<Candidate[][]> _decodings = [];
    private readonly Dictionary<int, CandidatePool> _poolsBySeed = [];
    private float[]? _start;

    public SharedPoolTuner(ModelContents model, IEnumerable<SentencePair> dev, Job job)
    {
        _decoder = new(model, TuningSet.From(dev, model), ListLength);
        (_job, _features, _references) = (job, model.CreateDecoder().Features, _decoder.References);
    }

    /// <summary>Fills the pool by tuning one system. Call it for the baseline first, and never after <see cref="Tune"/>.</summary>
    public void Explore(IEnumerable<string> switchedOff, int rounds)
    {
        TuningSettings settings = Settings(switchedOff) with { MaxRounds = rounds };
        float[] from = _start is null
            ? _features.Weights
            : Tuner.Optimize(Pool(Enumerable.Range(0, _references.Length)), _start, settings, _job);
        float[] tuned = Tuner.Tune(from, _references, Decode, settings, _job).Weights;
        _start ??= tuned;
    }

    /// <summary>A system's weights and their BLEU, on the sentences that the seed draws.</summary>
    public (IReadOnlyDictionary<string, float> Weights, double Bleu) Tune(IEnumerable<string> switchedOff, int seed)
    {
        if (!_poolsBySeed.TryGetValue(seed, out CandidatePool? pool))
            pool = _poolsBySeed[seed] = Pool(PublicCorpus.DrawForTuning(Enumerable.Range(0, _references.Length), seed));

        float[] weights = Tuner.Optimize(pool, _start!, Settings(switchedOff), _job);
        return (_features.Name(weights), 100 * pool.Measure(weights).Score);
    }

    // A feature that is switched off keeps the weight 0 that it starts with.
    private TuningSettings Settings(IEnumerable<string> switchedOff) => new()
    {
        Prior = _features.Weights,
        FixedFeatures = [.. _features.Dimensions.Index()
            .Where(entry => !entry.Item.IsTuned || switchedOff.Contains(entry.Item.Name)).Select(entry => entry.Index)],
    };

    private CandidatePool Pool(IEnumerable<int> sentences)
    {
        var pool = new CandidatePool([.. sentences.Select(sentence => _references[sentence])], _features.Weights.Length);
        foreach (Candidate[][] lists in _decodings)
            pool.Add([.. sentences.Select(sentence => lists[sentence])], _job);
        return pool;
    }

    private Candidate[][] Decode(float[] weights)
    {
        Candidate[][] lists = _decoder.Decode(weights, _job);
        _decodings.Add(lists);
        return lists;
    }
}
