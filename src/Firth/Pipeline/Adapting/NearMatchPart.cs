using Firth.Decoding.Features;
using Firth.Memory.Indexing;
using Firth.Memory.Matching;
using Firth.Pipeline.Core;
using Firth.Storage;

namespace Firth.Pipeline.Adapting;

/// <summary>
/// Lets the pairs that are most like a sentence guide its search. Their translations, repaired where the sources differ, compete with
/// the fresh ones, and any translation earns credit for the words and n-grams that it shares with theirs.
/// </summary>
internal sealed class NearMatchPart : ModelPart
{
    public const string Name = "near-matches";

    private const float LeastSimilarity = 0.3f;

    private readonly float _scale;
    private readonly bool _readsTrainingText;

    private NearMatchPart(float scale, bool readsTrainingText) => (_scale, _readsTrainingText) = (scale, readsTrainingText);

    public static NearMatchPart OfAllPairs { get; } = new(scale: 1, readsTrainingText: true);

    /// <summary>For a model that was not tuned with near matches, and whose weights are so many times the usual ones.</summary>
    public static NearMatchPart OfLearnedPairs(float scale) => new(scale, readsTrainingText: false);

    /// <summary>It stores nothing, since the model's corpus has an index of its own.</summary>
    public override void Write(ContainerWriter file, string name)
    {
    }

    public override IEnumerable<Feature> CreateFeatures() => [new NearWordFeature(_scale), new NearNgramFeature(_scale)];

    public override void Prepare(Draft draft)
    {
        PairStore[] stores = _readsTrainingText ? draft.Memory.Stores : [.. draft.Memory.Learned];
        List<NearMatch> matches = draft.Memory.Nearest(draft.MemoryWords, LeastSimilarity, stores);
        if (matches is [])
            return;

        var guidance = new NearGuidance(draft, matches);
        MemoryWords.AttachTo(draft);
        draft.Sentence.Attach(guidance);
        guidance.Repairs.AddRange(Repairer.Supply(draft, guidance.Matches));
    }
}
