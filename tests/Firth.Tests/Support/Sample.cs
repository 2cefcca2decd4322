using Firth.Decoding;
using Firth.Engine;
using Firth.Formats;
using Firth.Text;

namespace Firth.Tests.Support;

/// <summary>The sample corpus, and models of it that tests share and must not change.</summary>
internal static class Sample
{
    private static readonly Lazy<Model> PhraseModel = new(() => Trainer.Train(Pairs, new("es", "en")));
    private static readonly Lazy<Model> HierarchicalModel =
        new(() => Trainer.Train(Pairs, new("es", "en") { Decoder = DecoderKind.Hierarchical }));

    public static SentencePair[] Pairs { get; } = Read("train");

    public static SentencePair[] TestPairs { get; } = Read("test");

    public static Model ModelFor(DecoderKind decoder) => (decoder == DecoderKind.Phrase ? PhraseModel : HierarchicalModel).Value;

    private static SentencePair[] Read(string part) =>
        [.. CorpusReader.Read(Repository.PathOf($"samples/{part}.es"), Repository.PathOf($"samples/{part}.en"))];
}
