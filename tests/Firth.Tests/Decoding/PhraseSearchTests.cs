using Firth.Decoding;
using Firth.Rules;

namespace Firth.Tests.Decoding;

public class PhraseSearchTests
{
    [Theory]
    [InlineData(nameof(Reordering.None), 0)]
    [InlineData(nameof(Reordering.None), 2)]
    [InlineData(nameof(Reordering.WordMsd), 3)]
    [InlineData(nameof(Reordering.HierarchicalMslr), 3)]
    [InlineData(nameof(Reordering.HierarchicalMslr), 60)]
    public void Without_pruning_it_equals_brute_force(string reordering, int distortion)
    {
        for (int seed = 0; seed < 15; seed++)
        {
            Reordering kind = Enum.Parse<Reordering>(reordering);
            var model = new RandomModel(seed, DecoderKind.Phrase, kind);
            Sentence sentence = model.NextSentence(longest: 5);
            var search = new BruteForce(model, sentence.Words, kind, distortion);
            model.AssertFinds(search.Complete([], null, 0, 0), sentence, RandomModel.NoPruning with { Distortion = distortion });
        }
    }

    [Theory]
    [InlineData(DecoderKind.Phrase)]
    [InlineData(DecoderKind.Hierarchical)]
    public void The_narrowest_beam_still_covers_every_word_once_and_keeps_forced_phrases(DecoderKind kind)
    {
        for (int seed = 0; seed < 60; seed++)
        {
            var model = new RandomModel(seed, kind, kind == DecoderKind.Phrase ? Reordering.HierarchicalMslr : Reordering.None);
            Sentence sentence = model.NextSentence(longest: 150);
            int term = sentence.TargetId("term"), start = sentence.Length / 3;
            sentence.Supply(new(start, Math.Min(sentence.Length, start + 1 + (seed % 12)), [term], PhraseOrigin.Term) { IsForced = true });

            Hypothesis best = model.CreateDecoder().Decode(sentence, new() { Beam = 1 })[0];

            Assert.Single(best.Words, term);
            IEnumerable<AppliedRule> outermost = best.Rules.Where(rule =>
                !best.Rules.Any(other => other != rule && other.SourceStart <= rule.SourceStart && rule.SourceEnd <= other.SourceEnd));
            Assert.Equal(
                Enumerable.Range(0, sentence.Length),
                outermost.SelectMany(rule => Enumerable.Range(rule.SourceStart, rule.SourceEnd - rule.SourceStart)).Order());
        }
    }

    /// <summary>Every way to translate a sentence, scored from the definitions.</summary>
    private sealed class BruteForce(RandomModel model, int[] words, Reordering kind, int limit)
    {
        private static readonly float[] Prior = [.. new[] { 0.8f, 0.04f, 0.08f, 0.08f, 0.8f, 0.04f, 0.08f, 0.08f }.Select(
            share => MathF.Log(share))];

        public IEnumerable<(int[] Words, double Score)> Complete(int[] covered, Rule? last, int lastStart, int lastEnd)
        {
            if (covered.Length == words.Length)
                return [([],
                    kind == Reordering.HierarchicalMslr ? Orientation(last, "next", lastEnd == words.Length ? "monotone" : "right") : 0)];

            int firstGap = Enumerable.Range(0, words.Length).First(position => !covered.Contains(position));
            return
                from start in Enumerable.Range(0, words.Length)
                from rule in model.RulesAndCopies(words)
                let end = start + rule.Source.Length
                where words.AsSpan(start).StartsWith(rule.Source) && !Between(start, end).Any(covered.Contains)
                where Math.Abs(start - lastEnd) <= limit && (start == firstGap || end - firstGap <= limit)
                let names = Orient(covered, lastStart, lastEnd, start, end)
                let score = model.ScoreOf(rule) - (model.Weights["distortion"] * Math.Abs(start - lastEnd))
                    + Orientation(rule, "previous", names.Previous) + Orientation(last, "next", names.Next)
                from rest in Complete([.. covered, .. Between(start, end)], rule, start, end)
                select (rule.Target.Concat(rest.Words).ToArray(), score + rest.Score);
        }

        private static IEnumerable<int> Between(int start, int end) => Enumerable.Range(start, end - start);

        private (string Previous, string Next) Orient(int[] covered, int lastStart, int lastEnd, int start, int end)
        {
            bool isForward = start >= lastEnd;
            int[] skipped = [.. isForward ? Between(lastEnd, start) : Between(end, lastStart)];
            (string adjacent, string apart) = isForward ? ("monotone", "right") : ("swap", "left");
            if (kind == Reordering.WordMsd)
                return skipped is [] ? (adjacent, adjacent) : ("discontinuous", "discontinuous");
            return (skipped.All(covered.Contains) ? adjacent : apart, skipped.Any(covered.Contains) ? apart : adjacent);
        }

        private double Orientation(Rule? rule, string side, string name)
        {
            if (rule is null || kind == Reordering.None || (rule.Reordering is [] && kind == Reordering.WordMsd))
                return 0;
            int slot = (side == "next" ? 4 : 0) + name switch { "monotone" => 0, "swap" => 1, "right" => 3, _ => 2 };
            return model.Weights[$"{side}-{name}"] * (rule.Reordering is [] ? Prior : rule.Reordering)[slot];
        }
    }
}
