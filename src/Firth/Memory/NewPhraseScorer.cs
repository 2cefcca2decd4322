using Firth.Rules;

namespace Firth.Memory;

/// <summary>
/// Gives a phrase pair that the rule table lacks about the scores that it would have had if training had met it once, so that the
/// model's own weights price it.
/// </summary>
internal sealed class NewPhraseScorer(StaticKnowledge knowledge)
{
    private const float LogOfNewLink = -3;
    private const float LogOfNoLink = -4;

    private readonly int _targetGivenSource = knowledge.Column(RuleFeatures.LexicalTargetGivenSource);
    private readonly int _sourceGivenTarget = knowledge.Column(RuleFeatures.LexicalSourceGivenTarget);

    // Nearly all of a text's longest n-grams are distinct, so their number is about its length.
    private readonly float _trainingWords = knowledge.LanguageModel.Counts[^1];

    /// <summary>One value for each of the table's features.</summary>
    public float[] Score(ReadOnlySpan<int> source, Recalled phrase)
    {
        float[] sourceScores = new float[source.Length], targetScores = new float[phrase.Target.Length];
        Array.Fill(sourceScores, float.NegativeInfinity);
        Array.Fill(targetScores, float.NegativeInfinity);
        foreach ((int from, int to) in phrase.Links)
        {
            int rule = knowledge.Find([source[from]], [phrase.Target[to]]);
            sourceScores[from] = Math.Max(sourceScores[from], knowledge.Score(rule, _sourceGivenTarget, LogOfNewLink));
            targetScores[to] = Math.Max(targetScores[to], knowledge.Score(rule, _targetGivenSource, LogOfNewLink));
        }

        return [.. knowledge.Rules.FeatureNames.Select(name => name switch
        {
            RuleFeatures.TargetGivenSource => MathF.Log(phrase.Prior),
            RuleFeatures.SourceGivenTarget => -MathF.Log(4 + (_trainingWords * knowledge.Frequency(phrase.Target))),
            RuleFeatures.LexicalTargetGivenSource => targetScores.Sum(OrUnlinked),
            RuleFeatures.LexicalSourceGivenTarget => sourceScores.Sum(OrUnlinked),
            RuleFeatures.SeenOnce => 1,
            RuleFeatures.UnlinkedSource => sourceScores.Count(float.IsInfinity),
            RuleFeatures.UnlinkedTarget => targetScores.Count(float.IsInfinity),
            _ => 0,
        })];
    }

    private static float OrUnlinked(float score) => float.IsInfinity(score) ? LogOfNoLink : score;
}
