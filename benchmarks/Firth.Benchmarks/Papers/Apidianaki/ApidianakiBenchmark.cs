using Firth.Contexts;
using Firth.Evaluation;
using Firth.LanguageModels;
using Firth.Methods.Common;
using Firth.Methods.Placement;
using Firth.Methods.Published.SenseVectors;
using Firth.Methods.WordSenses;
using Firth.Pipeline.Core;
using Firth.Rules;
using Firth.Storage;
using Firth.Syntax;

namespace Firth.Benchmarks.Papers.Apidianaki;

internal sealed class ApidianakiBenchmark() : PaperBenchmark(
    "apidianaki", "Apidianaki and others (2012): word senses.",
    "paper", "reranking", "accuracy", "words", "default", "placement", "oracles")
{
    private static readonly string[] Tags = [LexicalEvaluation.AllWords, "NOUN", "VERB", "ADJ", "ADV"];

    private VectorClassifier Published => field ??= Keep(EntropySign.AsPrinted);

    private VectorClassifier Turned => field ??= Keep(EntropySign.Turned);

    private Contender LocalModel => Bed.PlainBaseline.With("`wsd-local-model`", () => new LocalModelPart(Published));

    private Contender Trained => Bed.PlainBaseline.With("`wsd`", () => Bed.Default.Part<SensePart>()!);

    protected override void Print(string table)
    {
        switch (table)
        {
            case "paper":
                ComparePublished();
                break;
            case "reranking":
                CompareReranking(RerankPart.FromZero);
                CompareReranking(RerankPart.FromTuned);
                break;
            case "accuracy":
                new SenseAccuracy(Bed, Published).Print(
                    Bed.Default.Part<SensePart>()!.Classifier, ("sign turned", Turned), ("shuffled", ControlPredictor.Shuffled(Published)),
                    ("perfect", ControlPredictor.Perfect(Published, Bed)));
                break;
            case "words":
                CompareWords();
                break;
            case "default":
                CompareDefault();
                break;
            case "placement":
                new Comparison(Bed, Bed.DefaultBaseline, choosesDefault: true).Add(Bed.DefaultBaseline.With("`placement`", TrainPlacement));
                break;
            default:
                CompareOracles();
                break;
        }
    }

    private VectorClassifier Keep(EntropySign sign) => VectorClassifier.Read(Bed.Keep($"senses {sign}", () =>
    {
        using Parser sourceParser = OpenParser(Bed.Set.Corpus.From), targetParser = OpenParser(Bed.Set.Corpus.To);
        var source = WordTypes.Of(Bed.Corpus.Source, sourceParser, Bed.Job);
        var target = WordTypes.Of(Bed.Corpus.Target, targetParser, Bed.Job);
        Jagged<Weighted> lexicon =
            TwoWayLexicon.Filter(WordTranslations.Estimate(Bed.Corpus), source, target, TwoWayLexicon.TagsAgree(source, target)!);
        return file => VectorClassifier.Train(Bed.Corpus, lexicon, source, sign, Bed.Job).Write(file, "senses");
    }), "senses");

    private void ComparePublished()
    {
        Contender baseline = Bed.PlainBaseline;
        var comparison = new Comparison(Bed, baseline);
        comparison.Add(LocalModel);
        comparison.Add(baseline.With("shuffled senses", () => new LocalModelPart(ControlPredictor.Shuffled(Published))));
        comparison.Add(baseline.With("perfect senses", () => new LocalModelPart(ControlPredictor.Perfect(Published, Bed))));
        comparison.Add(baseline.With("`wsd-turned-sign`", () => new LocalModelPart(Turned)));
        comparison.Add(baseline.With("`ibm1-local-model`", () => new LocalModelPart(Ibm1Predictor.Train(Bed.Corpus, Bed.Job))));
        comparison.Add(Trained);
    }

    // Reranking tunes every weight again, by MERT. So its baseline is the same reranker with a classifier that says nothing.
    private void CompareReranking(string method)
    {
        Jagged<Weighted> nothing = new Jagged<Weighted>.Builder().Build();
        var silent = new VectorClassifier(nothing, nothing, Array.Empty<int>());
        new Comparison(Bed, Bed.PlainBaseline.Followed($"`{method}` without senses", () => new RerankPart(method, silent)))
            .Add(Bed.PlainBaseline.Followed($"`{method}`", () => new RerankPart(method, Published)));
    }

    private void CompareOracles()
    {
        ILookup<string, string[]> references =
            Bed.Set.AllButTraining.ToLookup(pair => string.Join(' ', Testbed.Words(pair.Source)), pair => Testbed.Words(pair.Target));
        var comparison = new Comparison(Bed, Bed.PlainBaseline);
        foreach (int order in (int[])[1, 2, 3])
            comparison.Add(Bed.PlainBaseline.With($"oracle {order}-gram", () => new OraclePart(order, references)));
    }

    private void CompareDefault()
    {
        Contender without = Bed.DefaultBaseline.Changed("without `wsd`", model => model.Without("wsd"));
        new Comparison(Bed, without, choosesDefault: true).Add(Bed.DefaultBaseline);
        new Comparison(Bed, Bed.DefaultBaseline, choosesDefault: true)
            .Add(Bed.DefaultBaseline.With("`wsd-local-model`", () => new LocalModelPart(Published)));
    }

    private PlacementPart TrainPlacement() =>
        new(PlacementClassifier.Train(Bed.Corpus, WordClasses.Induce(Bed.Corpus.Source, TrainingData.ClassCount, Bed.Job), Bed.Job));

    /// <summary>Tables 1, 3 and 4. Every system's neighbours are those of the words that the published classifier covers.</summary>
    private void CompareWords()
    {
        using Parser parser = OpenParser(Bed.Set.Corpus.From);
        (var covering, ModelContents model) = (new LocalModelPart(Published), Bed.Default);
        LinkedSentence[] sentences = Array.ConvertAll(Bed.Link(Bed.Set.Test), pair => new LinkedSentence(
            Array.ConvertAll(parser.Tag(pair.Source), word => word.Tag),
            Array.ConvertAll(model.SourceVocabulary.FindAll(pair.Source), covering.Covers), pair.Reference, pair.Links));
        var table = new Table("system", "tag", "covered", "right", "w-2", "w-1", "w+1", "w+2");
        foreach (Contender system in (Contender[])[Bed.PlainBaseline, LocalModel, Trained])
        {
            string[][] outputs = Bed.Translate(system);
            TagScores[] rows = LexicalEvaluation.Score(
                [.. outputs.SelectMany(_ => sentences)], outputs.SelectMany(output => output).Select(line => line.Split(' ')));
            foreach (TagScores row in rows.Where(row => Tags.Contains(row.Tag)))
            {
                table.Row(
                [
                    system.Name, row.Tag, $"{100.0 * row.Disambiguated / row.Count:F1}",
                    .. row.Neighbours.Prepend(row.Own).Select(score => $"{score.Accuracy:F1}"),
                ]);
            }
        }
    }
}
