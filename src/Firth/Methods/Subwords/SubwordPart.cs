using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Firth.Decoding;
using Firth.Decoding.Features;
using Firth.Methods.Common;
using Firth.Methods.StandIns;
using Firth.Pipeline.Core;
using Firth.Storage;

namespace Firth.Methods.Subwords;

/// <summary>
/// Reads and writes word forms that training never saw. Each <see cref="View"/> translates the sentence in pieces; what it writes is put
/// back into whole words and offered to the search, which is also told where the views agree. So terms, corrections, links and every
/// guarantee stay with the one search of words. A model stores the views' weights beside that search's.
/// </summary>
internal sealed class SubwordPart(IReadOnlyList<View> views) : ModelPart
{
    public const string Name = "subwords";

    private const int SamplesPerView = 40;

    private static readonly Voice Voice = new(PhraseOrigin.Subwords, Prefix: "", Volume: 1);

    // Idle decoders, one for each view, by the weights that they have.
    private readonly ConditionalWeakTable<IReadOnlyDictionary<string, float>, ConcurrentBag<Decoder[]>> _idle = [];

    public IReadOnlyList<View> Views => views;

    // Agreement is worth about ten points a word.
    public override float Stakes => 3;

    /// <summary>While tuning, the same sentences come back in each round, and the views' answers do not change.</summary>
    public ConcurrentDictionary<string, Consensus>? Remembered { get; init; }

    public static ModelPart? Train(TrainingData data)
    {
        if (data.Views.Count == 0)
            return null;
        data.Job.Report("Learning to translate pieces of words");
        var views = new View[data.Views.Count];
        data.Job.For(views.Length, view => views[view] = View.Train(data.Views[view]));
        return new SubwordPart(views);
    }

    public static ModelPart Read(Container file, string name, ModelContents model) =>
        new SubwordPart([.. Enumerable.Range(0, file.Get<int>($"{name}/count")[0])
            .Select(view => View.Read(file, $"{name}/{view}", model))]);

    /// <summary>What the names of a view's weights start with, in a model's settings.</summary>
    public static string PrefixOf(int view) => FormattableString.Invariant($"{Name}/{view}/");

    public override void Write(ContainerWriter file, string name)
    {
        file.Add<int>($"{name}/count", [views.Count]);
        foreach ((int index, View view) in views.Index())
            view.Write(file, $"{name}/{index}");
    }

    public override IEnumerable<Feature> CreateFeatures() =>
        [new AgreementFeature(Voice), new PairAgreementFeature(Voice), new PieceModelFeature(views[0])];

    public override void Prepare(Draft draft)
    {
        Sentence sentence = draft.Sentence;
        if (sentence.Length == 0)
            return;
        Consensus consensus = Remembered?.GetOrAdd(string.Join(' ', sentence.Spellings), _ => Ask(draft)) ?? Ask(draft);
        consensus.OfferTo(sentence);
    }

    private Consensus Ask(Draft draft)
    {
        IReadOnlyDictionary<string, float> weights = draft.Model.Settings.Weights;
        ConcurrentBag<Decoder[]> idle = _idle.GetOrCreateValue(weights);
        Decoder[] decoders = idle.TryTake(out Decoder[]? kept) ? kept : [.. views.Select((view, index) => view.CreateDecoder(Own(index)))];
        Sample[][] samples = [.. views.Zip(decoders, Sample[] (view, decoder) =>
        {
            var cut = new CutSentence(view, draft.Sentence, UnseenNames.Of(draft.Sentence).Contains, draft.Model.Rules.FeatureNames);
            return [.. decoder.Sample(cut.Pieces, View.Limits, SamplesPerView).Select(cut.Blocks)];
        })];
        idle.Add(decoders);
        return new(
            Voice,
            [.. samples.SelectMany(own => own)],
            illegible: [.. Enumerable.Range(0, draft.Sentence.Length)
                .Where(word => draft.IsUnknown(word) && !Legibility.IsRead(word, samples))]);

        Dictionary<string, float> Own(int view) => weights.Where(weight => weight.Key.StartsWith(PrefixOf(view), StringComparison.Ordinal))
            .ToDictionary(weight => weight.Key[PrefixOf(view).Length..], weight => weight.Value);
    }
}
