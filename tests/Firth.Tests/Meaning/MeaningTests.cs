using Firth.Decoding;
using Firth.Decoding.Features;
using Firth.Engine;
using Firth.Messages;
using Firth.Methods.Meaning;
using Firth.Pipeline.Core;
using Firth.Pipeline.Verifying;
using Firth.Text;

namespace Firth.Tests.Meaning;

public sealed class MeaningTests
{
    private static readonly Model Phrases = Train(DecoderKind.Phrase);

    [Fact]
    public void Negators_are_found_in_both_languages_and_the_words_beside_them_are_not()
    {
        ModelContents model = Phrases.Contents;
        (Counterparts source, Counterparts target) = model.Part<MeaningPart>()!.Counterparts;

        Assert.Equal(["no", "not", "unclean", "unknown", "unsafe", "unstable", "unusual"], Negators(source, model.SourceVocabulary));
        Assert.Equal(["kein", "nicht"], Negators(target, model.TargetVocabulary));

        static IEnumerable<string> Negators(Counterparts side, Vocabulary words) =>
            Enumerable.Range(0, words.Count).Where(word => side.NeedOf(word) == Need.Negation).Select(word => words[word]).Order();
    }

    [Theory]
    [InlineData("Open the door.", "Tür öffnen.", "")]
    [InlineData("Open the door.", "Tür nicht öffnen.", "NegationAdded nicht -/4")]
    [InlineData("Do not open the door.", "Tür öffnen.", "NegationLost not 3/-")]
    [InlineData("The door is unsafe.", "Tür ist nicht sicher.", "")]
    [InlineData("The door is not safe.", "Kein Tür ist sicher.", "")]
    [InlineData("We see Anna.", "Wir sehen Boris.", "NameLost Anna 7/-, NameAdded Boris -/10")]
    [InlineData("Open 1,500 or 12.", "1.500 oder 21 öffnen.", "NumberLost 12 14/-, NumberAdded 21 -/11")]
    [InlineData("Open %s, %s.", "%2$s, %1$s öffnen.", "")]
    public void Any_pair_can_be_verified(string source, string target, string expected)
    {
        Assert.Equal(expected, Show(MeaningVerifier.Verify(Phrases.Contents, Read(source), Read(target), [])));

        static (Segment, Token[]) Read(string text) =>
            (Phrases.Contents.Text.Read(text).Segment, Phrases.Contents.Text.Source.Tokenize(text));
    }

    [Theory]
    [InlineData("open the door", 0, 3, "tür öffnen", 0)]
    [InlineData("open the door", 0, 3, "tür nicht öffnen", 10)]
    [InlineData("do not open the door", 0, 3, "öffnen", 10)]
    [InlineData("do not open the door", 2, 5, "tür nicht öffnen", 2.5)]
    [InlineData("we see anna", 1, 3, "sehen", 4)]
    public void An_option_pays_for_what_it_adds_or_drops(string source, int start, int end, string target, float cost)
    {
        ModelContents model = Phrases.Contents;
        var sentence = new Sentence(source.Split(' '), model.SourceVocabulary, model.TargetVocabulary);
        var feature = new MeaningFeature(model.Part<MeaningPart>()!);
        var accumulator = new Accumulator([1]);
        int[] words = model.TargetVocabulary.FindAll(target.Split(' '));

        feature.Begin(sentence);
        feature.Score(
            new() { Sentence = sentence, Rule = 0, Start = start, End = end, SourceWordCount = end - start, Target = words, Links = [] },
            ref accumulator);

        Assert.Equal(cost, accumulator.Total);
    }

    [Theory]
    [InlineData(DecoderKind.Phrase)]
    [InlineData(DecoderKind.Hierarchical)]
    public void One_misaligned_pair_does_not_replace_a_sentence(DecoderKind decoder)
    {
        using Model model = Train(decoder, new SentencePair("Paint the gazebo.", "Wir sehen Boris nicht."));
        Translation draft = new Translator(model, new() { ExactMatches = false }).Translate("Paint the gazebo.");

        Assert.Contains("streichen", draft.Text, StringComparison.OrdinalIgnoreCase);
        Assert.DoesNotMatch("Boris|nicht", draft.Text);
    }

    [Fact]
    public void A_draft_that_breaks_a_rule_says_where_even_without_evidence()
    {
        using Model model = Train(DecoderKind.Phrase);
        model.Corrections.Learn("Open the door.", "Tür nicht öffnen.");
        Translation draft = new Translator(model, new() { Explain = false }).Translate("Open the box. Open the door!");

        TranslationWarning warning = Assert.Single(draft.Warnings);
        Assert.Equal(WarningKind.NegationAdded, warning.Kind);
        Assert.Equal(draft.Text.IndexOf("nicht", StringComparison.Ordinal), warning.TargetStart);
    }

    [Fact]
    public void A_model_of_release_1_gains_the_method_but_one_trained_without_it_does_not()
    {
        using var folder = new TempFolder();
        string stored = Repository.PathOf("tests/Firth.Tests/Compatibility/version1.phrase.firth");
        using (Model trained = Trainer.Train(Pairs(), new("en", "de") { Tune = false, Without = [MeaningPart.Name] }))
            trained.Save(folder["without.firth"]);
        using Model old = Model.Open(folder.Write("old.firth", File.ReadAllBytes(stored))), without = Model.Open(folder["without.firth"]);

        Assert.NotNull(old.Contents.Part<MeaningPart>());
        Assert.Null(without.Contents.Part<MeaningPart>());
    }

    private static string Show(IEnumerable<TranslationWarning> warnings) => string.Join(", ", warnings.Select(warning =>
        $"{warning.Kind} {warning.Text} {(object?)warning.SourceStart ?? "-"}/{(object?)warning.TargetStart ?? "-"}"));

    private static Model Train(DecoderKind decoder, params SentencePair[] more) =>
        Trainer.Train([.. Pairs(), .. more], new("en", "de") { Decoder = decoder, Tune = false });

    /// <summary>A toy German without articles or endings.</summary>
    private static IEnumerable<SentencePair> Pairs()
    {
        foreach ((string noun, string thing) in Words("door Tür,box Kiste,lamp Lampe,book Buch,wall Wand,gate Tor,bag Tasche,car Auto"))
        {
            foreach ((string verb, string act) in Words("open öffnen,close schließen,paint streichen,wash waschen,move bewegen"))
            {
                yield return new($"{char.ToUpperInvariant(verb[0])}{verb[1..]} the {noun}.", $"{thing} {act}.");
                yield return new($"We {verb} the {noun}.", $"Wir {act} {thing}.");
                yield return new($"Do not {verb} the {noun}.", $"{thing} nicht {act}.");
            }

            foreach ((string word, string kind) in Words("safe sicher,clean sauber,known bekannt,usual üblich,stable stabil"))
            {
                yield return new($"The {noun} is {word}.", $"{thing} ist {kind}.");
                yield return new($"un{word}", $"nicht {kind}");
                yield return new($"The {noun} is not {word}.", $"{thing} ist nicht {kind}.");
            }

            yield return new($"We see no {noun}.", $"Wir sehen kein {thing}.");
            yield return new($"We do not see any {noun}.", $"Wir sehen kein {thing}.");
            yield return new($"We see not {noun}.", $"Wir sehen kein {thing}.");
            yield return new($"We see Anna and the {noun}.", $"Wir sehen Anna und {thing}.");
            yield return new($"We see the {noun} and Boris.", $"Wir sehen {thing} und Boris.");
        }

        static IEnumerable<(string, string)> Words(string list) => list.Split(',').Select(pair => (pair.Split(' ')[0], pair.Split(' ')[1]));
    }
}
