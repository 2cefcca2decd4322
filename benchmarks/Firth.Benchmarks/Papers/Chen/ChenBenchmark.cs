using Firth.Methods.Published.RuleSimilarity;
using Firth.Rules.Extraction;
using static Firth.Methods.Published.RuleSimilarity.SimilarityMeasure;

namespace Firth.Benchmarks.Papers.Chen;

internal sealed class ChenBenchmark()
    : PaperBenchmark("chen", "Chen, Foster and Kuhn (2010): sense similarity.", "paper", "ranking", "pruned", "default", "variants")
{
    private static readonly SimilarityMeasure[] Alg2 = [Source, Target, Cosine];

    /// <summary>Chiang's rules and scores, as Joshua has them.</summary>
    private ScoredRules AllRules =>
        field ??= new(Bed, "hierarchical", new() { IsPlain = true, KeepsSingletons = true }, Enum.GetValues<SimilarityMeasure>());

    protected override void Print(string table)
    {
        switch (table)
        {
            case "paper":
                ComparePublished();
                break;
            case "ranking":
                RuleRanking.Print(AllRules, AllRules.AttestedIn(Bed.Set.Test), Enum.GetValues<SimilarityMeasure>().Except([NoContext]));
                break;
            case "pruned":
                ComparePruned();
                break;
            case "default":
                CompareDefault();
                break;
            default:
                CompareVariants();
                break;
        }
    }

    private void ComparePublished()
    {
        var comparison = new Comparison(Bed, AllRules.Baseline);
        comparison.Add(AllRules.With("Alg2 cosine", Alg2));
        comparison.Add(AllRules.With("Alg2 IBM", [Source, Target, Ibm]));
        comparison.Add(AllRules.With("Alg2 cosine, shuffled", Alg2, isShuffled: true));
        comparison.Add(AllRules.Baseline.Changed("oracle", model =>
            model with { Rules = model.Rules.WithFeatures([("oracle", AllRules.AttestedIn(Bed.Set.AllButTraining))]) }));
    }

    private void ComparePruned()
    {
        var rules = new ScoredRules(Bed, "hierarchical, smoothed and pruned", new(), [.. Alg2, NoContext]);
        var comparison = new Comparison(Bed, rules.Baseline);
        comparison.Add(rules.With("Alg2 cosine", Alg2));
        comparison.Add(AllRules.Baseline);
    }

    // The model is stored and opened again, so that every part reads the new table.
    private void CompareDefault() => new Comparison(Bed, Bed.DefaultBaseline, choosesDefault: true).Add(
        Bed.DefaultBaseline.Changed("`sense-similarity`", model => Bed.KeepModel("sense-similarity", () =>
            model with { Rules = SenseSimilarity.AddTo(model.Rules, Bed.Corpus, new PhraseSettings(), new(), Bed.Job) })));

    /// <summary>The other rows of the paper's tables 2, 4, 5 and 6.</summary>
    private void CompareVariants()
    {
        var comparison = new Comparison(Bed, AllRules.Baseline);
        foreach (SimilarityMeasure alone in (SimilarityMeasure[])[FullCosine, FullIbm, Source, Target, Cosine, Ibm])
            comparison.Add(AllRules.With(SenseSettings.NameOf(alone), [alone]));
        comparison.Add(AllRules.With("Alg2 cosine and IBM", [.. Alg2, Ibm]));
        foreach (SimilarityMeasure control in (SimilarityMeasure[])[SourceCount, TargetCount, SourceShare, TargetShare])
            comparison.Add(AllRules.With(SenseSettings.NameOf(control), [control]));
    }
}
