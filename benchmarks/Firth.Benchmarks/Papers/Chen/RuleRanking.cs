using Firth.Methods.Published.RuleSimilarity;
using Firth.Rules;

namespace Firth.Benchmarks.Papers.Chen;

/// <summary>
/// How often a score prefers the right one of two rules with the same source side: the one that the test set's references use. Ties
/// count half. Rules that the baseline cannot tell apart show whether a score knows anything new.
/// </summary>
internal static class RuleRanking
{
    // In nats, over both directions.
    private const float LikeWeights = 0.5f;

    public static void Print(ScoredRules rules, float[] attested, IEnumerable<SimilarityMeasure> measures)
    {
        float[] direct = Column(RuleFeatures.TargetGivenSource), inverse = Column(RuleFeatures.SourceGivenTarget);
        float[] lexical = [.. Column(RuleFeatures.LexicalTargetGivenSource).Zip(Column(RuleFeatures.LexicalSourceGivenTarget), Add)];
        (int Right, int Wrong)[] all =
        [
            .. from side in rules.Table.Sources()
               let rivals = Enumerable.Range(side.First, side.Count)
               from right in rivals
               where attested[right] > 0
               from wrong in rivals
               where attested[wrong] == 0
               select (right, wrong),
        ];
        (int Right, int Wrong)[] sameCount = Array.FindAll(all, pair => direct[pair.Right] == direct[pair.Wrong]);
        (int Right, int Wrong)[] alike = Array.FindAll(sameCount, pair =>
            inverse[pair.Right] == inverse[pair.Wrong] && Math.Abs(lexical[pair.Right] - lexical[pair.Wrong]) <= LikeWeights);

        var table = new Table(
            "score", $"all {all.Length:N0} pairs", $"{sameCount.Length:N0} seen as often", $"{alike.Length:N0} alike in all");
        Row("p(target given source)", direct);
        Row("p(source given target)", inverse);
        Row("lexical weights", lexical);
        float[] alg2 =
            [.. rules[SimilarityMeasure.Source].Zip(rules[SimilarityMeasure.Cosine], Add).Zip(rules[SimilarityMeasure.Target], Add)];
        Row("Alg2 cosine, its parts multiplied", alg2);
        Row("the same, shuffled", alg2.Shuffled());
        foreach (SimilarityMeasure measure in measures)
            Row(SenseSettings.NameOf(measure), rules[measure]);

        void Row(string name, float[] scores) => table.Row(name, Share(all, scores), Share(sameCount, scores), Share(alike, scores));

        static string Share((int Right, int Wrong)[] pairs, float[] scores) =>
            $"{50 + (50 * pairs.Average(pair => scores[pair.Right].CompareTo(scores[pair.Wrong]))):F1}";

        static float Add(float one, float other) => one + other;

        float[] Column(string feature)
        {
            (float[] row, int column) = (new float[rules.Table.FeatureNames.Count], rules.Table.FeatureNames.ToList().IndexOf(feature));
            return [.. Enumerable.Range(0, rules.Table.Count).Select(rule =>
            {
                rules.Table.GetFeatures(rule, row);
                return row[column];
            })];
        }
    }
}
