using System.Collections.Concurrent;
using Firth.Decoding;
using Firth.Decoding.Features;
using Firth.Methods.Common;
using Firth.Methods.Subwords;
using Firth.Neural.Transformers;
using Firth.Pipeline.Core;
using Firth.Storage;
using Firth.Text;
using Firth.Text.Scanning;

namespace Firth.Methods.NeuralDrafts;

/// <summary>
/// A Transformer beside the statistical search. Its own drafts are linked to the source, cut into phrases and offered to the search,
/// which is also told where they agree. It then rescores what the search finds. So every draft is still a derivation of the one
/// search, with its terms, corrections, links and guarantees.
/// </summary>
internal sealed class NetworkPart(JointPieces pieces, TransformerShape shape, ByteWeights weights)
    : Rescorer(Name, ListLength, new("log-probability", 1.5f), new("pieces", 0.5f))
{
    public const string Name = "network";

    private const int ListLength = 16;

    /// <summary>A matrix product takes up to six rows at a time.</summary>
    private const int BeamWidth = 6;

    /// <summary>How much flatter than the network's own probabilities the votes of its drafts are.</summary>
    private const float Temperature = 2;

    private static readonly Voice Voice = new(PhraseOrigin.Network, "network-", Volume: 0.4f);

    private readonly Lazy<Transformer> _network = new(() => weights.ToNetwork(shape));
    private readonly ConcurrentBag<PrefixTree> _idle = [];
    private readonly Shortlist _shortlist = new(pieces);

    public override float Stakes => 2;

    /// <summary>While tuning, the same sentences come back in each round, and the network's drafts do not change.</summary>
    public ConcurrentDictionary<string, Consensus?>? Remembered { get; set; }

    public static ModelPart Read(Container file, string name, ModelContents _)
    {
        var pieces = JointPieces.Read(file, $"{name}/pieces");
        FlatArray<int> sizes = file.Get<int>($"{name}/shape");
        var shape = new TransformerShape(pieces.Count, pieces.TargetCount)
        {
            Width = sizes[0],
            Hidden = sizes[1],
            EncoderLayers = sizes[2],
            DecoderLayers = sizes[3],
        };
        return new NetworkPart(pieces, shape, ByteWeights.Read(file, name));
    }

    public override void Write(ContainerWriter file, string name)
    {
        pieces.Write(file, $"{name}/pieces");
        file.Add<int>($"{name}/shape", [shape.Width, shape.Hidden, shape.EncoderLayers, shape.DecoderLayers]);
        weights.Write(file, name);
    }

    public override IEnumerable<Feature> CreateFeatures() => [new AgreementFeature(Voice), new PairAgreementFeature(Voice)];

    public override void Prepare(Draft draft)
    {
        base.Prepare(draft);
        Sentence sentence = draft.Sentence;
        Consensus? consensus = Remembered is null ? Ask(draft) : Remembered.GetOrAdd(string.Join(' ', sentence.Spellings), _ => Ask(draft));
        consensus?.OfferTo(sentence);
    }

    /// <summary>What the network would write alone, with none of the search's guarantees.</summary>
    public string[] Translate(string[] source) =>
        DraftsOf(source, draft: null).Select(own => pieces.Spell(own.Pieces)).FirstOrDefault(words => words is not null) ?? [];

    /// <summary>The network knows nothing of corrections, so it may not take back the words that they gave the search's best.</summary>
    public override Hypothesis[] Rescore(Draft draft, ModelContents model)
    {
        int[] given = [.. draft.Hypotheses[0].Rules.Where(rule => rule.Rule < 0).Select(rule => draft.Sentence.Supplied[~rule.Rule])
            .Where(phrase => phrase.Origin == PhraseOrigin.Correction).SelectMany(phrase => phrase.Target)];
        return [.. base.Rescore(draft, model).OrderBy(hypothesis => given.Except(hypothesis.Words).Any())];
    }

    protected override float StartingWeight(ModelContents model, Dimension dimension) =>
        model.Settings.Weights.GetValueOrDefault(dimension.Name, dimension.DefaultWeight * (dimension.IsTuned ? model.Stakes / Stakes : 1));

    protected override IEnumerable<float[]> Measure(Draft draft)
    {
        Dictionary<int, int[]> cut = draft.Hypotheses.SelectMany(hypothesis => hypothesis.Words).Distinct()
            .ToDictionary(word => word, word => pieces.OfTarget(draft.Sentence.TargetSpelling(word)));
        int[][] targets = [.. draft.Hypotheses.Select(int[] (hypothesis) => [.. hypothesis.Words.SelectMany(word => cut[word])])];
        bool isTooLong = targets.Any(target => target.Length >= TransformerShape.LongestSentence);
        float[]? scores = isTooLong ? null : WithTree(draft.Sentence.Spellings, draft, cut.Values.SelectMany(word => word), tree =>
            Array.ConvertAll(Array.ConvertAll(targets, target => tree.Add(target)), tree.LogProbability));
        return targets.Select(float[] (target, index) => scores is null ? [0, 0] : [scores[index], target.Length]);
    }

    /// <summary>A block must have the placeholders of its source words, and no others.</summary>
    private static bool KeepsPlaceholders(Block block, string[] source) =>
        Placeholders(block.Target.Split(' ')).SequenceEqual(Placeholders(source[block.Start..block.End]));

    /// <summary>
    /// For a rare word, a network strings pieces into something that only looks like a word. So it may write new forms only where views
    /// have shown that the language needs them, and are there to judge them.
    /// </summary>
    private static bool Invents(Block block, string[] source, ModelContents model) => model.Part<SubwordPart>() is null
        && block.Target.Split(' ').Except(source).Any(word => model.TargetVocabulary.Find(word) == Vocabulary.Unknown);

    private static IEnumerable<string> Placeholders(string[] words) =>
        words.Where(word => ModelWords.IsClassWord(word)).Order(StringComparer.Ordinal);

    private List<NetworkDraft> DraftsOf(string[] source, Draft? draft) =>
        WithTree(source, draft, [], tree => BeamSearch.Run(tree, BeamWidth, pieces.TargetCount)) ?? [];

    private Consensus? Ask(Draft draft)
    {
        string[] source = draft.Sentence.Spellings;
        List<NetworkDraft> drafts = DraftsOf(source, draft);
        List<Sample> samples = [];
        foreach (NetworkDraft own in drafts)
        {
            if (pieces.Spell(own.Pieces) is not [_, ..] words || draft.Model.Aligner!.Align(source, words).Links is not [_, ..] links)
                continue;
            var sample = Sample.OfLinks(source.Length, words, links);
            sample.Weight = MathF.Exp((own.MeanLogProbability - drafts[0].MeanLogProbability) * (own.Pieces.Length + 1) / Temperature);
            sample.RemoveAll(found => !KeepsPlaceholders(found.Block, source) || Invents(found.Block, source, draft.Model));
            samples.Add(sample);
        }

        // Of a word that training never saw, a network makes something fluent. Other parts know better what to do with it.
        return samples is [] ? null : new(Voice, samples, illegible: [.. Enumerable.Range(0, source.Length).Where(draft.IsUnknown)]);
    }

    /// <summary>Null if the sentence is empty or too long for the network.</summary>
    private T? WithTree<T>(string[] words, Draft? draft, IEnumerable<int> wanted, Func<PrefixTree, T> use)
        where T : class
    {
        int[] source = [.. words.SelectMany(pieces.OfSource)];
        if (source.Length is 0 or >= TransformerShape.LongestSentence)
            return null;
        PrefixTree tree = _idle.TryTake(out PrefixTree? idle) ? idle : new(_network.Value);
        tree.Begin(source, draft is null ? null : _shortlist.For(draft, source.Concat(wanted)));
        T result = use(tree);
        _idle.Add(tree);
        return result;
    }
}
