using Firth.Infrastructure;
using Firth.Storage;
using Firth.Text;
using Firth.Text.Scanning;

namespace Firth.Glossaries;

/// <summary>
/// One language's text with its syllables joined into words. The tokens of Thai, Lao, Khmer and Burmese are syllables, which serve a
/// translator's phrases well; but a term must start and end where a word does, and only a word can be a function word.
/// </summary>
/// <param name="Words">The text.</param>
/// <param name="Starts">For each sentence, the token that each word starts at, and then the number of tokens. Null if each is one.</param>
internal sealed record JoinedText(Corpus Words, Jagged<int>? Starts = null)
{
    /// <summary>Words are learned from about this many tokens of a longer text.</summary>
    private const int SampledTokens = 2_000_000;

    /// <param name="text">The text as tokens.</param>
    /// <param name="touches">For a sentence, whether each token was typed with no space of any width before it.</param>
    /// <param name="job">Threads and cancellation.</param>
    public static JoinedText Of(Corpus text, Func<int, bool[]> touches, Job job)
    {
        bool[] isSyllable =
            [.. Enumerable.Range(0, text.Vocabulary.Count).Select(token => Characters.IsThaiLike(text.Vocabulary.Spelling(token)))];
        if (!isSyllable.Contains(true))
            return new(text);

        var runs = new List<Range>[text.Count];
        job.For(text.Count, sentence => runs[sentence] = Runs(text[sentence], isSyllable, touches(sentence)));
        int step = 1 + (text.TokenCount / SampledTokens);
        IEnumerable<int> sample = Enumerable.Range(0, text.Count).Where(sentence => sentence % step == 0);
        var lexicon = new SyllableLexicon(
            [.. sample.SelectMany(sentence => runs[sentence].Select(run => text[sentence][run].ToArray()))],
            syllable => text.Vocabulary.Spelling(syllable).Length > 1, job);

        int[][] starts = new int[text.Count][];
        job.For(text.Count, sentence => starts[sentence] = WordStarts(text[sentence], runs[sentence], lexicon));
        IEnumerable<IEnumerable<string>> words = starts.Select((bounds, sentence) =>
            bounds.Zip(bounds.Skip(1), (start, end) => string.Concat(text.Vocabulary.Spell(text[sentence][start..end]))));
        return new(Corpus.FromWords(words, text.Vocabulary), Jagged.Of(starts));
    }

    /// <summary>
    /// The links between words. A syllable is often linked by chance, so two words are linked only if neither has over twice as many
    /// links to another word.
    /// </summary>
    public static AlignedCorpus Link(JoinedText source, JoinedText target, Jagged<Link> links)
    {
        if (source.Starts is null && target.Starts is null)
            return new(source.Words, target.Words, links);
        return new(source.Words, target.Words, Jagged.Of(Enumerable.Range(0, links.Count).Select(Between)));

        Link[] Between(int pair)
        {
            Dictionary<Link, int> votes = links[pair].ToArray()
                .CountBy(link => new Link(source.WordAt(pair, link.Source), target.WordAt(pair, link.Target))).ToDictionary();
            ILookup<int, int> ofSource = votes.ToLookup(vote => vote.Key.Source, vote => vote.Value);
            ILookup<int, int> ofTarget = votes.ToLookup(vote => vote.Key.Target, vote => vote.Value);
            return
            [
                .. votes.Keys.Where(link => 2 * votes[link] >= Math.Max(ofSource[link.Source].Max(), ofTarget[link.Target].Max()))
                    .OrderBy(link => (link.Source, link.Target)),
            ];
        }
    }

    /// <summary>The tokens that some words of a sentence are made of.</summary>
    public Range TokensOf(int sentence, Range words) =>
        Starts is null ? words : Starts[sentence][words.Start]..Starts[sentence][words.End];

    private static List<Range> Runs(ReadOnlySpan<int> tokens, bool[] isSyllable, bool[] touches)
    {
        List<Range> runs = [];
        for (int index = 0; index < tokens.Length; index++)
        {
            if (!isSyllable[tokens[index]])
                continue;
            if (index > 0 && isSyllable[tokens[index - 1]] && touches[index])
                runs[^1] = runs[^1].Start..(index + 1);
            else
                runs.Add(index..(index + 1));
        }

        return runs;
    }

    private static int[] WordStarts(ReadOnlySpan<int> tokens, List<Range> runs, SyllableLexicon lexicon)
    {
        bool[] isInside = new bool[tokens.Length + 1];
        foreach (Range run in runs)
        {
            foreach (Range word in lexicon.Segment(tokens[run].ToArray()))
                isInside.AsSpan(run)[word][1..].Fill(true);
        }

        return [.. Enumerable.Range(0, isInside.Length).Where(token => !isInside[token])];
    }

    private int WordAt(int sentence, int token) =>
        Starts is null ? token : Starts[sentence].BinarySearch(token) is var found && found >= 0 ? found : ~found - 1;
}
