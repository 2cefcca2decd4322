using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Firth.Infrastructure;

namespace Firth.Alignment;

/// <summary>What a model believes about one pair. Every grid has a row for each source word, and words count from 1.</summary>
internal sealed class Posteriors
{
    private readonly Arena<(int Source, int Target)> _candidates = new();

    /// <summary>The chance that each target word comes from each source word. Row 0 is its chance to come from none.</summary>
    public Grid Forward { get; } = new();

    /// <summary>The chance that each source word comes from each target word. Column 0 is its chance to come from none.</summary>
    public Grid Reverse { get; } = new();

    /// <summary>The model's verdict on each link, from 0 to 1, which draws on both directions.</summary>
    public Grid Confidences { get; } = new();

    /// <summary>How well the two sentences translate each other, from 0 to 1.</summary>
    public float Score { get; set; }

    public int SourceLength => Forward.Rows;

    public int TargetLength => Forward.Columns;

    /// <summary>The few links that either direction gives a thought to, in order. Valid until the next call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<(int Source, int Target)> Candidates()
    {
        Lanes least = Vector256.Create(0.04f);
        _candidates.Clear();
        for (int source = 1; source <= SourceLength; source++)
        {
            Span<Lanes> forward = Forward.Vectors(source), reverse = Reverse.Vectors(source);
            for (int v = 0; v < forward.Length; v++)
            {
                uint found = Vector256.GreaterThanOrEqual(forward[v] + reverse[v], least).ExtractMostSignificantBits();
                for (found &= v == 0 ? ~1u : ~0u; found != 0; found &= found - 1)
                    _candidates.Add((source, (v * Lanes.Count) + BitOperations.TrailingZeroCount(found)));
            }
        }

        return _candidates.Span;
    }
}
