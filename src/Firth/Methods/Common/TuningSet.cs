using Firth.Infrastructure;
using Firth.Pipeline.Core;
using Firth.Storage;
using Firth.Text;

namespace Firth.Methods.Common;

/// <summary>Sentences that the model has not seen, each with the model words of its translation.</summary>
internal sealed class TuningSet
{
    // With fewer pairs, tuned weights are worse than the defaults as often as they are better.
    private const int Fewest = 100;
    private const int MostHeldOut = 1000;

    // Whether the sources are model words already, as those held out of the corpus are.
    private readonly bool _isPrepared;

    private TuningSet(IEnumerable<(string Source, string[] Reference)> pairs, ModelContents? reader)
    {
        _isPrepared = reader is null;
        TextPipeline text = reader?.Text ?? TextPipeline.Untrained(Tokenizer.Prepared);
        Pairs = [.. pairs
            .Select(pair => (Source: text.Prepare(pair.Source, reader?.SourceVocabulary), pair.Reference))
            .Where(pair => pair.Source.Words.Length is > 0 and <= Draft.LongestPiece && pair.Reference.Length > 0)];
    }

    public IReadOnlyList<(PreparedText Source, string[] Reference)> Pairs { get; }

    public static TuningSet From(IEnumerable<SentencePair> pairs, ModelContents model) =>
        new(pairs.Select(pair => (pair.Source, model.Text.Target.Words(pair.Target))), model);

    public static TuningSet From(ParallelCorpus corpus, IEnumerable<int> pairs)
    {
        return new(pairs.Select(pair => (string.Join(' ', Spell(corpus.Source, pair)), Spell(corpus.Target, pair))), reader: null);

        static string[] Spell(Corpus side, int sentence) => side.Vocabulary.Spell(side[sentence]);
    }

    public static TuningSet Read(Container file, ModelContents model)
    {
        Jagged<char> sources = Jagged<char>.Read(file, "sources"), references = Jagged<char>.Read(file, "references");
        return new(
            Enumerable.Range(0, sources.Count).Select(pair => (new string(sources[pair]), new string(references[pair]).Split(' '))),
            file.Get<bool>("is-prepared")[0] ? null : model);
    }

    public void Write(ContainerWriter file)
    {
        Jagged.OfStrings(Pairs.Select(pair => pair.Source.Text)).Write(file, "sources");
        Jagged.OfStrings(Pairs.Select(pair => string.Join(' ', pair.Reference))).Write(file, "references");
        file.Add<bool>("is-prepared", [_isPrepared]);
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
        {
            job.Note("Tuning is skipped and the default weights are kept: "
                + $"it needs {Fewest} pairs to tune on, and there are {Pairs.Count}.");
        }

        return Pairs.Count >= Fewest;
    }

    private static Func<int, bool> UniqueIn(Corpus side)
    {
        var counts = Enumerable.Range(0, side.Count).CountBy(sentence => Hash.Of(side[sentence])).ToDictionary();
        return sentence => counts[Hash.Of(side[sentence])] == 1;
    }
}
