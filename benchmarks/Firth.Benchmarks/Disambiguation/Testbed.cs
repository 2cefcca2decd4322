using Firth.Infrastructure;
using Firth.Methods;
using Firth.Methods.Common;
using Firth.Methods.Published.SenseVectors;
using Firth.Pipeline.Core;
using Firth.Text;
using Firth.Training;

namespace Firth.Benchmarks.Disambiguation;

/// <summary>One model without word senses, to which one part after another is added, tuned and tested.</summary>
internal sealed class Testbed
{
    // Less than the defaults, since there are dozens of systems to tune.
    private const int Beam = 30;
    private const int Rounds = 3;

    private const int ListLength = 100;

    private readonly Job _job;
    private readonly SentencePair[] _dev;

    public Testbed(TrainingData data, IEnumerable<SentencePair> dev, IEnumerable<SentencePair> test)
    {
        ModelContents model = ModelBuilder.Build(data, [MethodCatalog.Find("class-model")!, MethodCatalog.Find("bilingual-model")!]);
        Model = model with { Settings = model.Settings with { Limits = model.Settings.Limits with { Beam = Beam } } };
        (Data, _job, _dev, Test) = (data, data.Quietly, [.. dev], [.. test]);
        LinkedTest = [.. Test.Select(pair => (Source: data.Text.Source.Words(pair.Source), Reference: data.Text.Target.Words(pair.Target)))
            .Select(pair => (pair.Source, pair.Reference, data.Aligner.Align(pair.Source, pair.Reference).Links.ToArray()))];
    }

    public TrainingData Data { get; }

    public ModelContents Model { get; }

    public SentencePair[] Test { get; }

    public (string[] Source, string[] Reference, Link[] Links)[] LinkedTest { get; }

    public ModelContents With(params ModelPart[] parts) => Model with { Parts = [.. Model.Parts, .. parts] };

    public OraclePart Oracle(int order)
    {
        ILookup<string, string[]> references = _dev.Concat(Test)
            .ToLookup(pair => string.Join(' ', Data.Text.Source.Words(pair.Source)), pair => Data.Text.Target.Words(pair.Target));
        return new(order, references);
    }

    public ModelContents Tune(ModelContents system, int seed) =>
        ModelTuner.Tune(system, DevSet(seed), new() { MaxRounds = Rounds }, _job);

    public string[] Translate(ModelContents system) => Spell(Search(system, wanted: 1), draft => draft.Hypotheses[0]);

    /// <summary>The test set as each reranker chooses it, all from the same lists of a tuned system.</summary>
    public string[][] Rerank(ModelContents tuned, RerankPart[] rerankers, int seed)
    {
        TuningSet dev = DevSet(seed);
        Draft[] devLists = rerankers[0].Search(tuned, dev, _job);
        Draft[][] testLists = Search(tuned, ListLength);
        return Array.ConvertAll(rerankers, reranker =>
        {
            ModelContents weighted = reranker.Tune(tuned, dev, devLists, _job with { Seed = seed });
            return Spell(testLists, draft => reranker.Rescore(draft, weighted)[0]);
        });
    }

    private static string[] Spell(Draft[][] sentences, Func<Draft, Decoding.Hypothesis> choose) =>
        Array.ConvertAll(sentences, pieces =>
            string.Join(' ', pieces.SelectMany(draft => choose(draft).Words.Select(draft.Sentence.TargetSpelling))));

    private TuningSet DevSet(int seed) => TuningSet.From(PublicCorpus.DrawForTuning(_dev, seed), Model);

    private Draft[][] Search(ModelContents system, int wanted)
    {
        Draft[][] sentences =
            Array.ConvertAll(Test, pair => Draft.Split(system, system.Text.Prepare(pair.Source, system.SourceVocabulary), wanted));
        Draft[] drafts = [.. sentences.SelectMany(pieces => pieces)];
        _job.For(drafts.Length, system.CreateDecoder, (draft, decoder) =>
            drafts[draft].Decode(decoder, system.Settings.Limits, default));
        return sentences;
    }
}
