using CsCheck;
using Firth.Rules;
using Firth.Rules.Extraction;

namespace Firth.Tests.Rules;

public sealed class ExtractionTests
{
    private static readonly Gen<(AlignedText, int, int)> PairsWithLimits = Gen.Select(AlignedText.Any, Gen.Int[1, 7], Gen.Int[1, 7]);

    [Fact]
    public void PhrasePairsMatchTheirDefinition() => PairsWithLimits.Check(cases: 300, (pair, source, target) =>
    {
        RuleSpan[] found =
            new PhraseExtractor(source, target).Extract(pair.Source.Length, pair.Target.Length, pair.Links).ToArray();
        PhraseSpan[] defined = [.. Phrases(pair).Where(phrase => phrase.Source.Length <= source && phrase.Target.Length <= target)];

        Assert.Equal(defined.Length, found.Length);
        Assert.True(defined.ToHashSet().SetEquals(found.Select(rule => rule.Whole)));
    });

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void RulesWithGapsMatchTheirDefinitionOnceForEachPlacing(bool widest) => AlignedText.Any.Check(cases: 300, pair =>
    {
        var settings = new HierarchicalSettings { MaxInitialLength = 7, MaxTargetLength = 4 };
        PhraseSpan[] initial = [.. Phrases(pair).Where(phrase => phrase.Source.Length <= 7 && IsTight(pair, phrase))];
        IEnumerable<RuleSpan> defined =
            from whole in initial
            from first in initial.Where(gap => Holds(whole, gap))
            from second in initial.Where(gap => Holds(whole, gap) && gap.Source.Start > first.Source.End).Append(default)
            let rule = new RuleSpan(whole, first, second)
            where rule.Source.WordCount + rule.Gaps <= 5 && rule.Target.WordCount <= 4
            where pair.Links.Any(link => rule.Source.HasWordAt(link.Source))
            select rule;

        RuleSpan[] found =
            new HierarchicalExtractor(settings, widest).Extract(pair.Source.Length, pair.Target.Length, pair.Links).ToArray();

        Assert.Equal(defined.Select(Placing).Distinct().Order(), found.Where(rule => rule.Gaps > 0).Select(Placing).Order());
    });

    [Theory]
    [InlineData("0-0 1-1 2-2 3-3", 0, "Monotone Monotone")]
    [InlineData("0-0 2-1 3-3", 2, "Monotone Monotone")] // Unlinked words separate nothing.
    [InlineData("0-1 1-0 2-2 3-3", 2, "Monotone Monotone")] // After a block that is swapped inside.
    [InlineData("0-1 1-0 2-2 3-3", 1, "DiscontinuousRight Swap")]
    [InlineData("0-3 1-0 2-1 3-2", 0, "Swap DiscontinuousRight")] // Round a block of three.
    [InlineData("0-1 1-3 2-0 3-2", 0, "DiscontinuousLeft DiscontinuousRight")]
    [InlineData("0-1 1-3 2-0 3-2", 3, "DiscontinuousRight DiscontinuousLeft")]
    public void OrientationsAreTakenAgainstBlocks(string links, int word, string expected)
    {
        var pair = AlignedText.Parse("a b c d", "A B C D", links);
        var sentence = new SentenceLinks();
        sentence.Load(4, 4, pair.Links);
        int target = pair.Links.Single(link => link.Source == word).Target;

        (Orientation previous, Orientation next) = sentence.Orientations(new(new(word, word + 1), new(target, target + 1)));

        Assert.Equal(expected, $"{previous} {next}");
    }

    private static IEnumerable<PhraseSpan> Phrases(AlignedText pair) =>
        from source in Extents(pair.Source.Length)
        from target in Extents(pair.Target.Length)
        where pair.Links.Any(link => source.Contains(link.Source))
        where pair.Links.All(link => source.Contains(link.Source) == target.Contains(link.Target))
        select new PhraseSpan(source, target);

    private static IEnumerable<Extent> Extents(int length) =>
        from start in Enumerable.Range(0, length)
        from end in Enumerable.Range(start + 1, length - start)
        select new Extent(start, end);

    private static bool IsTight(AlignedText pair, PhraseSpan phrase) =>
        pair.Links.Any(link => link.Source == phrase.Source.Start) && pair.Links.Any(link => link.Source == phrase.Source.End - 1)
        && pair.Links.Any(link => link.Target == phrase.Target.Start)
        && pair.Links.Any(link => link.Target == phrase.Target.End - 1);

    private static bool Holds(PhraseSpan whole, PhraseSpan part) =>
        whole.Source.Start <= part.Source.Start && part.Source.End <= whole.Source.End;

    // The rule as spelled in a sentence whose words are their own positions.
    private static string Placing(RuleSpan rule)
    {
        int[] positions = [.. Enumerable.Range(0, 9)];
        return string.Join(' ', [.. rule.Source.Spell(positions, new int[9]), 99, .. rule.Target.Spell(positions, new int[9])]);
    }
}
