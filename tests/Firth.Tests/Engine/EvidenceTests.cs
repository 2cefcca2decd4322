using Firth.Decoding;
using Firth.Engine;

namespace Firth.Tests.Engine;

public class EvidenceTests
{
    public static TheoryData<DecoderKind> Decoders => [DecoderKind.Phrase, DecoderKind.Hierarchical];

    [Theory]
    [MemberData(nameof(Decoders))]
    public void Tokens_point_into_the_texts_and_links_join_the_right_ones(DecoderKind decoder)
    {
        Translation found = new Translator(Sample.ModelFor(decoder)).Translate("Compra el vino blanco para Xochitl.");

        Assert.All(found.SourceTokens, token => Assert.StartsWith(token.Text, found.Source[token.Start..]));
        Assert.All(found.TargetTokens, token => Assert.StartsWith(token.Text, found.Text[token.Start..]));
        (string, string)[] linked = [.. found.Links.Select(
            link => (found.SourceTokens[link.Source].Text, found.TargetTokens[link.Target].Text))];
        Assert.Superset(
            new HashSet<(string, string)> { ("vino", "wine"), ("blanco", "white"), ("Xochitl", "Xochitl") }, linked.ToHashSet());
        Assert.Equal(["Xochitl"], found.SourceTokens.Where(token => token.IsUnknown).Select(token => token.Text));
    }

    [Theory]
    [MemberData(nameof(Decoders))]
    public void Alternatives_are_distinct_and_ranked_and_their_features_add_up_to_their_scores(DecoderKind decoder)
    {
        Model model = Sample.ModelFor(decoder);
        IReadOnlyDictionary<string, float> weights = model.Describe().Weights;
        Translation best = new Translator(model, new() { Alternatives = 9 }).Translate(Sample.TestPairs[2].Source);
        Translation[] all = [best, .. best.Alternatives];

        Assert.Equal(10, all.DistinctBy(one => one.Text).Count());
        Assert.Equal(all.Select(one => one.Score).OrderDescending(), all.Select(one => one.Score));
        Assert.All(all, one => Assert.Equal(one.Score, one.Features.Sum(feature => feature.Value * weights[feature.Key]), 1e-3));
    }

    [Theory]
    [MemberData(nameof(Decoders))]
    public void A_line_of_1500_words_is_translated_whole(DecoderKind decoder)
    {
        string text = new Translator(Sample.ModelFor(decoder), new() { Beam = 10 })
            .Translate(string.Join(' ', Enumerable.Repeat("el vino blanco", 500))).Text;
        Assert.Equal(500, text.Split(' ').Count(word => word.Equals("wine", StringComparison.OrdinalIgnoreCase)));
    }

    [Theory]
    [MemberData(nameof(Decoders))]
    public void Text_that_looks_reserved_is_text(DecoderKind decoder)
    {
        string text = new Translator(Sample.ModelFor(decoder)).Translate("sal <unk> ||| [X,1] <s> vino </s>").Text;
        Assert.All(["salt", "<unk>", "|||", "[X,1]", "<s>", "wine", "</s>"], (string part) => Assert.Contains(part, text));
    }

    [Fact]
    public void Threads_share_a_model_and_agree()
    {
        string[] sentences = [.. Sample.Pairs.Take(60).Select(pair => $"{pair.Source} hoy")];
        Assert.Equal(Translate(threads: 1), Translate(threads: 4));

        (string, float)[] Translate(int threads) =>
            [.. new Translator(Sample.ModelFor(DecoderKind.Phrase), new() { Threads = threads }).TranslateAll(sentences).Select(
                one => (one.Text, one.Score))];
    }

    [Fact]
    public void A_disposed_model_refuses_to_translate()
    {
        using var folder = new TempFolder();
        Sample.ModelFor(DecoderKind.Phrase).Save(folder["model"]);
        var model = Model.Open(folder["model"]);
        var translator = new Translator(model);
        model.Dispose();
        Assert.Throws<ObjectDisposedException>(() => translator.Translate("la sal"));
    }
}
