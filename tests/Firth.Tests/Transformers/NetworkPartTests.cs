using Firth.Decoding;
using Firth.Engine;
using Firth.Methods.Common;
using Firth.Methods.NeuralDrafts;
using Firth.Neural.Transformers;
using Firth.Text;

namespace Firth.Tests.Transformers;

public sealed class NetworkPartTests
{
    [Fact]
    public void A_stored_network_scores_as_before_and_leaves_codes_terms_and_corrections_alone()
    {
        const string Source = "Mi hermano tiene {0} <b>libros</b> en la mesa.";
        using var folder = new TempFolder();
        var plain = Sample.ModelFor(DecoderKind.Phrase).Contents;
        var pieces = JointPieces.Learn(plain.Corpus.Unpack(), 300, default);
        var shape = new TransformerShape(pieces.Count, pieces.TargetCount) { Width = 32, Hidden = 32, DecoderLayers = 1 };
        var network = new Transformer(shape);
        using (var trainer = new TransformerTrainer(network, pieces.Cut(plain.Corpus.Unpack()), new(20) { Parts = 1 }, new()))
        {
            while (trainer.StepsDone < 20)
                trainer.Step();
        }

        using var built = new Model(plain.With(NetworkPart.Name, new NetworkPart(pieces, shape, ByteWeights.Of(network))));
        built.Save(folder["network.firth"]);
        using Model stored = Model.Open(folder["network.firth"]);
        var translator = new Translator(stored, new() { Glossary = [new("mesa", "desk")] });
        Translation draft = translator.Translate(Source);

        Assert.Equal(Score(built), Score(stored));
        Assert.NotEqual(Score(Sample.ModelFor(DecoderKind.Phrase)), Score(stored));
        Assert.All(["{0}", "<b>", "</b>", "desk"], part => Assert.Equal(2, draft.Text.Split(part).Length));
        stored.Corrections.Learn("el ornitorrinco", "the platypus");
        Assert.Contains("platypus", translator.Translate("Mi hermano tiene el ornitorrinco.").Text);

        static double Score(Model model) => new Translator(model).Translate(Source).Score;
    }

    [Fact]
    public void A_network_that_babbles_puts_no_invented_word_into_a_draft()
    {
        const string Source = "si la sopa está demasiado espesa , añade más caldo .";
        using var model = Model.Open(Repository.PathOf("tests/Firth.Tests/Compatibility/version2.network.firth"));

        Assert.Contains(model.Contents.Part<NetworkPart>().Translate(Source.Split(' ')), IsInvented);
        Assert.DoesNotContain(new Translator(model).Translate(Source).TargetTokens, token => IsInvented(token.Text.ToLowerInvariant()));

        bool IsInvented(string word) => model.Contents.TargetVocabulary.Find(word) == Vocabulary.Unknown && !Source.Contains(word);
    }

    [Fact]
    public void A_network_that_does_not_help_is_left_out()
    {
        var progress = new RecordedProgress();
        var options = new TrainingOptions("es", "en")
        {
            Effort = Effort.Thorough,
            TimeBudget = TimeSpan.FromTicks(1),
            TuningPairs = Sample.Pairs[..100],
            Without = ["subwords", "wsd"],
        };

        using Model model = Trainer.Train(Sample.Pairs[100..], options, progress);

        Assert.EndsWith("left out.", Assert.Single(progress.Notes, note => note.Contains("the network takes BLEU")));
        Assert.Null(model.Contents.Part<NetworkPart>());
    }

    [Fact]
    public void Untranslated_target_text_is_given_a_source_as_far_as_there_is_room()
    {
        string[] text = [.. Enumerable.Repeat("My brother does not eat eggs.", 10), string.Join(' ', Enumerable.Repeat("eggs", 61))];
        var data = TrainingData.Prepare(Sample.Pairs, new("es", "en") { TargetText = text }, new());

        Assert.Equal(10, BackTranslation.Make(data, words: 1000).Count);
        Assert.Null(BackTranslation.Make(data, words: -1));
        Assert.Equal(
            Enumerable.Repeat("mi hermano no come huevos .", 5),
            BackTranslation.Make(data, words: 35).Source.Spelled.Select(words => string.Join(' ', words)));
    }

    [Theory]
    [InlineData(0, 100, 10, 1000)] // as planned
    [InlineData(0, 100, 20, 500)] // a busy machine
    [InlineData(0, 100, 1, 3000)] // more epochs would be of no use
    [InlineData(0, 100, 200, 100)] // the time is up
    [InlineData(0, 5, 200, 20)]
    [InlineData(600, 700, 20, 800)] // resumed, with 40 of the 100 seconds left
    public void Training_takes_as_many_steps_as_fit_its_time(int resumedAt, int done, int seconds, int expected)
    {
        var pace = new Pace(TimeSpan.FromSeconds(100), resumedAt, planned: 1000, fewest: 20, most: 3000);

        Assert.Equal(expected, pace.StepsThatFit(done, TimeSpan.FromSeconds(seconds)));
    }

    [Theory]
    [InlineData("--time soon", "90s, 20m or 2h")]
    [InlineData("--time 5m --effort quick", "budget of --effort thorough")]
    [InlineData("--effort thorough --no-tune", "Leave out --no-tune")]
    public void Flags_that_do_not_go_together_are_refused(string flags, string message)
    {
        using var folder = new TempFolder();
        string[] corpus = ["--source", Repository.PathOf("samples/train.es"), "--target", Repository.PathOf("samples/train.en")];

        Tool.Run(["train", .. corpus, "--from", "es", "--to", "en", "-o", folder["m.firth"], .. flags.Split(' ')]).Refused(message);
    }
}
