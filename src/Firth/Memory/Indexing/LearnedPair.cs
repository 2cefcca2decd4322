using Firth.Learning;
using Firth.Text;

namespace Firth.Memory.Indexing;

/// <summary>A correction, or a finished translation of the document at hand, as linked words.</summary>
/// <param name="Correction">What the user gave.</param>
/// <param name="Source">Ids in <see cref="LearnedPairs.SourceWords"/>.</param>
/// <param name="Target">Ids in <see cref="LearnedPairs.TargetWords"/>.</param>
/// <param name="Links">Ordered by source and then by target.</param>
internal sealed record LearnedPair(Correction Correction, int[] Source, int[] Target, Link[] Links)
{
    /// <summary>The form in which its source is compared with others.</summary>
    public required string Key { get; init; }

    /// <summary>The hash by which its source is found.</summary>
    public required ulong Skeleton { get; init; }

    /// <summary>The hash of the words that the links were made for.</summary>
    public uint WordsHash { get; init; }

    /// <summary>How many pairs were learned at once, this one included.</summary>
    public int Batch { get; init; } = 1;

    /// <summary>Whether the model was trained on it since, and so has its words already.</summary>
    public bool IsAbsorbed { get; init; }

    /// <summary>Whether it says anything about other messages than its own.</summary>
    public bool Teaches => !IsAbsorbed && Correction.Scope is not { IsMessageOnly: true };

    /// <summary>What a later pair must share with it to take its place.</summary>
    public (string Key, string? Context, string? Project) Message => (Key, Correction.Context, Correction.Scope?.Project);
}
