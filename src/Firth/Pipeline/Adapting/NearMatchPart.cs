using Firth.Decoding.Features;
using Firth.Memory.Indexing;
using Firth.Pipeline.Core;
using Firth.Storage;

namespace Firth.Pipeline.Adapting;

/// <summary>
/// Lets the pairs that are most like a sentence guide its search. Their translations, repaired where the sources differ, compete with
/// the fresh ones, and any translation earns credit for the links that it shares with theirs.
/// </summary>
internal sealed class NearMatchPart : ModelPart
{
    public const string Name = "near-matches";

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

    public override IEnumerable<Feature> CreateFeatures() => [new NearMatchFeature(_scale)];

    public override void Prepare(Draft draft)
    {
        // Half of a label is one word, which says much about the other. Half of a long sentence is mostly function words.
        float leastSimilarity = Math.Clamp(0.2f + (0.05f * draft.Tokens.Length), 0.3f, 0.7f);
        PairStore[] stores = _readsTrainingText ? draft.Memory.Stores : [.. draft.Memory.Learned];
        if (draft.Memory.Nearest(draft.MemoryWords, leastSimilarity, stores) is not [_, ..] matches)
            return;
        MemoryWords.AttachTo(draft);
        draft.Sentence.Attach(new NearGuidance(draft, matches));
    }
}
