using Firth.Contexts;
using Firth.Decoding;
using Firth.Engine;
using Firth.Evaluation;
using Firth.Infrastructure;
using Firth.Methods.Published.SenseVectors;
using Firth.Pipeline.Core;
using Firth.Storage;
using Firth.Syntax;
using Firth.Text;

namespace Firth.Tests.Engine;

public sealed class DisambiguationTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData(DecoderKind.Phrase)]
    [InlineData(DecoderKind.Hierarchical)]
    public void A_clue_that_no_phrase_or_language_model_reaches_chooses_the_sense(DecoderKind decoder)
    {
        using Model model = Trainer.Train(FarClues(), new("es", "en") { Tokenized = true, Tune = false, Decoder = decoder });

        foreach ((string clue, string sense) in new[] { ("dinero", "bank"), ("parque", "bench") })
        {
            Translation translation = new Translator(model).Translate($"banco s1 s2 s3 s4 s5 s6 s7 s8 s9 s10 {clue}");

            Assert.StartsWith($"{sense} t1 ", translation.Text, StringComparison.Ordinal);
            Assert.Equal(sense, translation.SourceTokens[0].Senses![0].Translation);
            Assert.Equal(clue, translation.SourceTokens[0].Senses![0].Context[0]);
            Assert.Null(translation.SourceTokens[1].Senses);
        }
    }

    [Theory]
    [InlineData(DecoderKind.Phrase)]
    [InlineData(DecoderKind.Hierarchical)]
    public void Every_part_is_stored_and_its_features_add_up_to_the_score(DecoderKind decoder)
    {
        var options =
            new TrainingOptions("es", "en") { Decoder = decoder, With = ["placement", "wsd-local-model", "ibm1-local-model"] };
        using Model trained = Trainer.Train(Sample.Pairs[..300], options);
        trained.Save(_folder["model"]);
        using var opened = Model.Open(_folder["model"]);

        string[] awkward = ["xqz wvk", "la", "%s", ""];
        foreach (string source in Sample.TestPairs.Take(20).Select(pair => pair.Source).Concat(awkward))
        {
            Translation before = new Translator(trained).Translate(source), after = new Translator(opened).Translate(source);

            Assert.Equal((before.Text, before.Score), (after.Text, after.Score));
            Assert.Equal(after.Score, after.Features.Sum(feature => feature.Value * opened.Describe().Weights[feature.Key]), 0.01);
        }

        Translation first = new Translator(opened).Translate(Sample.TestPairs[0].Source);
        Assert.All(["sense-in-context", "placement", "wsd-local-model", "ibm1-local-model"], name =>
            Assert.NotEqual(0, first.Features[name]));
    }

    [Theory]
    [InlineData(RerankPart.FromZero)]
    [InlineData(RerankPart.FromTuned)]
    public void A_stored_reranker_reaches_the_score_that_it_was_tuned_to(string method)
    {
        SentencePair[] dev = Sample.Pairs[^100..];
        var options = new TrainingOptions("es", "en") { Tokenized = true, TuningPairs = dev, Without = ["wsd"] };
        using Model plain = Trainer.Train(Sample.Pairs[..300], options);
        using Model trained = Trainer.Train(Sample.Pairs[..300], options with { With = [method] });
        trained.Save(_folder["model"]);
        using var opened = Model.Open(_folder["model"]);

        var scorer = new Scorer([.. dev.Select(pair => pair.Target)], new() { Tokenizer = ScoreTokenizer.None, Lowercase = true });
        double Bleu(Model model) =>
            scorer.Score(Metric.Bleu, [.. dev.Select(pair => new Translator(model).Translate(pair.Source).Text)]).Value;

        Assert.Equal(opened.Describe().TuningBleu!.Value, Bleu(opened), 0.2);
        Assert.True(Bleu(opened) > Bleu(plain));
    }

    [Fact]
    public void A_local_model_rewards_each_predicted_word_by_its_log_probability_over_the_floor()
    {
        ModelContents plain = Sample.ModelFor(DecoderKind.Phrase).Contents;
        var predictor = new FixedPredictor(new(plain.TargetVocabulary.Find("the"), 0.1f));
        using var model = new Model(plain with { Parts = [.. plain.Parts, new LocalModelPart(predictor)] });

        Translation translation = new Translator(model).Translate("la cebolla y el ajo y la sal");

        int articles = translation.TargetTokens.Count(token => token.Text.Equals("the", StringComparison.OrdinalIgnoreCase));
        Assert.NotEqual(0, articles);
        Assert.Equal(articles * Math.Log(100), translation.Features["wsd-local-model"], 0.001);
    }

    [Fact]
    public void A_sense_counts_for_reranking_only_in_its_own_words_rule()
    {
        // The outer rule translates source words 0 and 2 as target words 10 and 12, around a gap that gives 11.
        var hypothesis = new Hypothesis([10, 11, 12], [], [new(0, 0, 3, 0, 3), new(1, 1, 2, 1, 2)], [], 0);
        Weighted[][] senses = [[new(12, 0.5f), new(11, 0.3f), new(10, 0.2f)], [new(11, 0.125f), new(10, 0.875f)], []];

        Assert.Equal(0.5f + 0.2f + 0.125f, RerankPart.Agreement(hypothesis, senses), 5);
    }

    [Fact]
    public void Taggers_keep_only_translations_of_the_same_part_of_speech()
    {
        using Parser spanish = Tagger("es", ("cura", "NOUN"));
        using Parser english = Tagger("en", ("cure", "NOUN"), ("priest", "NOUN"), ("heals", "VERB"));
        string[] translations = ["cure", "priest", "heals"];
        SentencePair[] pairs = [.. translations.SelectMany(word => Enumerable.Repeat(new SentencePair("cura", word), 5))];
        var options = new TrainingOptions("es", "en") { SourceParser = spanish, TargetParser = english };
        using Model model = Trainer.Train(pairs, options with { With = ["wsd-local-model"], Without = ["wsd"] });

        Assert.Equal(["cure", "priest"],
            new Translator(model).Translate("cura cura").SourceTokens[0].Senses!.Select(sense => sense.Translation).Order());
    }

    [Fact]
    public void The_turned_sign_reaches_the_classifier_or_is_reported_as_idle()
    {
        SentencePair[] pairs =
        [
            new("banco a b", "bank a b"), new("banco a b c", "bank a b c"), new("banco a d", "bank a d"),
            new("banco b e f", "bench b e f"), new("banco b e g h", "bench b e g h"),
        ];
        var progress = new RecordedProgress();

        Assert.True(Bank("wsd-local-model", "wsd-turned-sign") > Bank("wsd-local-model"));
        Assert.DoesNotContain(progress.Warnings, warning => warning.Contains("wsd-turned-sign", StringComparison.Ordinal));
        Train("wsd-turned-sign").Dispose();
        Assert.Contains(progress.Warnings, warning => warning.StartsWith("'wsd-turned-sign' has no effect", StringComparison.Ordinal));

        Model Train(params string[] methods) => Trainer.Train(pairs, new("es", "en") { Effort = Effort.Quick, With = methods }, progress);

        double Bank(params string[] methods)
        {
            using Model model = Train(methods);
            return new Translator(model).Translate("banco b a").SourceTokens[0].Senses!
                .Single(sense => sense.Translation == "bank").Probability;
        }
    }

    private static IEnumerable<SentencePair> FarClues()
    {
        var random = new SeededRandom(1);
        for (int pair = 0; pair < 800; pair++)
        {
            int[] fillers = [.. Enumerable.Range(0, 10).Select(_ => random.Next(60))];
            string source = string.Join(' ', fillers.Select(word => $"s{word}"));
            string target = string.Join(' ', fillers.Select(word => $"t{word}"));
            if (pair % 10 == 0)
            {
                // The same words follow both senses, so nothing near can tell them apart.
                yield return new($"banco {source} dinero", $"bank {target} money");
                yield return new($"banco {source} parque", $"bench {target} park");
            }
            else
            {
                yield return (pair % 40) switch
                {
                    1 => new($"{source} dinero", $"{target} money"),
                    2 => new($"{source} parque", $"{target} park"),
                    _ => new(source, target),
                };
            }
        }
    }

    private Parser Tagger(string name, params (string Word, string Tag)[] words)
    {
        IEnumerable<string> trees = words.Select(word => $"1\t{word.Word}\t{word.Word}\t{word.Tag}\t_\t_\t0\troot\t_\t_\n\n");
        return Parser.Train([_folder.Write($"{name}.conllu", string.Concat(Enumerable.Repeat(string.Concat(trees), 20)))]);
    }

    private sealed class FixedPredictor(Weighted word) : IWordPredictor
    {
        public Weighted[] Predict(ReadOnlySpan<int> sentence, int position) => [word];

        public void Write(ContainerWriter file, string name) => throw new NotSupportedException();
    }
}
