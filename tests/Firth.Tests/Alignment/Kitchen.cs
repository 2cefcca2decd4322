using Firth.Alignment;
using Firth.Text;

namespace Firth.Tests.Alignment;

/// <summary>The files of the sample corpus, which is about cooking, and an aligner that is trained on it once.</summary>
internal static class Kitchen
{
    public static string SourcePath { get; } = Repository.PathOf("samples/train.es");

    public static string TargetPath { get; } = Repository.PathOf("samples/train.en");

    public static WordAligner Aligner { get; } = WordAligner.Train(Sample.Pairs);

    /// <summary>Pairs written as <c>source = target</c>.</summary>
    public static SentencePair[] Of(params string[] lines) =>
        [.. lines.Select(line => line.Split('=', StringSplitOptions.TrimEntries)).Select(sides =>
            new SentencePair(sides[0], sides[1]))];
}
