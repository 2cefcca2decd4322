using Firth.Learning;
using Firth.Text;

namespace Firth.Memory.Journaling;

/// <summary>One event in a <see cref="Journal"/>.</summary>
internal abstract record JournalRecord
{
    /// <summary>The correction that it concerns.</summary>
    public abstract long Id { get; }
}

/// <summary>A correction, with the links that were found for the words of this <see cref="TokenPair.WordsHash"/>.</summary>
internal sealed record Learned(Correction Correction, uint WordsHash, Link[] Links) : JournalRecord
{
    public override long Id => Correction.Id;

    /// <summary>How many pairs were learned at once, this one included.</summary>
    public int Batch { get; init; } = 1;

    public bool Fits(TokenPair pair) =>
        WordsHash == pair.WordsHash && Links.All(link => link.Source < pair.Source.Length && link.Target < pair.Target.Length);
}

internal sealed record Withdrawn(long CorrectionId, DateTimeOffset Time) : JournalRecord
{
    public override long Id => CorrectionId;
}

/// <summary>What a journal has gained since it was last read.</summary>
/// <param name="Records">The new records, in order.</param>
/// <param name="StartsAfresh">Whether the file was replaced or removed, so that the records read before no longer count.</param>
internal readonly record struct JournalNews(IReadOnlyList<JournalRecord> Records, bool StartsAfresh = false);
