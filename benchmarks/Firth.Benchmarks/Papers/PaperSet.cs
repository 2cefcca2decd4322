using System.Text.RegularExpressions;
using Firth.Engine;
using Firth.Input;
using Firth.Pipeline.Core;
using Firth.Text;
using Firth.Text.Scanning;

namespace Firth.Benchmarks.Papers;

/// <summary>A training corpus and WMT's news sets, all split into words in one way, as the papers' texts were.</summary>
/// <param name="Corpus">What is trained on.</param>
/// <param name="Tuning">For each seed, the pairs to tune on.</param>
/// <param name="Development">The pairs on which defaults are chosen.</param>
/// <param name="Test">The pairs that are only ever scored.</param>
internal sealed partial record PaperSet(PublicCorpus Corpus, SentencePair[][] Tuning, SentencePair[] Development, SentencePair[] Test)
{
    private const int SpanishTuningPairs = 700, ChineseTuningPairs = 600;

    public IEnumerable<SentencePair> TrainingPairs => Corpus.TrainingPairs.Select(Split);

    public TrainingOptions Options => Corpus.Options with { Tokenized = true, Tune = false };

    public SentencePair[] AllButTraining => [.. Tuning.SelectMany(pairs => pairs).Concat(Development).Concat(Test).Distinct()];

    /// <summary>Each seed has its own part of newstest2012, the rest is for development, and newstest2013 is the test.</summary>
    public static PaperSet Spanish(PublicCorpus news)
    {
        SentencePair[] pairs = Usable(news.Pairs("newstest2012")).Shuffled();
        int tuned = Draws.Seeds.Length * SpanishTuningPairs;
        return new(news, [.. pairs[..tuned].Chunk(SpanishTuningPairs)], pairs[tuned..], Usable(news.Pairs("newstest2013")));
    }

    /// <summary>WMT22 has two references. Each seed draws from one part of it, and the rest is the test.</summary>
    public static PaperSet Chinese(PublicCorpus examples)
    {
        IEnumerable<string> second = TextFile.ReadLines(examples.PathOf("wmt22", "en.ref2"));
        SentencePair[] pairs =
            Usable(examples.Pairs("wmt22").Zip(second, (pair, other) => pair with { OtherTargets = [other] })).Shuffled();
        SentencePair[] development = pairs[..ChineseTuningPairs];
        return new(examples, Array.ConvertAll(Draws.Seeds, development.ThreeQuarters), development, pairs[ChineseTuningPairs..]);
    }

    private static SentencePair[] Usable(IEnumerable<SentencePair> pairs) =>
        [.. pairs.Select(Split).Where(pair => pair is { Source: not "", Target: not "" } && pair.Source.Count(' ') < Draft.LongestPiece)];

    private static SentencePair Split(SentencePair pair) =>
        new(Split(pair.Source), Split(pair.Target)) { OtherTargets = pair.OtherTargets?.Select(Split).ToArray() };

    // Unlike Firth's own reader, this guesses at new Chinese words, so that a name is one unknown word and not known characters.
    private static string Split(string line) => string.Join(' ', HanRun().Split(LooseClitic().Replace(line, "'"))
        .SelectMany(run => run is [var first, ..] && HanSegmenter.Covers(first)
            ? Cut(run, HanSegmenter.WordLengths(run, guessesWords: true))
            : Tokenizer.Standard.Tokenize(run).Select(token => run[token.Start..token.End])));

    private static IEnumerable<string> Cut(string run, IEnumerable<int> lengths)
    {
        int start = 0;
        foreach (int length in lengths)
        {
            yield return run.Substring(start, length);
            start += length;
        }
    }

    [GeneratedRegex(@"([\u4E00-\u9FD5]+)")]
    private static partial Regex HanRun();

    // The news corpus is split already, and its test sets are not.
    [GeneratedRegex(@" ?['’](?=(?:s|t|re|ve|ll|d|m)\b)")]
    private static partial Regex LooseClitic();
}
