using Firth.Contexts;
using Firth.Formats;
using Firth.Infrastructure;
using Firth.Lexicons;
using Firth.Syntax;
using Firth.Text;

namespace Firth.Tests.Lexicons;

/// <summary>The papers' formulas, on examples small enough to work out on paper.</summary>
public class PaperMethodTests
{
    private static readonly Job Job = Job.Default;

    [Fact]
    public void Dependency_contexts_are_those_of_table_1_of_Garera()
    {
        MonolingualText text = Trees("camino:0 para:1 el:4 crecimiento:2 y:4 prosperidad:4 económica:6");

        Assert.Equal(
            ["camino 0", "para 1", "el 2", "y 2", "prosperidad 2", "económica 3"],
            text.CountRelatives(byPosition: true, Job)[text.Find("crecimiento")].ToArray()
                .Select(context => $"{text.Vocabulary[context.Id / 4]} {context.Id % 4}"));
    }

    [Fact]
    public void Projection_gives_the_cosine_in_one_direction_or_the_sum_of_both()
    {
        // The filler makes more documents, so every other word has the same IDF. Source: w = (2a, b). Target: v = (A, C).
        string filler = string.Join(' ', Enumerable.Repeat("z", 1000));
        MonolingualText source = Plain("w a", "w a", "w b", filler), target = Plain("v x", "v y", filler);
        InductionTask task = Task(source, target, "w", "v", ("a", "x"));

        // Projected, w is (2A): cosine 1/√2. Projected back, v is (a): cosine 2/√5.
        Assert.Equal(1 / Math.Sqrt(2), Score(InductionMethod.AdjacentBag), 5);
        Assert.Equal((1 / Math.Sqrt(2)) + (2 / Math.Sqrt(5)), Score(InductionMethod.DependencyBothWays), 5);

        double Score(InductionMethod method) => ProjectionInducer.Induce(task, method, Job).Translations[0][0].Weight;
    }

    [Fact]
    public void Triple_similarity_is_common_over_overall_information()
    {
        MonolingualText source =
            Trees("beber:0 agua:1:obj", "beber:0 vino:1:obj", "ver:0 cine:1:obj", "ver:0 cine:1:obj", "beber:0 yo:1:nsubj");
        MonolingualText target = Trees(
            "drink:0 water:1:dobj", "see:0 film:1:dobj", "see:0 film:1:dobj", "see:0 film:1:dobj", "drink:0 wine:1:nsubj");
        InductionTask task = Task(source, target, "beber", "drink", ("agua", "water"), ("vino", "wine"));

        // I(beber, obj, agua) = I(beber, obj, vino) = log2(1·4 / (2·1)) = 1, and I(drink, obj, water) = log2(1·4 / (1·1)) = 2.
        // A relation's only triple has no information, and wine is in the wrong relation.
        Assert.Equal((1.0 + 2) / (1 + 1 + 2), TripleInducer.Induce(task, Job).Translations[0][0].Weight, 5);
    }

    [Fact]
    public void Tag_sets_are_mapped_with_soft_counts()
    {
        MonolingualText source = Trees("casa:0:root:ncfs", "vino:0:root:ncfs", "vino:0:root:vmis");
        MonolingualText target = Trees("house:0:root:NN", "came:0:root:VBD");
        ContextVectors map = WordTags.Of(source, Job)
            .MapTo(WordTags.Of(target, Job), Task(source, target, "casa", "house", ("casa", "house"), ("vino", "came")).Seeds, Job);

        // ncfs has 1 from casa and 1/2 from vino.
        Assert.Equal([new(3, 1 / 1.5f), new(4, 0.5f / 1.5f)], map[3].ToArray());
        Assert.Equal([new(4, 1)], map[4].ToArray());
    }

    /// <summary>Each word is form:head, and then perhaps its relation and its treebank's tag.</summary>
    internal static MonolingualText Trees(params string[] sentences) => new(ParsedCorpus.From(ConlluReader.Read(
        sentences.SelectMany(sentence => sentence.Split(' ').Select(word => word.Split(':')).Select((word, place) =>
            $"{place + 1}\t{word[0]}\t_\tX\t{word.ElementAtOrDefault(3) ?? "_"}\t_"
            + $"\t{word[1]}\t{word.ElementAtOrDefault(2) ?? "root"}\t_\t_").Append("")),
        "trees")));

    private static MonolingualText Plain(params string[] lines) => new(Tokenizer.Prepared.ToCorpus(lines));

    private static InductionTask Task(
        MonolingualText source, MonolingualText target, string word, string candidate, params (string, string)[] seeds) => new(
        source, target,
        SeedDictionary.ToVectors(seeds.Select(seed => (source.Find(seed.Item1), target.Find(seed.Item2))), source, target, Job),
        [source.Find(word)], [target.Find(candidate)], 1);
}
