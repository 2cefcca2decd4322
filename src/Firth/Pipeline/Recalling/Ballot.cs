using Firth.Memory;
using Firth.Memory.Indexing;
using Firth.Messages;
using Firth.Text;

namespace Firth.Pipeline.Recalling;

/// <summary>The pairs of a memory that have one text's words, and the order in which their translations are trusted.</summary>
internal sealed class Ballot
{
    // What a pair lends to a translation that has the same words but other marks, or whose source has.
    private const float ShareOfKin = 0.3f;

    private readonly TranslationMemory _memory;
    private readonly Segment _wanted;

    public Ballot(TranslationMemory memory, Segment wanted, Dialect dialect)
    {
        (_memory, _wanted) = (memory, wanted);

        // A file's flags may show codes that the memory, which has no flags, was not indexed by.
        ulong[] skeletons = [.. new[] { Skeleton.HashOf(wanted), Skeleton.HashOf(wanted.Text) }.Distinct()];
        Dictionary<string, string> wordings = [];
        Votes = [.. skeletons.SelectMany(memory.WithSkeleton).Where(memory.IsCurrent).Select(entry =>
        {
            SentencePair text = entry.Text;
            if (!wordings.TryGetValue(text.Target, out string? wording))
                wordings[text.Target] = wording = Skeleton.Of(Dialect.Plain.Read(new(text.Target)));
            bool isVerbatim = IsVerbatim(text.Source, wanted);
            bool isOwn = entry.Learned is not null && (isVerbatim || Skeleton.HaveOneShortcut(dialect.Read(new(text.Source)), wanted));
            return new Vote(entry, text, wording, isVerbatim, isOwn, memory.Trust(entry));
        })];
    }

    /// <summary>Newest first.</summary>
    public Vote[] Votes { get; }

    public static bool IsVerbatim(string source, Segment wanted) =>
        !wanted.Codes.Any(code => code.IsNative) && source == PairReader.KeyOfText(wanted.Text);

    /// <summary>
    /// One vote for each distinct pair, best first. A correction of the very message decides, and after it the document's own
    /// translation. Then come the same context, the very same text, the most trusted votes, the latest date and the last pair.
    /// </summary>
    public IEnumerable<Vote> Ranked()
    {
        var byWording = Votes.AggregateBy(vote => vote.Wording, 0f, (sum, vote) => sum + vote.Trust).ToDictionary();
        return Votes.GroupBy(vote => (vote.Text, Context: vote.Text.Context == _wanted.Context, Learned: vote.IsOwn ? vote.Entry : default))
            .OrderByDescending(alike => (
                Authority(alike.First()),
                alike.Key.Context && _wanted.Context is not null,
                alike.First().IsVerbatim,
                alike.Key.Context,
                alike.First().IsOwn ? 0 : alike.Sum(vote => vote.Trust) + (ShareOfKin * byWording[alike.First().Wording]),
                alike.Max(vote => vote.Text.Date)))
            .Select(alike => alike.First());
    }

    /// <summary>2 for a correction of the very message, 1 for the document's own translation of it, and otherwise 0.</summary>
    public int Authority(Vote vote) =>
        !vote.IsOwn
            || (vote.Text.Context is not null && _wanted.Context is not null && vote.Text.Context != _wanted.Context && HasOwnContext)
            ? 0
            : vote.Entry.Store == _memory.Corrections ? 2 : 1;

    private bool HasOwnContext => Array.Exists(Votes, vote => vote.Text.Context == _wanted.Context);
}

/// <summary>One pair of a <see cref="Ballot"/>.</summary>
/// <param name="Entry">The pair.</param>
/// <param name="Text">As it was written.</param>
/// <param name="Wording">Its target's <see cref="Skeleton"/>.</param>
/// <param name="IsVerbatim">Whether its source is the wanted text, sign for sign.</param>
/// <param name="IsOwn">Whether it was learned after training, for a source that differs at most in its codes.</param>
/// <param name="Trust">How much it counts.</param>
internal sealed record Vote(Entry Entry, SentencePair Text, string Wording, bool IsVerbatim, bool IsOwn, float Trust);
