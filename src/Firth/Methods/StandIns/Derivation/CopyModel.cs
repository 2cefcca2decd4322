using Firth.Infrastructure;
using Firth.Storage;

namespace Firth.Methods.StandIns.Derivation;

/// <summary>
/// Tells names and other words that a translator would copy from those that need translating, by their letters: a logistic
/// regression over hashed letter n-grams, learned from the known words that are their own translation.
/// </summary>
/// <param name="weights">The weights.</param>
/// <param name="capitalLogOdds">What a capital in mid-sentence adds.</param>
internal sealed class CopyModel(FlatArray<float> weights, float capitalLogOdds)
{
    private const int LongestNgram = 4;
    private const int MostWeights = 1 << 16;
    private const int Passes = 2;
    private const float Rate = 0.03f;

    // The letters can outweigh a capital, as they must for German nouns. But in a corpus with few names all letters speak
    // against copying, so a capital always lifts an average word by this margin above even odds.
    private const float LeastCapitalLogOdds = 4;
    private const float CapitalMargin = 2;

    public static CopyModel Train(IReadOnlyList<(string Source, string Target)> pairs)
    {
        float[] weights = new float[Math.Min(MostWeights, 16 * (pairs.Count + 1))];
        var features = new Arena<int>();
        for (int pass = 1; pass <= Passes; pass++)
        {
            foreach ((string source, string target) in pairs)
            {
                float error = (source == target ? 1 : 0) - Probability(LogOdds(source, weights, features));
                foreach (int feature in features.Span)
                    weights[feature] += Rate / pass * error;
            }
        }

        int copied = pairs.Count(pair => pair.Source == pair.Target);
        float averageLogOdds = MathF.Log((copied + 1f) / (pairs.Count - copied + 1));
        return new(weights, Math.Max(LeastCapitalLogOdds, CapitalMargin - averageLogOdds));
    }

    public static CopyModel Read(Container file, string name) =>
        new(file.Get<float>($"{name}/weights"), file.Get<float>($"{name}/capital")[0]);

    public void Write(ContainerWriter file, string name)
    {
        file.Add($"{name}/weights", weights);
        file.Add<float>($"{name}/capital", [capitalLogOdds]);
    }

    public bool IsCopied(string word, bool hasCapital) =>
        LogOdds(word, weights.Span, features: null) + (hasCapital ? capitalLogOdds : 0) > 0;

    private static float Probability(float logOdds) => 1 / (1 + MathF.Exp(-logOdds));

    private static float LogOdds(string word, ReadOnlySpan<float> weights, Arena<int>? features)
    {
        features?.Clear();
        float sum = 0;
        for (int start = -1; start <= word.Length; start++)
        {
            ulong hash = 0;
            for (int at = start; at < start + LongestNgram && at <= word.Length; at++)
            {
                hash = Hash.Extend(hash, (uint)at < (uint)word.Length ? word[at] : -1);
                int feature = Hash.Bucket(hash, weights.Length);
                sum += weights[feature];
                features?.Add(feature);
            }
        }

        return sum;
    }
}
