using Firth.Decoding;
using Firth.Rules;

namespace Firth.Tests.Decoding;

public class ChartSearchTests
{
    [Theory]
    [InlineData(3)]
    [InlineData(10)]
    public void Without_pruning_it_equals_brute_force(int ruleSpan)
    {
        for (int seed = 0; seed < 40; seed++)
        {
            var model = new RandomModel(seed, DecoderKind.Hierarchical);
            Sentence sentence = model.NextSentence(longest: 5);
            model.AssertFinds(
                new BruteForce(model, ruleSpan).Glue(sentence.Words), sentence, RandomModel.NoPruning with { RuleSpan = ruleSpan });
        }
    }

    /// <summary>Every way to translate a sentence, scored from the definitions.</summary>
    private sealed class BruteForce(RandomModel model, int ruleSpan)
    {
        public IEnumerable<(int[] Words, double Score)> Glue(int[] words) => words is [] ? [([], 0)] :
            from split in Enumerable.Range(1, Math.Min(ruleSpan, words.Length))
            from first in Translate(words[..split])
            from rest in Glue(words[split..])
            select (first.Words.Concat(rest.Words).ToArray(), first.Score + rest.Score + model.Weights["glue"]);

        private static IEnumerable<int[][]> Gaps(int[] pattern, int[] words) => (pattern, words) switch
        {
            ([], []) => [[]],
            ([], _) or (_, []) => [],
            ([Symbol.Gap, ..], _) =>
                from length in Enumerable.Range(1, words.Length)
                from others in Gaps(pattern[1..], words[length..])
                select others.Prepend(words[..length]).ToArray(),
            _ => pattern[0] == words[0] ? Gaps(pattern[1..], words[1..]) : [],
        };

        private IEnumerable<(int[] Words, double Score)> Translate(int[] words) =>
            from rule in model.RulesAndCopies(words)
            from gaps in Gaps(rule.Source, words)
            from first in gaps.Length > 0 ? Translate(gaps[0]) : [([], 0)]
            from second in gaps.Length > 1 ? Translate(gaps[1]) : [([], 0)]
            let target = rule.Target.SelectMany(
                symbol => symbol switch { Symbol.Gap => first.Words, Symbol.SecondGap => second.Words, _ => [symbol] })
            select (target.ToArray(), model.ScoreOf(rule) + first.Score + second.Score);
    }
}
