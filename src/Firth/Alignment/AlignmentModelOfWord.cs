using System.Collections.Concurrent;
using Firth.Contexts;
using Firth.Infrastructure;
using Firth.Storage;
using Firth.Text;

namespace Firth.Alignment;

/// <summary>Finds the posteriors of one pair at a time. Each worker has its own.</summary>
internal interface IInference<TWord>
{
    /// <summary>Both sides have from 1 to <see cref="AlignmentModel.LongestSentence"/> words. The result is reused.</summary>
    Posteriors Run(ReadOnlySpan<TWord> source, ReadOnlySpan<TWord> target);
}

/// <summary>What all models share once they can describe a word and find a pair's posteriors.</summary>
/// <typeparam name="TWord">What the model needs to know of a word.</typeparam>
internal abstract class AlignmentModel<TWord> : AlignmentModel
    where TWord : struct
{
    private const int PairsPerTask = 256;

    // Not a bag: its items are held by their threads, and these lead back to the model, which would then never be collected.
    private readonly ConcurrentStack<PairLinker<TWord>> _idle = [];

    public override PairLinks Align(ReadOnlySpan<string> source, ReadOnlySpan<string> target, AlignmentSettings? settings = null)
    {
        PairLinker<TWord> linker = _idle.TryPop(out PairLinker<TWord>? idle) ? idle : new(CreateInference());
        linker.Clear();
        foreach (string word in source)
            linker.Source.Add(DescribeSource(word));
        foreach (string word in target)
            linker.Target.Add(DescribeTarget(word));
        float score = linker.Link(settings ?? AlignmentSettings.Default);
        var result = new PairLinks(linker.Links.ToArray(), linker.Confidences.ToArray(), score);
        _idle.Push(linker);
        return result;
    }

    public override Jagged<Link> Align(ParallelCorpus corpus, AlignmentSettings settings, Job job)
    {
        TWord[] sourceWords = Describe(corpus.Source.Vocabulary, DescribeSource);
        TWord[] targetWords = Describe(corpus.Target.Vocabulary, DescribeTarget);
        var tasks = new Link[(corpus.Count + PairsPerTask - 1) / PairsPerTask][];
        int[] starts = new int[corpus.Count + 1];
        job.For(tasks.Length, () => new PairLinker<TWord>(CreateInference()), (task, linker) =>
        {
            job.Report("Linking words", (double)task / tasks.Length);
            linker.Clear();
            for (int pair = task * PairsPerTask; pair < Math.Min(corpus.Count, (task + 1) * PairsPerTask); pair++)
            {
                int before = linker.Links.Count;
                Gather(corpus.Source[pair], sourceWords, linker.Source);
                Gather(corpus.Target[pair], targetWords, linker.Target);
                linker.Link(settings);
                starts[pair + 1] = linker.Links.Count - before;
            }

            tasks[task] = linker.Links.ToArray();
        });

        var links = new Link[ContextVectors.Accumulate(starts)];
        for (int task = 0; task < tasks.Length; task++)
            tasks[task].CopyTo(links, starts[task * PairsPerTask]);
        return new(links, starts);
    }

    /// <summary>The description of each word of a vocabulary, by id.</summary>
    internal static TWord[] Describe(Vocabulary words, Func<ReadOnlySpan<char>, TWord> describe)
    {
        var described = new TWord[words.Count];
        for (int word = Vocabulary.FirstWord; word < words.Count; word++)
            described[word] = describe(words.Spelling(word));
        return described;
    }

    /// <summary>Fills a buffer with the descriptions of a sentence's words.</summary>
    internal static Span<TWord> Gather(ReadOnlySpan<int> sentence, TWord[] described, Arena<TWord> buffer)
    {
        buffer.Clear();
        Span<TWord> words = buffer.Extend(sentence.Length);
        for (int position = 0; position < words.Length; position++)
            words[position] = described[sentence[position]];
        return words;
    }

    protected abstract TWord DescribeSource(ReadOnlySpan<char> word);

    protected abstract TWord DescribeTarget(ReadOnlySpan<char> word);

    protected abstract IInference<TWord> CreateInference();
}
