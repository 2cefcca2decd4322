using System.Runtime.CompilerServices;

namespace Firth.Alignment.Joint;

/// <summary>The ways in which the two directions can agree on a link. Words count from 1.</summary>
internal readonly ref struct Agreement(Posteriors posteriors, ReadOnlySpan<Word> sourceWords, ReadOnlySpan<Word> targetWords)
{
    /// <summary>What the lesser kinds of agreement count for in training.</summary>
    private const float PartialWeight = 0.3f;

    /// <summary>A confidence is mostly the directions' geometric mean, and partly their arithmetic one.</summary>
    private const float GeometricShare = 0.7f;

    /// <summary>What near agreement adds to a confidence.</summary>
    private const float NearBonus = 0.4f;

    private readonly Grid _forward = posteriors.Forward, _reverse = posteriors.Reverse;
    private readonly ReadOnlySpan<Word> _source = sourceWords, _target = targetWords;

    /// <summary>The chance that both directions make the link.</summary>
    public float Full(int source, int target) => _forward[source, target] * _reverse[source, target];

    /// <summary>How much the link adds to the counts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float TrainingWeight(int source, int target) =>
        Full(source, target) + (PartialWeight * (Near(source, target) + Unopposed(source, target)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float Confidence(int source, int target)
    {
        float mean = (_forward[source, target] + _reverse[source, target]) / 2;
        return Math.Min(1, float.Lerp(mean, MathF.Sqrt(Full(source, target)), GeometricShare) + (NearBonus * Near(source, target)));
    }

    // One direction makes the link and the other makes the link beside it. That is as near as they can come when one word
    // stands for two, since each gives a word only one partner. But an article belongs to what follows it, so it does not join
    // the content word's partner that happens to stand before it.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private float Near(int source, int target)
    {
        float sourceLean = _source[source - 1].Habits.Lean, targetLean = _target[target - 1].Habits.Lean;
        float left = target > 1 ? _reverse[source, target - 1] * (1 - (targetLean * (1 - sourceLean))) : 0;
        float above = source > 1 ? _forward[source - 1, target] * (1 - (sourceLean * (1 - targetLean))) : 0;
        float right = target < _target.Length ? _reverse[source, target + 1] : 0;
        float below = source < _source.Length ? _forward[source + 1, target] : 0;
        return (_forward[source, target] * (left + right)) + (_reverse[source, target] * (above + below));
    }

    // One direction makes the link, and the other has no partner at all for an uncommon word. Without this, a rare word could
    // never become a translation of a common one whose translations are already settled.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private float Unopposed(int source, int target) =>
        (_source[source - 1].Habits.IsCommon ? 0 : _forward[source, target] * _reverse[source, 0])
        + (_target[target - 1].Habits.IsCommon ? 0 : _reverse[source, target] * _forward[0, target]);
}
