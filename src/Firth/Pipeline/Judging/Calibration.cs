using System.Numerics.Tensors;

namespace Firth.Pipeline.Judging;

/// <summary>
/// Turns a translation's clues into the chance that it needs no edit, by logistic regression. Each model fits its own coefficients on
/// held-out pairs, and stays near the usual ones as far as those pairs say little.
/// </summary>
internal sealed class Calibration
{
    // The precision of the Gaussian prior on each coefficient.
    private const double Stiffness = 8;
    private const int Sweeps = 100;

    private readonly float[] _coefficients;

    /// <param name="fitted">Coefficients by the names of their clues. One that is absent has its usual value.</param>
    public Calibration(IReadOnlyDictionary<string, float>? fitted) =>
        _coefficients = [.. Enum.GetValues<Clue>().Select(clue => fitted?.GetValueOrDefault($"{clue}", Usual(clue)) ?? Usual(clue))];

    /// <summary>Maximum a posteriori, by Newton's method on one coefficient at a time.</summary>
    public static OrderedDictionary<string, float> Fit(IReadOnlyList<(float[] Clues, bool IsRight)> samples)
    {
        Clue[] clues = Enum.GetValues<Clue>();
        float[] coefficients = Array.ConvertAll(clues, Usual);
        float[] odds = [.. samples.Select(sample => TensorPrimitives.Dot<float>(sample.Clues, coefficients))];
        float[][] columns = Array.ConvertAll(clues, clue => samples.Select(sample => sample.Clues[(int)clue]).ToArray());
        float[] truths = [.. samples.Select(sample => sample.IsRight ? 1f : 0)], chances = new float[odds.Length];
        for (int step = 0; samples.Count > 0 && step < Sweeps * clues.Length; step++)
        {
            int clue = step % clues.Length;
            TensorPrimitives.Sigmoid<float>(odds, chances);
            (double slope, double curve) = (Stiffness * (Usual(clues[clue]) - coefficients[clue]), Stiffness);
            for (int sample = 0; sample < chances.Length; sample++)
            {
                float value = columns[clue][sample], chance = chances[sample];
                (slope, curve) = (slope + ((truths[sample] - chance) * value), curve + (chance * (1 - chance) * value * value));
            }

            float change = Math.Clamp((float)(slope / curve), -0.5f, 0.5f);
            coefficients[clue] += change;
            TensorPrimitives.MultiplyAdd<float>(columns[clue], change, odds, odds);
        }

        return new(clues.Select(clue => KeyValuePair.Create($"{clue}", MathF.Round(coefficients[(int)clue], 3))));
    }

    public float Chance(float[] clues) => 1 / (1 + MathF.Exp(-TensorPrimitives.Dot<float>(clues, _coefficients)));

    // Near what models of German and Russian catalogues fit with no prior, and bolder about matches, which are mostly the user's own.
    private static float Usual(Clue clue) => clue switch
    {
        Clue.Draft => -0.4f,
        Clue.DraftPosterior => 1.5f,
        Clue.DraftOdds => -0.2f,
        Clue.DraftWords => 0.35f,
        Clue.DraftLength => -0.1f,
        Clue.DraftIsOneWord => 0.1f,
        Clue.DraftShortcut => -0.1f,
        Clue.DraftShortcutInside => -0.7f,
        Clue.DraftWarnings => -1,
        Clue.DraftUnknownWords => -1,
        Clue.DraftCopiedWords => 0.8f,
        Clue.DraftSimilarity => 0.8f,
        Clue.DraftNearWords => 0.8f,
        Clue.DraftCopiesUnknown => -0.8f,
        Clue.DraftFluency => 0.1f,
        Clue.DraftBilingualFluency => 0.1f,
        Clue.DraftRareRules => -0.5f,
        Clue.DraftSpread => 0.5f,
        Clue.Match => 0.5f,
        Clue.MatchSubjects => 0.7f,
        Clue.MatchDisputingSubjects => -0.5f,
        Clue.MatchShare => 0.4f,
        Clue.MatchVerbatimShare => 0.7f,
        Clue.MatchShortcut => -0.3f,
        Clue.MatchShortcutFitted => -0.4f,
        Clue.MatchShortcutInside => -0.6f,
        Clue.MatchPosterior => 0.25f,
        Clue.MatchOdds => -0.2f,
        Clue.MatchIsDrafted => 0.6f,
        Clue.MatchWords => 0.05f,
        Clue.MatchTrust => 0.4f,
        Clue.MatchIsCopy => 0.9f,
        Clue.MatchContext => -0.7f,
        _ => 0,
    };
}
