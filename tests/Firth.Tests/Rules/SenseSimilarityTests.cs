using Firth.Contexts;
using Firth.Engine;
using Firth.Infrastructure;
using Firth.Methods.Published.RuleSimilarity;
using Firth.Rules;
using Firth.Rules.Extraction;
using Firth.Rules.Training;
using Firth.Text;
using static Firth.Tests.Contexts.ContextKernelTests;
using static Firth.Tests.Rules.AlignedText;

namespace Firth.Tests.Rules;

public sealed class SenseSimilarityTests
{
    private static readonly SenseSettings Everything = new() { Features = Enum.GetValues<SimilarityMeasure>(), Window = 1 };

    [Theory]
    [InlineData("he attended X1", "会议", "the meeting")]
    [InlineData("the meeting", "他 出席 了", "he attended")]
    [InlineData("he X1 the meeting", "出席 了", "attended")]
    [InlineData("attended", "他 会议", "he the meeting")]
    [InlineData("he attended the meeting", "", "")]
    public void ThePapersExampleHasItsContexts(string side, string sourceContext, string targetContext)
    {
        AlignedText pair = Parse("他 出席 了 会议", "he attended the meeting", "0-0 1-1 2-1 3-2 3-3");
        AlignedCorpus corpus = ToCorpus(pair);
        var finder = new ContextFinder(new HierarchicalSettings(), window: 0);
        RuleSpan rule = finder.Extract(4, 4, pair.Links).ToArray()
            .Single(span => Spell(span.Target.Spell(corpus.Target[0], new int[4]).ToArray(), corpus.Target.Vocabulary) == side);

        (Context source, Context target) = finder.ContextOf(rule);

        Assert.Equal((sourceContext, targetContext), (Words(pair.Source, source), Words(pair.Target, target)));

        static string Words(string[] words, Context context) =>
            string.Join(' ', words.Where((_, position) => context.First.Contains(position) || context.Second.Contains(position)));
    }

    [Fact]
    public void BilingualSimilaritiesFollowTheirEquations()
    {
        // p(f0|e0) = 0.5, p(f2|e0) = 0.5, p(f0|e1) = 0.2, p(f1|e1) = 0.8; and p(e0|f0) = 0.9, p(e1|f1) = 0.6.
        var comparer = new BilingualComparer(new(Matrix([0.9f, 0], [0, 0.6f], [1, 0]), Matrix([0.5f, 0, 0.5f], [0.2f, 0.8f, 0])));
        Weighted[] source = [new(0, 3), new(1, 4)], target = [new(0, 2), new(1, 1)];
        double ofSource = Math.Log((1 - (0.5 * 0.8)) * 0.8), ofTarget = Math.Log(0.9 * 0.6);

        Assert.Equal(((3 * 1.2) + (4 * 0.8)) / 5 / Math.Sqrt((1.2 * 1.2) + (0.8 * 0.8)), comparer.Cosine(source, target), 1e-6);
        Assert.Equal((ofSource + ofTarget) / 2, comparer.LogIbm(source, target).Whole, 1e-6);
        Assert.Equal((ofSource + ofTarget) / 4, comparer.LogIbm(source, target).PerWord, 1e-6);
        Assert.Equal(0, comparer.Cosine([new(1, 1)], [new(0, 1)]));
    }

    [Fact]
    public void ARuleIsScoredAgainstEveryOccurrenceOfItsSides()
    {
        AlignedText river = Parse("river bank", "rio orilla", "0-0 1-1");
        AlignedCorpus corpus = ToCorpus(river, river, Parse("money bank", "dinero banco", "0-0 1-1"));

        // "bank = banco" is pruned, but money stays in the full context of bank. R = 5, F(river) = 2 and F(money) = 1.
        Func<string, SimilarityMeasure, double> score = Scores(corpus, new() { MaxRulesPerSource = 1 });
        (double riverWeight, double moneyWeight) = (2.5 / 4.5, 1.5 / 3.5);

        Assert.Equal(
            Math.Log(riverWeight / double.Hypot(riverWeight, moneyWeight)), score("bank = orilla", SimilarityMeasure.Source), 1e-5);
        Assert.Equal(0, score("bank = orilla", SimilarityMeasure.Target), 1e-5);
        Assert.Equal(0, score("bank = orilla", SimilarityMeasure.Cosine), 1e-5);
        Assert.Equal(score("bank = orilla", SimilarityMeasure.Source), score("bank = orilla", SimilarityMeasure.FullCosine), 1e-5);
        Assert.Equal(Math.Log(BilingualComparer.Floor) / 2, score("bank = orilla", SimilarityMeasure.FullIbm), 1e-5);
        Assert.Equal(Math.Log(3), score("bank = orilla", SimilarityMeasure.SourceCount), 1e-5);
        Assert.Equal(Math.Log(2), score("bank = orilla", SimilarityMeasure.TargetCount), 1e-5);
        Assert.Equal(Math.Log(2.0 / 3), score("bank = orilla", SimilarityMeasure.SourceShare), 1e-5);
        Assert.Equal(0, score("bank = orilla", SimilarityMeasure.NoContext));
        Assert.Equal([.. new double[11], 1], Everything.Features.Select(feature => score("river bank = rio orilla", feature)));
    }

    [Fact]
    public void ARuleFromABadLinkScoresBelowAGoodOneSeenAsOften()
    {
        Func<string, SimilarityMeasure, double> score = Scores(ToCorpus(
            Parse("red wine", "vino tinto", "0-1 1-0"), Parse("wine", "vino", "0-0"), Parse("car", "coche", "0-0"),
            Parse("red car", "vino hoy", "0-1")), new());

        Assert.True(score("red = tinto", SimilarityMeasure.Cosine) > score("red = hoy", SimilarityMeasure.Cosine) + 1);
        Assert.True(score("red = tinto", SimilarityMeasure.Ibm) > score("red = hoy", SimilarityMeasure.Ibm) + 1);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void AddsColumnsThatDependOnNeitherThreadsNorMemory(bool hierarchical)
    {
        AlignedCorpus corpus = RandomCorpus(600);
        RuleSettings settings = hierarchical ? new HierarchicalSettings { MinGappedCount = 2 } : new PhraseSettings();
        RuleTable plain = RuleTrainer.Train(corpus, settings, Job.Default);

        RuleTable one = SenseSimilarity.AddTo(plain, corpus, settings, new(), new() { Threads = 1 });
        RuleTable three = SenseSimilarity.AddTo(plain, corpus, settings with { MemoryBudget = 1 }, new(), new() { Threads = 3 });

        Assert.Equal([.. plain.FeatureNames, "sense-source", "sense-target", "sense-cosine", "sense-no-context"], one.FeatureNames);
        Assert.True(Values(one, ..).SequenceEqual(Values(three, ..)));
        Assert.True(Values(plain, ..).SequenceEqual(Values(one, ..^4)));
        Assert.Contains(one.Rules(), rule => rule.Features[^4] < -1);

        static IEnumerable<float> Values(RuleTable table, Range features) =>
            table.Rules().SelectMany(rule => rule.Features[features].Concat(rule.Reordering));
    }

    [Theory]
    [InlineData("plain-rules,all-rules", "")]
    [InlineData("sense-similarity", "sense-source sense-target sense-cosine sense-no-context")]
    [InlineData("sense-ibm,sense-similarity", "sense-source sense-target sense-cosine sense-ibm sense-no-context")]
    [InlineData("sense-full-ibm", "sense-full-ibm sense-no-context")]
    [InlineData("sense-target-share", "sense-target-share sense-no-context")]
    public void TrainingAddsTheFeaturesThatAreNamed(string methods, string expected)
    {
        var options = new TrainingOptions("es", "en") { Tune = false, Effort = Effort.Quick, With = methods.Split(',') };
        using Model model = Trainer.Train(Sample.Pairs[..5], options);
        RuleTable rules = model.Contents.Rules;

        Assert.Equal(expected, string.Join(' ', rules.FeatureNames.Except(RuleFeatures.OfPhrases)));
        Assert.Equal(expected != "", rules.Rules().Any(rule => rule.Features[4] == 1));
    }

    private static Func<string, SimilarityMeasure, double> Scores(AlignedCorpus corpus, PhraseSettings settings)
    {
        RuleTable table = RuleTrainer.Train(corpus, settings, Job.Default);
        SenseScores scores = SenseSimilarity.Score(table, corpus, settings, Everything, Job.Default);
        List<string> names = [.. ByName(table, corpus).Keys];
        return (name, feature) => scores[feature][names.IndexOf(name)];
    }
}
