using Firth.Infrastructure;
using Firth.Storage;

namespace Firth.Senses.StandIns.Derivation;

/// <summary>
/// Tells names and other words that a translator would copy from those that need translating, by their letters: a logistic
/// regression over hashed letter n-grams, learned from the known words that are their own translation.
/// </summary>
internal sealed class CopyModel(FlatArray<float> weights)
{
    private const int LongestNgram = 4;
    private const int MostWeights = 1 << 16;
    private const int Passes = 2;
    private const float Rate = 0.03f;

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

        return new(weights);
    }

    public static CopyModel Read(Container file, string name) => new(file.Get<float>(name));

    public static float Probability(float logOdds) => 1 / (1 + MathF.Exp(-logOdds));

    public void Write(ContainerWriter file, string name) => file.Add(name, weights);

    public float LogOdds(string word) => LogOdds(word, weights.Span, new());

    private static float LogOdds(string word, ReadOnlySpan<float> weights, Arena<int> features)
    {
        features.Clear();
        float sum = 0;
        for (int start = -1; start <= word.Length; start++)
        {
            ulong hash = 0;
            for (int at = start; at < start + LongestNgram && at <= word.Length; at++)
            {
                hash = Hash.Extend(hash, (uint)at < (uint)word.Length ? word[at] : -1);
                sum += weights[features[features.Add(Hash.Bucket(hash, weights.Length))]];
            }
        }

        return sum;
    }
}
