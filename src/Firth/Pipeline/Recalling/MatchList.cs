using Firth.Engine;
using Firth.Memory;
using Firth.Memory.Indexing;
using Firth.Memory.Matching;
using Firth.Text;

namespace Firth.Pipeline.Recalling;

/// <summary>Lists the pairs of a memory that are most like a text, as users see them: by whole words, as they were written.</summary>
internal sealed class MatchList(TextPipeline text, PairReader reader, TranslationMemory memory)
{
    private const int Shown = 3;
    private const int LeastPercent = 50;

    /// <param name="typed">The text as it was given.</param>
    /// <param name="source">The same, as it was read.</param>
    /// <param name="taken">The pair whose translation was taken, which comes first.</param>
    public MemoryMatch[] For(string typed, PreparedText source, Entry? taken)
    {
        IEnumerable<Entry> near = memory.Nearest(memory.SourceWords.FindAll(source.Words), LeastPercent / 100f, memory.Stores)
            .Select(match => match.Entry);
        Token[] words = text.Source.Tokenize(typed);
        return [.. (taken is { } first ? near.Prepend(first) : near).Take(4 * Shown)
            .Select(entry => (Entry: entry, entry.Text)).DistinctBy(one => one.Text).Take(Shown + 1)
            .Select(one => (one.Entry, Match: Compare(typed, words, one.Entry, one.Text)))
            .Where(one => one.Match.Percent >= LeastPercent)
            .OrderByDescending(one => (one.Entry == taken, one.Match.Percent)).Take(Shown).Select(one => Counted(one.Match))];
    }

    private MemoryMatch Compare(string typed, Token[] words, Entry entry, SentencePair pair)
    {
        Token[] others = text.Source.Tokenize(pair.Source);
        WordEdits edits = WordEdits.Between<string>(Array.ConvertAll(words, Form), Array.ConvertAll(others, Form));

        // Case and the names of variables cost only the last point, but they are shown.
        WordEdits shown = edits with
        {
            Partners = [.. edits.Partners.Select((partner, position) =>
                partner >= 0 && Written(typed, words[position]) == Written(pair.Source, others[partner]) ? partner : -1)],
        };
        return new()
        {
            Source = pair.Source,
            Target = pair.Target,
            Percent = reader.KeyOf(typed) == reader.KeyOf(pair.Source) ? 100 : edits.Percent,
            Differences = [.. shown.Differences().Select(difference =>
            {
                (Range here, Range there) = (Place(words, difference.Words), Place(others, difference.OtherWords));
                return new MatchDifference
                {
                    Text = typed[here],
                    Start = here.Start.Value,
                    MatchText = pair.Source[there],
                    MatchStart = there.Start.Value,
                };
            })],
            File = pair.File,
            Context = pair.Context,
            Date = pair.Date,
            CorrectionId = memory.CorrectionOf(entry)?.Id,
        };

        static string Form(Token token) => token.Word;

        static string Written(string whole, Token token) => whole[token.Start..token.End];
    }

    /// <summary>An empty run lies at the end of the word before it.</summary>
    private static Range Place(Token[] words, Range run) => words[run] switch
    {
        [] => run.Start.Value == 0 ? 0..0 : words[run.Start.Value - 1].End..words[run.Start.Value - 1].End,
        var inside => inside[0].Start..inside[^1].End,
    };

    private MemoryMatch Counted(MemoryMatch match)
    {
        string[] targets = [.. memory.WithSkeleton(Skeleton.HashOf(match.Source))
            .Where(entry => memory.IsCurrent(entry) && entry.Learned is not { IsAbsorbed: true })
            .Select(entry => entry.Text).Where(pair => pair.Source == match.Source).Select(pair => pair.Target)];
        int seen = targets.Count(target => target == match.Target);
        return match with { Seen = Math.Max(1, seen), Disputed = targets.Length - seen };
    }
}
