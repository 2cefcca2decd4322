using Firth.Numerics;

namespace Firth.Neural.Classifiers;

/// <summary>The shape of a <see cref="Network"/>. A reach is how many words it sees on each side.</summary>
internal sealed record NetworkSettings
{
    /// <summary>The number of hidden units: a multiple of <see cref="Dense.Block"/>.</summary>
    public required int Width { get; init; }

    public required int WordReach { get; init; }

    public required int ClassReach { get; init; }

    public required int EndingReach { get; init; }

    /// <summary>Whether it also sees the whole sentence, as a bag of words.</summary>
    public required bool SeesSentence { get; init; }

    /// <summary>How often a word must occur to have a row of its own at the centre of the window.</summary>
    public required int LeastCount { get; init; }

    public required float LearningRate { get; init; }
}
