using Firth.Formats;
using Firth.Infrastructure;
using Firth.Text;

namespace Firth.Alignment;

/// <summary>Turns a user's pairs and dictionary into what <see cref="AlignmentModel"/> learns from.</summary>
internal static class AlignerCorpus
{
    private const int PairsPerChunk = 256, ChunksPerBatch = 16;

    /// <summary>An entry with more pairs of words than this says too little about any one of them.</summary>
    private const int LargestEntry = 4;

    /// <summary>Reads the pairs once. Every pair keeps its place, those with an empty side included.</summary>
    public static (ParallelCorpus Corpus, Tokenizers Tokenizers) Read(IEnumerable<SentencePair> pairs, Tokenizer tokenizer, Job job)
    {
        job.Report("Reading");
        Corpus.Builder[] sides = [new(), new()];
        var tokenizers = new Tokenizers(tokenizer);
        TokenBuffer[] buffers = [];
        foreach (SentencePair[][] batch in pairs.Chunk(PairsPerChunk).Chunk(ChunksPerBatch))
        {
            if (buffers is [])
            {
                tokenizers = Tokenizers.Learn(tokenizer, [.. batch.SelectMany(chunk => chunk)]);
                buffers = [.. batch.SelectMany(_ => (TokenBuffer[])[new(tokenizers.Source), new(tokenizers.Target)])];
            }

            job.For(2 * batch.Length, task =>
            {
                buffers[task].Clear();
                foreach (SentencePair pair in batch[task / 2])
                    buffers[task].Add(task % 2 == 0 ? pair.Source : pair.Target);
            });
            job.For(2, side =>
            {
                for (int task = side; task < 2 * batch.Length; task += 2)
                    buffers[task].AddTo(sides[side]);
            });
        }

        return (new(sides[0].Build(), sides[1].Build()), tokenizers);
    }

    /// <summary>Says how many pairs will be learnt from, and why the others will not.</summary>
    public static void Account(ParallelCorpus corpus, Job job)
    {
        int usable = Enumerable.Range(0, corpus.Count).Count(pair => AlignmentModel.LearnsFrom(corpus, pair));
        int empty = Enumerable.Range(0, corpus.Count).Count(pair => corpus.Source[pair].IsEmpty || corpus.Target[pair].IsEmpty);
        int tooLong = corpus.Count - usable - empty;
        if (usable == 0 && tooLong == 0)
            job.Warn("There is nothing to learn from: no pair has words on both sides.");
        else if (usable == 0)
            job.Warn("Every pair is too long to learn from, so links follow spelling and order alone. Give one sentence to a line.");
        else
            job.Note(FormattableString.Invariant($"Learning from {usable:N0} pairs."));
        if (empty > 0)
            job.Note(FormattableString.Invariant($"Pairs left out for an empty side, which get no links: {empty:N0}."));
        if (tooLong > 0)
        {
            const int Longest = AlignmentModel.LongestSentence;
            job.Note(FormattableString.Invariant(
                $"Pairs left out for a side of more than {Longest} words, which are linked in pieces: {tooLong:N0}."));
        }
    }

    /// <summary>
    /// The dictionary as priors, and the corpus with the dictionary's words added to its vocabularies. An entry's words need not
    /// occur: they still speak for others with the same stem, and for text that is aligned later.
    /// </summary>
    public static (ParallelCorpus Corpus, PriorPair[] Priors) WithDictionary(
        ParallelCorpus corpus, IEnumerable<DictionaryEntry> dictionary, Tokenizers tokenizers)
    {
        Vocabulary.Builder sourceWords = new(corpus.Source.Vocabulary), targetWords = new(corpus.Target.Vocabulary);
        List<PriorPair> priors = [];
        foreach (DictionaryEntry entry in dictionary)
        {
            Token[] source = tokenizers.Source.Tokenize(entry.Source), target = tokenizers.Target.Tokenize(entry.Target);
            int size = source.Length * target.Length;
            if (size > LargestEntry)
                continue;
            foreach (Token word in source)
            {
                foreach (Token other in target)
                    priors.Add(new(sourceWords.Add(word.Word), targetWords.Add(other.Word), 1f / size));
            }
        }

        var extended = new ParallelCorpus(
            new(sourceWords.Build(), corpus.Source.Sentences), new(targetWords.Build(), corpus.Target.Sentences));
        return (extended, [.. priors.Distinct()]);
    }
}
