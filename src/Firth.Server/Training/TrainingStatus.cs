using Firth.Server.Service;

namespace Firth.Server.Training;

internal enum TrainingPhase
{
    Idle,
    Reading,

    /// <summary>The files have been read, and wait for the word to train.</summary>
    Ready,
    Training,
    Done,
    Failed,
}

internal sealed record SamplePair(string Source, string Target);

/// <summary>All that the page shows of a training, so that a reload loses nothing.</summary>
internal sealed record TrainingStatus(TrainingPhase Phase)
{
    public string[] Files { get; init; } = [];

    public Language? Source { get; init; }

    public Language? Target { get; init; }

    public int Pairs { get; init; }

    /// <summary>Pairs from all through the text.</summary>
    public SamplePair[] Sample { get; init; } = [];

    /// <summary>Whether the workbench has trained a model for these languages before, whose place the new one takes.</summary>
    public bool Replaces { get; init; }

    public string[] Notes { get; init; } = [];

    public string[] Warnings { get; init; } = [];

    public string? Stage { get; init; }

    /// <summary>How much of the stage is done.</summary>
    public double Fraction { get; init; }

    public string? Error { get; init; }

    public string? ModelPath { get; init; }

    /// <summary>What to expect of the model, if there were enough pairs to hold some out.</summary>
    public string? Quality { get; init; }
}
