using Firth.Contexts;

namespace Firth.Lexicons.Ranking;

/// <summary>A word and its translation are about as frequent, and about as apt to come in bursts.</summary>
internal sealed class FrequencyCue(MonolingualText source, MonolingualText target) : ICue
{
    private readonly float _sizeRatio = MathF.Log((float)source.Words.TokenCount / target.Words.TokenCount);
    private readonly (float LogCount, float Burstiness)[] _source = Profile(source), _target = Profile(target);

    public float[] PriorWeights { get; } = [0, 0, -0.7f, 0, -0.2f];

    public void Describe(int source, int target, Span<float> features)
    {
        float ratio = _source[source].LogCount - _target[target].LogCount - _sizeRatio;
        features[0] = Math.Min(_source[source].LogCount, 6);
        features[1] = ratio;
        features[2] = Math.Abs(ratio);
        features[3] = Math.Min(_source[source].Burstiness, _target[target].Burstiness);
        features[4] = Math.Abs(_source[source].Burstiness - _target[target].Burstiness);
    }

    // Burstiness is residual IDF: in how many fewer documents a word occurs than if it were scattered at random.
    private static (float, float)[] Profile(MonolingualText text)
    {
        const int WordsPerDocument = 1000;
        float[] idf = Weighting.InverseDocumentFrequencies(text.Words, WordsPerDocument);
        double documents = Math.Ceiling((double)text.Words.TokenCount / WordsPerDocument);
        return [.. text.Counts.Select((count, word) =>
            (MathF.Log(count), idf[word] + (float)Math.Log(1 - Math.Exp(-count / documents))))];
    }
}
