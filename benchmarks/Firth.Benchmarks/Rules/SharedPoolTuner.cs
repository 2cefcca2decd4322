using Firth.Decoding.Features;
using Firth.Engine;
using Firth.Engine.Training;
using Firth.Engine.Translating;
using Firth.Infrastructure;
using Firth.Text;
using Firth.Tuning;

namespace Firth.Benchmarks.Rules;

/// <summary>
/// Tunes systems that differ only in which features are switched off, all on one pool of candidates. Tuned apart, each would
/// need several decodings of its own, and would stop at a point that differs by more than the features' effect.
/// </summary>
internal sealed class SharedPoolTuner
{
    private const int ListLength = 50;

    private readonly ModelContents _model;
    private readonly Job _job;
    private readonly TuningSet _dev;
    private readonly FeatureSet _features;
    private readonly Vocabulary.Builder _words;
    private readonly int[][][] _references;
    private readonly List<Candidate[][]> _decodings = [];
    private readonly Dictionary<int, CandidatePool> _poolsBySeed = [];
    private float[]? _start;

    public SharedPoolTuner(ModelContents model, IEnumerable<SentencePair> dev, Job job)
    {
        (_model, _job, _dev, _features) = (model, job, TuningSet.From(dev, model), model.CreateDecoder().Features);
        _words = new(model.TargetVocabulary);
        _references = [.. _dev.Pairs.Select(pair => new[] { Array.ConvertAll(pair.Reference, word => _words.Add(word)) })];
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

    /// <summary>The optimiser draws no random numbers, so the seed draws the three quarters of the sentences to tune on.</summary>
    public (IReadOnlyDictionary<string, float> Weights, double Bleu) Tune(IEnumerable<string> switchedOff, int seed)
    {
        if (!_poolsBySeed.TryGetValue(seed, out CandidatePool? pool))
        {
            int[] sentences = [.. Enumerable.Range(0, _references.Length)];
            new SeededRandom(seed).Shuffle(sentences.AsSpan());
            pool = _poolsBySeed[seed] = Pool(sentences.Take(sentences.Length * 3 / 4));
        }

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
        Vocabulary words = _words.Build();
        var lists = new Candidate[_references.Length][];
        _job.For(lists.Length, _model.CreateDecoder, (sentence, decoder) =>
        {
            weights.CopyTo(decoder.Features.Weights, 0);
            Draft draft = Draft.Split(_model, _dev.Pairs[sentence].Source, ListLength).Single();
            draft.Decode(decoder, _model.Settings.Limits, _job.Cancellation);
            lists[sentence] = [.. draft.Hypotheses.Select(hypothesis =>
                new Candidate(words.FindAll(hypothesis.Words.Select(draft.Sentence.TargetSpelling)), hypothesis.Features))];
        });
        _decodings.Add(lists);
        return lists;
    }
}
