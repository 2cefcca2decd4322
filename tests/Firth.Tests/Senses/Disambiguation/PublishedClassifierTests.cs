using Firth.Contexts;
using Firth.Infrastructure;
using Firth.Methods.Published.SenseVectors;
using Firth.Rules;
using Firth.Storage;
using Firth.Text;

namespace Firth.Tests.Senses.Disambiguation;

public sealed class PublishedClassifierTests
{
    // The vector of "bank" is { a: 3, b: 2, c: 1, d: 1 }, and that of "bench" is { b: 2, e: 2, f: 1, g: 1, h: 1 }.
    private static readonly AlignedCorpus Banks = LinkedText.Of(
        "banco a b | bank | 0-0", "banco a b c | bank | 0-0", "banco a d | bank | 0-0", "banco b e f | bench | 0-0",
        "banco b e g h | bench | 0-0");

    // As printed, a weighs (1 + 0.2158) ln 3 = 1.3357 for "bank", and b weighs (1 + (0.3466 + 0.3665) / 2) ln 2 = 0.9403 for
    // both. Turned, they are 0.8616 and 0.4460. The lemma c, seen once, weighs nothing but counts in the mean.
    [Theory]
    [InlineData("banco a b", false, 1.1380 / (1.1380 + 0.9403))]
    [InlineData("banco a b", true, 0.6538 / (0.6538 + 0.4460))]
    [InlineData("banco a b c", false, 0.7587 / (0.7587 + 0.9403))]
    [InlineData("banco a", false, 1)]
    [InlineData("banco c f", false, 0.6)]
    [InlineData("banco", false, 0.6)]
    [InlineData("banco unheard", false, 0.6)]
    public void Scores_follow_the_papers_equations_or_else_the_translation_probabilities(
        string sentence, bool isTurned, double bank)
    {
        var classifier = VectorClassifier.Train(
            Banks, Filter(Banks, (_, _) => true), Plain(Banks.Source), isTurned ? EntropySign.Turned : EntropySign.AsPrinted,
            Job.Default);

        Weighted[] senses = classifier.Predict(Banks.Source.Ids(sentence), 0);

        Assert.Equal(Banks.Target.Ids("bank bench"), senses.Select(sense => sense.Id));
        Assert.Equal(bank, senses[0].Weight, 0.0002);
        Assert.Equal(1 - bank, senses[1].Weight, 0.0002);
    }

    [Fact]
    public void The_lexicon_drops_what_is_improbable_either_way_seen_once_or_another_part_of_speech()
    {
        AlignedCorpus corpus = LinkedText.Of(
        [
            .. "w | kept | 0-0".Times(300), .. "w | verb | 0-0".Times(50), .. "w | rare | 0-0".Times(3),
            .. "w | the | 0-0".Times(5),
            .. "el | the | 0-0".Times(600), .. "v | twice | 0-0".Times(2), "v | once | 0-0",
        ]);

        Jagged<Weighted> lexicon = Filter(corpus, (_, target) => corpus.Target.Vocabulary[target] != "verb");

        Assert.Equal(["kept"], Translations(corpus, lexicon, "w"));
        Assert.Equal(["twice"], Translations(corpus, lexicon, "v"));
    }

    [Fact]
    public void Only_content_words_are_disambiguated()
    {
        AlignedCorpus corpus = LinkedText.Of("el banco | the bank | 0-0 1-1".Times(2));
        WordTypes source = Plain(corpus.Source);
        source.IsContent[corpus.Source.Ids("el")[0]] = false;

        Jagged<Weighted> lexicon = TwoWayLexicon.Filter(WordTranslations.Estimate(corpus), source, Plain(corpus.Target), (_, _) => true);

        Assert.Empty(Translations(corpus, lexicon, "el"));
        Assert.Equal(["bank"], Translations(corpus, lexicon, "banco"));
    }

    [Fact]
    public void One_form_of_a_word_vouches_for_another()
    {
        AlignedCorpus corpus = LinkedText.Of(
            [.. "regular | habituelle | 0-0".Times(2), .. "usual | habituelle | 0-0".Times(300),
                .. "regular | habituel | 0-0".Times(2)]);
        var links = WordTranslations.Estimate(corpus);

        Jagged<Weighted> byLemma =
            TwoWayLexicon.Filter(links, Plain(corpus.Source), WordTypes.Of(corpus.Target, null, Job.Default), (_, _) => true);

        Assert.Equal(["habituel"], Translations(corpus, Filter(corpus, (_, _) => true), "regular"));
        Assert.Equal(["habituelle", "habituel"], Translations(corpus, byLemma, "regular"));
    }

    [Theory]
    [InlineData(19, 19)]
    [InlineData(20, 0)]
    public void A_word_with_twenty_translations_is_left_alone(int translations, int kept)
    {
        AlignedCorpus corpus = LinkedText.Of(Enumerable.Range(0, translations).SelectMany(index => $"w | t{index} | 0-0".Times(2)));

        Assert.Equal(kept, Translations(corpus, Filter(corpus, (_, _) => true), "w").Length);
    }

    [Fact]
    public void Ibm_1_keeps_the_twenty_likeliest_translations()
    {
        AlignedCorpus corpus = LinkedText.Of(Enumerable.Range(1, 25).SelectMany(count => $"w | t{count} | ".Times(count)));

        Weighted[] kept = Ibm1Predictor.Train(corpus, Job.Default).Predict(corpus.Source.Ids("w"), 0);

        Assert.Equal(Enumerable.Range(6, 20).Select(count => $"t{count}").Order(),
            kept.Select(word => corpus.Target.Vocabulary[word.Id]).Order());
        Assert.Equal(25.0 / 325, kept.Max(word => word.Weight), 0.0001);
    }

    private static WordTypes Plain(Corpus side) =>
        new([.. Enumerable.Range(0, side.Vocabulary.Count)], [.. Enumerable.Repeat(true, side.Vocabulary.Count)], null);

    private static Jagged<Weighted> Filter(AlignedCorpus corpus, Func<int, int, bool> agree) =>
        TwoWayLexicon.Filter(WordTranslations.Estimate(corpus), Plain(corpus.Source), Plain(corpus.Target), agree);

    private static string[] Translations(AlignedCorpus corpus, Jagged<Weighted> lexicon, string word) =>
        Array.ConvertAll(lexicon[corpus.Source.Ids(word)[0]].ToArray(), entry => corpus.Target.Vocabulary[entry.Id]);
}
