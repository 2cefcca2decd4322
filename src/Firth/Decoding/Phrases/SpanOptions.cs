using System.Runtime.CompilerServices;
using Firth.Decoding.Features;
using Firth.Infrastructure;
using Firth.Rules;

namespace Firth.Decoding.Phrases;

[InlineArray(ReorderingFeature.Slots)]
internal struct OrientationScores
{
    private float _first;
}

/// <summary>An option as phrase search needs it.</summary>
internal struct RankedOption
{
    public int Index;
    public float Estimate;

    /// <summary>Its weighted reordering scores.</summary>
    public OrientationScores Orientations;

    /// <summary>Equal for two options that will score any following phrase alike.</summary>
    public ulong FutureKey;
}

/// <summary>The best options for each span of the sentence, and from them what any untranslated span is likely to cost.</summary>
internal sealed class SpanOptions(RuleTable table, FeatureSet features, OptionList options)
{
    /// <summary>Stands for the empty phrase before the sentence.</summary>
    public const int SentenceStart = 0;

    // Finite, so that future scores can be subtracted.
    private const float Untranslatable = -1e9f;

    private readonly ReorderingFeature _reordering = features.Get<ReorderingFeature>();
    private readonly Arena<RankedOption> _ranked = new();
    private readonly Arena<(int First, int Count)> _spans = new();
    private readonly Arena<float> _future = new();
    private readonly Arena<int> _positions = new();
    private readonly OptionFinder _finder = new(table, options);
    private int _length;

    /// <summary>No span longer than this has options.</summary>
    public int MaxLength { get; private set; }

    public ref readonly RankedOption this[int index] => ref _ranked[index];

    /// <summary>The span's options, best first, as a range of indices into this list.</summary>
    public (int First, int Count) At(int start, int end) => _spans[(start * MaxLength) + end - start - 1];

    /// <summary>The score of the best way to translate a span, taking each phrase out of context.</summary>
    public float Future(int start, int end) => _future[(start * (_length + 1)) + end];

    public void Collect(SearchLimits limits)
    {
        Sentence sentence = options.Sentence;
        _length = sentence.Length;
        MaxLength = Math.Max(table.MaxSourceLength, sentence.LongestSupplied);
        while (_positions.Count < _length)
            _positions.Add(_positions.Count);
        _ranked.Clear();
        _ranked.Add(new() { Index = Forest.None });
        _spans.Clear();
        _spans.Extend(_length * MaxLength).Clear();

        for (int start = 0; start < _length; start++)
        {
            int node = RuleTable.Root;
            for (int end = start + 1; end <= Math.Min(_length, start + MaxLength); end++)
            {
                node = node < 0 ? node : table.Child(node, sentence.Words[end - 1]);
                ReadOnlySpan<int> found = _finder.Find(node, _positions.Slice(start, end - start), limits);
                _spans[(start * MaxLength) + end - start - 1] = (_ranked.Count, found.Length);
                foreach (int option in found)
                    _ranked.Add(Describe(option));
            }
        }

        EstimateFuture();
    }

    private RankedOption Describe(int index)
    {
        ref readonly Option option = ref options[index];
        var ranked = new RankedOption { Index = index, Estimate = option.Estimate, FutureKey = (ulong)option.End };
        if (_reordering.IsLexicalised)
        {
            Span<float> scores = ranked.Orientations;
            _reordering.GetLogProbabilities(option.Rule, options.Sentence, scores);
            for (int slot = 0; slot < scores.Length; slot++)
                scores[slot] *= features.Weights[_reordering.DimensionOf(slot)];
            ranked.FutureKey =
                Hash.Extend(Hash.Of<float>(scores[ReorderingFeature.TowardsNext..]), ((long)option.Start << 32) + option.End);
        }

        return ranked;
    }

    private void EstimateFuture()
    {
        int stride = _length + 1;
        _future.Clear();
        Span<float> future = _future.Extend(stride * stride);
        for (int start = _length; start >= 0; start--)
        {
            Span<float> row = future.Slice(start * stride, stride);
            row.Fill(Untranslatable);
            row[start] = 0;
            for (int split = start + 1; split <= Math.Min(_length, start + MaxLength); split++)
            {
                if (At(start, split) is not (int first, > 0))
                    continue;
                float phrase = _ranked[first].Estimate;
                for (int end = split; end <= _length; end++)
                    row[end] = Math.Max(row[end], phrase + future[(split * stride) + end]);
            }
        }
    }
}
