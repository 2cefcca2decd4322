using Firth.Methods.StandIns.Choosing;
using Firth.Storage;

namespace Firth.Methods.StandIns.Published;

/// <summary>Judges how well known words would play an unknown word's role.</summary>
internal interface IRoleModel
{
    /// <summary>One score for each candidate. Higher is better, and negative infinity rules a candidate out.</summary>
    float[] Score(UnknownWord word, ReadOnlySpan<int> candidates);

    void Write(ContainerWriter file, string name);
}
