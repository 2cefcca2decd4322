namespace Firth.Lexicons.Ranking;

/// <summary>
/// Evidence, other than context, that two words translate each other. A cue must not let a seed's own entry speak for
/// it, or the ranker would learn to trust the cue more than it deserves for new words.
/// </summary>
internal interface ICue
{
    /// <summary>For each feature, its weight before training, in units of the feature's standard deviation.</summary>
    float[] PriorWeights { get; }

    /// <summary>Writes the features of a source and a target word id.</summary>
    void Describe(int source, int target, Span<float> features);
}

/// <summary>A cue that also finds candidates, which context alone might miss.</summary>
internal interface IProposingCue : ICue
{
    /// <summary>Sets each column's score for a source word id. Higher is better, and 0 is nothing.</summary>
    void Propose(int source, Span<float> scores);
}
