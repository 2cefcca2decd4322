using Firth.Infrastructure;
using Firth.Rules.Extraction;
using Firth.Text;

namespace Firth.Rules.Training;

/// <summary>
/// The rules whose first source word has an id from <paramref name="FirstWord"/> to <paramref name="LastWord"/>. A shard
/// holds every occurrence of its source sides, so it is counted from the corpus alone, whatever becomes of the others.
/// </summary>
internal readonly record struct RuleShard(int FirstWord, int LastWord, int Tokens)
{
    private const int MostShards = 1024;

    /// <summary>Cuts the vocabulary into shards of about <paramref name="tokens"/> tokens. A frequent word may have more.</summary>
    public static RuleShard[] Plan(Corpus source, int tokens)
    {
        // Each shard scans the whole corpus for its words.
        tokens = Math.Max(tokens, source.TokenCount / MostShards);
        int[] counts = source.CountWords();
        List<RuleShard> shards = [];
        for (int word = 0; word < counts.Length;)
        {
            (int first, int sum) = (word, counts[word++]);
            while (word < counts.Length && sum + counts[word] <= tokens)
                sum += counts[word++];
            shards.Add(new(first, word - 1, sum));
        }

        return [.. shards];
    }

    /// <summary>
    /// The most tokens to count in one pass, so that the threads' workspaces hold <paramref name="allowed"/> between them even
    /// if they take the largest shards. What the smaller of those leave of an even share goes to the few huge ones.
    /// </summary>
    public static long TokensPerPass(RuleShard[] shards, int threads, long allowed)
    {
        int[] largest = [.. shards.Select(shard => shard.Tokens).Order().TakeLast(threads)];
        int fitted = 0;
        while (fitted < largest.Length - 1 && largest[fitted] <= allowed / (largest.Length - fitted))
            allowed -= largest[fitted++];
        return Math.Max(1, allowed / (largest.Length - fitted));
    }

    /// <summary>Lists where the shard's words occur, in the corpus's order.</summary>
    public void FindWords(AlignedCorpus corpus, Arena<(int Sentence, int Position)> into)
    {
        into.Clear();
        ReadOnlySpan<int> words = corpus.Source.Sentences.Items.Span;
        ReadOnlySpan<int> starts = corpus.Source.Sentences.Starts.Span;
        for (int token = 0, sentence = 0; words[token..].IndexOfAnyInRange(FirstWord, LastWord) is int skipped and >= 0; token++)
        {
            token += skipped;
            sentence += starts[sentence..].IndexOfAnyInRange(token + 1, int.MaxValue) - 1;
            if (Math.Max(corpus.Source[sentence].Length, corpus.Target[sentence].Length) <= Extent.MaxPosition)
                into.Add((sentence, token - starts[sentence]));
        }
    }
}
