using Firth.Formats;
using Firth.Infrastructure;

namespace Firth.Syntax;

/// <summary>A training sentence. Its words form a tree with one root.</summary>
internal sealed class GoldSentence(ConlluWord[] words)
{
    public ConlluWord[] Words { get; } = words;

    public Spelling[] Spellings { get; } = Spelling.Of([.. words.Select(word => word.Form)]);

    /// <summary>The head of each position, counted from 1 as in CoNLL-U.</summary>
    public int[] Heads { get; } = [0, .. words.Select(word => word.Head)];
}

/// <summary>
/// The training sentences, each in two forms, as the treebank has it and in its <see cref="PlainForm"/>. One model learns both.
/// </summary>
internal sealed class Treebank
{
    public const string UnspecifiedRelation = "dep";

    private const float PlainShare = 0.3f;

    public Treebank(IEnumerable<ConlluSentence> sentences)
    {
        List<GoldSentence> examples = [];
        foreach (ConlluSentence sentence in sentences)
        {
            ConlluWord[] words = WithOneRoot(sentence.Words);
            examples.Add(new(words));

            // Prepared text may keep "don't" whole, so some plain forms do too.
            bool splitsContractions = examples.Count / 2 % 3 != 2;
            examples.Add(new(PlainForm.Of(sentence with { Words = words }, splitsContractions)));
            WordCount += words.Length;
        }

        Examples = examples;
    }

    /// <summary>Sentence i is at 2i, and its plain form at 2i + 1.</summary>
    public IReadOnlyList<GoldSentence> Examples { get; }

    public int SentenceCount => Examples.Count / 2;

    public long WordCount { get; }

    /// <summary>The words as the treebank has them.</summary>
    public IEnumerable<ConlluWord> Words => Examples.Where((_, index) => index % 2 == 0).SelectMany(example => example.Words);

    /// <summary>Which of so many runs of sentences holds an example. Runs keep documents, and so their rare words, together.</summary>
    public int FoldOf(int example, int folds) => (int)((long)(example / 2) * folds / SentenceCount);

    /// <summary>The examples to learn from, in order: each pass has every sentence once, shuffled, in one of its forms.</summary>
    public IEnumerable<int> Schedule(int passes, Job job, string? stage = null)
    {
        var random = new SeededRandom(job.Seed);
        int[] order = [.. Enumerable.Range(0, SentenceCount)];
        for (int pass = 0; pass < passes; pass++)
        {
            if (stage is not null)
                job.Report(stage, (double)pass / passes);
            random.Shuffle(order.AsSpan());
            foreach (int sentence in order)
            {
                job.Cancellation.ThrowIfCancellationRequested();
                yield return (2 * sentence) + (random.NextSingle() < PlainShare ? 1 : 0);
            }
        }
    }

    private static ConlluWord[] WithOneRoot(IReadOnlyList<ConlluWord> words)
    {
        int root = words.Index().First(word => word.Item.Head == 0).Index;
        return [.. words.Select((word, index) =>
            word.Head == 0 && index != root ? word with { Head = root + 1, Relation = UnspecifiedRelation } : word)];
    }
}
