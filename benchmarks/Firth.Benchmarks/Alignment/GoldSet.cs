using Firth.Alignment;
using Firth.Evaluation;
using Firth.Formats;
using Firth.Infrastructure;
using Firth.Text;

namespace Firth.Benchmarks.Alignment;

/// <summary>Prepared pairs, with gold links for the first few hundred. The gold links only ever score.</summary>
internal sealed class GoldSet(string stem)
{
    private readonly SentencePair[] _pairs = [.. CorpusReader.Read($"{stem}.src.gz", $"{stem}.tgt.gz")];
    private readonly MarkedLinks[] _gold = [.. Pharaoh.Read($"{stem}.gold")];

    public static string[] XlWa { get; } = ["xlwa-es", "xlwa-it", "xlwa-ru", "xlwa-hu"];

    public int Count => _pairs.Length;

    public WordAligner Train(AlignerOptions options, Job job) =>
        WordAligner.Train(_pairs, options with { Tokenized = true }, job with { Progress = null }).Aligner;

    /// <summary>The score of each line that has gold links.</summary>
    public AlignmentScore[] Score(WordAligner aligner, LinkOptions? options = null) =>
    [
        .. _gold.Zip(_pairs, (gold, pair) => AlignmentScore.Of(
            aligner.Align(pair.Source, pair.Target, options).Links.Select(link => new Link(link.Source, link.Target)),
            gold.Sure, gold.Possible)),
    ];

    public static AlignmentScore Sum(IEnumerable<AlignmentScore> lines) => lines.Aggregate((sum, line) => sum + line);
}
