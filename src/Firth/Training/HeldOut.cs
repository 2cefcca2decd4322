using Firth.Infrastructure;
using Firth.Memory.Indexing;
using Firth.Methods.Common;
using Firth.Text;

namespace Firth.Training;

/// <summary>
/// The pairs that a first model is built without, so that they are to it what new text will be to the finished one. A pair drawn from
/// the midst of a file leaves its terms and its near matches behind, so whole files are held out where there are enough.
/// </summary>
/// <param name="Removed">All of them, in order.</param>
/// <param name="Files">How many whole files they are, or 0.</param>
/// <param name="ForTuning">Those that the decoder would have to translate, each with a number that one document's share.</param>
/// <param name="ForCalibration">A fair sample, with exact matches too.</param>
internal sealed record HeldOut(int[] Removed, int Files, (int Pair, int Document)[] ForTuning, (int Pair, int Document)[] ForCalibration)
{
    private const int MostAtRandom = 1000, MostRepeated = 300, LongestTuned = 60;
    private const int FewestFromFiles = 300;

    // Time goes by words, so of short messages many more can be used than of sentences.
    private const int WordsFromFiles = 12_000, WordsForCalibration = 8_000;

    /// <param name="corpus">All the pairs.</param>
    /// <param name="files">The number of each pair's file, or nothing.</param>
    /// <param name="seed">For the draw.</param>
    public static HeldOut Choose(ParallelCorpus corpus, int[] files, int seed) => WholeFiles(corpus, files, seed) ?? AtRandom(corpus, seed);

    /// <summary>At least two files, each at most a tenth of the pairs and all at most a fifth.</summary>
    private static HeldOut? WholeFiles(ParallelCorpus corpus, int[] files, int seed)
    {
        int[][] all = [.. Enumerable.Range(0, files.Length).GroupBy(pair => files[pair], (_, pairs) => pairs.ToArray())];
        new SeededRandom(seed).Shuffle(all.AsSpan());
        List<int[]> chosen = [];
        (int pairs, int words) = (0, 0);
        foreach (int[] file in all.Where(file => file.Length <= corpus.Count / 10))
        {
            if (pairs + file.Length > corpus.Count / 5 || (words >= WordsFromFiles && chosen.Count >= CorpusIndex.FewestFiles))
                continue;
            chosen.Add(file);
            (pairs, words) = (pairs + file.Length, words + file.Sum(pair => corpus.Source[pair].Length));
        }

        int[] removed = [.. chosen.SelectMany(file => file).Order()], drawn = [.. removed];
        new SeededRandom(seed).Shuffle(drawn.AsSpan());
        HashSet<ulong> met = [.. Enumerable.Range(0, corpus.Count).Except(removed).Select(pair => Hash.Of(corpus.Source[pair]))];
        int[] fresh = [.. drawn.Where(pair => corpus.Source[pair].Length <= LongestTuned && met.Add(Hash.Of(corpus.Source[pair])))];
        return all.Length < CorpusIndex.FewestFiles || chosen.Count < 2 || fresh.Length < FewestFromFiles
            ? null
            : new(removed, chosen.Count, InFiles(Within(WordsFromFiles, fresh, corpus)),
                InFiles(Within(2 * WordsFromFiles, drawn, corpus)));

        (int, int)[] InFiles(IEnumerable<int> sample) => [.. sample.Select(pair => (pair, files[pair]))];
    }

    /// <summary>Up to a tenth of the pairs. None that is tuned on has a source or target that the rest of the corpus repeats.</summary>
    private static HeldOut AtRandom(ParallelCorpus corpus, int seed)
    {
        Func<int, bool> hasUniqueSource = UniqueIn(corpus.Source), hasUniqueTarget = UniqueIn(corpus.Target);
        int[] fresh = [.. Enumerable.Range(0, corpus.Count).Where(IsFresh)], others = [.. Enumerable.Range(0, corpus.Count).Except(fresh)];
        new SeededRandom(seed).Shuffle(fresh.AsSpan());
        new SeededRandom(seed).Shuffle(others.AsSpan());

        // The short and the repeated ones are only for calibration, in their share of the corpus.
        int count = Math.Min(fresh.Length, Math.Min(MostAtRandom, corpus.Count / 10));
        int[] rest =
            [.. others.Take((int)Math.Min(Math.Min(MostRepeated, count / 2), (long)count * others.Length / Math.Max(1, fresh.Length)))];
        int[] removed = [.. fresh.Take(count).Concat(rest).Order()], drawn = [.. removed];
        new SeededRandom(seed).Shuffle(drawn.AsSpan());
        return new(removed, 0, Alone(fresh.Take(count).Order()), Alone(Within(WordsForCalibration, drawn, corpus)));

        bool IsFresh(int pair) => corpus.Source[pair].Length is >= 3 and <= LongestTuned && hasUniqueSource(pair) && hasUniqueTarget(pair);

        static (int, int)[] Alone(IEnumerable<int> sample) => [.. sample.Select(pair => (pair, TuningSet.NoDocument))];
    }

    private static IEnumerable<int> Within(int words, int[] pairs, ParallelCorpus corpus) =>
        pairs.TakeWhile(pair => (words -= corpus.Source[pair].Length) >= 0).Order();

    private static Func<int, bool> UniqueIn(Corpus side)
    {
        var counts = Enumerable.Range(0, side.Count).CountBy(sentence => Hash.Of(side[sentence])).ToDictionary();
        return sentence => counts[Hash.Of(side[sentence])] == 1;
    }
}
