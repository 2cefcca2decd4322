using Firth.Infrastructure;
using Firth.Text;

namespace Firth.Engine.Training;

/// <summary>Sentences that the model has not seen, each with the model words of its translation.</summary>
internal sealed class TuningSet
{
    // With fewer pairs, tuned weights are worse than the defaults as often as they are better.
    private const int Fewest = 100;
    private const int MostHeldOut = 1000;

    private TuningSet(IEnumerable<(PreparedText Source, string[] Reference)> pairs) =>
        Pairs = [.. pairs.Where(pair => pair.Source.Words.Length is > 0 and <= Translating.Draft.LongestPiece && pair.Reference.Length > 0)];

    public IReadOnlyList<(PreparedText Source, string[] Reference)> Pairs { get; }

    public static TuningSet From(IEnumerable<SentencePair> pairs, ModelContents model) =>
        new(pairs.Select(pair => (model.Text.Prepare(pair.Source, model.SourceVocabulary), model.Text.Words(pair.Target))));

    public static TuningSet From(ParallelCorpus corpus, IEnumerable<int> pairs)
    {
        var asTokens = TextPipeline.Untrained(Tokenizer.Prepared);
        return new(pairs.Select(pair => (asTokens.Prepare(string.Join(' ', Spell(corpus.Source, pair))), Spell(corpus.Target, pair))));

        static string[] Spell(Corpus side, int sentence) => Array.ConvertAll(side[sentence].ToArray(), word => side.Vocabulary[word]);
    }

    /// <summary>Up to a tenth of the pairs, at random, and none whose source or target the rest of the corpus repeats.</summary>
    public static int[] ChoosePairs(ParallelCorpus corpus, int seed)
    {
        Func<int, bool> hasUniqueSource = UniqueIn(corpus.Source), hasUniqueTarget = UniqueIn(corpus.Target);
        int[] eligible = [.. Enumerable.Range(0, corpus.Count)
            .Where(pair => corpus.Source[pair].Length is >= 3 and <= 60 && hasUniqueSource(pair) && hasUniqueTarget(pair))];
        new SeededRandom(seed).Shuffle(eligible.AsSpan());
        return [.. eligible.Take(Math.Min(MostHeldOut, corpus.Count / 10)).Order()];
    }

    /// <summary>Whether there is enough to tune on. If not, tells the user.</summary>
    public bool IsEnough(Job job)
    {
        if (Pairs.Count < Fewest)
            job.Note($"Tuning is skipped and the default weights are kept: it needs {Fewest} pairs to tune on, and there are {Pairs.Count}.");
        return Pairs.Count >= Fewest;
    }

    private static Func<int, bool> UniqueIn(Corpus side)
    {
        var counts = Enumerable.Range(0, side.Count).CountBy(sentence => Hash.Of(side[sentence])).ToDictionary();
        return sentence => counts[Hash.Of(side[sentence])] == 1;
    }
}
