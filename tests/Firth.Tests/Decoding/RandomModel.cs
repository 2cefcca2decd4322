using Firth.Decoding;
using Firth.Decoding.Features;
using Firth.Infrastructure;
using Firth.LanguageModels;
using Firth.Rules;
using Firth.Storage;
using Firth.Text;

namespace Firth.Tests.Decoding;

/// <summary>A model over a few words with random rules, scores and weights, small enough to search exhaustively.</summary>
internal sealed class RandomModel
{
    public const float UnknownWeight = -7;

    private static readonly Vocabulary Letters = Corpus.FromWords([["a", "b", "c", "d", "e"]]).Vocabulary;

    private readonly Random _random;
    private readonly DecoderKind _kind;
    private readonly Reordering _reordering;

    public RandomModel(int seed, DecoderKind kind, Reordering reordering = Reordering.None)
    {
        (_random, _kind, _reordering) = (new(seed), kind, reordering);
        Rules = [.. Enumerable.Range(0, 30).Select(
            _ => kind == DecoderKind.Phrase || _random.Next(2) == 0 ? NextPhrase() : NextRuleWithGaps())];
        var text = new Jagged<int>.Builder();
        for (int sentence = 0; sentence < 60; sentence++)
            text.Add(NextWords(1, 8, letters: 4));
        Jagged<int> sentences = text.Build();
        LanguageModels = [NgramModel.Estimate(sentences, Letters.Count, 2, Job.Default), NgramModel.Estimate(
            sentences, Letters.Count, 4, Job.Default)];

        string[] names = ["score", "words", "phrases", "glue", "distortion", "model-0", "model-1",
            .. Firth.Decoding.Phrases.ReorderingFeature.NamesFor(reordering)];
        Weights = names.ToDictionary(name => name, _ => _random.NextSingle() - 0.2f);
        Weights[OriginFeature.Unknown] = UnknownWeight;
    }

    public Rule[] Rules { get; }

    public NgramModel[] LanguageModels { get; }

    public Dictionary<string, float> Weights { get; }

    public static SearchLimits NoPruning { get; } = new(10_000_000, SearchLimits.NoMargin, 1000, SearchLimits.NoMargin, 1000);

    public Sentence NextSentence(int longest) =>
        new([.. NextWords(1, longest, letters: 4).Select(word => Letters[word])], Letters, Letters);

    public Decoder CreateDecoder()
    {
        var table = new RuleTableBuilder(["score"], _reordering);
        foreach (Rule rule in Rules)
            table.Add(rule);
        return new(
            _kind, table.Build(), LanguageModels.Select((model, index) => new NgramFeature(new($"model-{index}", 0), model)), Weights);
    }

    /// <summary>The rules, and a copy of each word that none translates alone.</summary>
    public IEnumerable<Rule> RulesAndCopies(int[] words) => Rules.Concat(words.Distinct()
        .Where(word => !Rules.Any(rule => rule.Source is [var only] && only == word))
        .Select(word => new Rule([word], [word], [UnknownWeight / Weights["score"]])));

    public double ScoreOf(Rule rule) => (Weights["score"] * rule.Features[0]) + Weights["phrases"];

    public double ScoreOf(int[] words) => (Weights["words"] * words.Length)
        + LanguageModels.Select((model, index) => Weights[$"model-{index}"] * Math.Log(10) * model.ScoreSentence(words)).Sum();

    /// <summary>Asserts that the decoder lists each distinct translation with the score of its best derivation, best first.</summary>
    public void AssertFinds(IEnumerable<(int[] Words, double Score)> derivations, Sentence sentence, SearchLimits limits)
    {
        const int Listed = 200;
        var best = derivations.GroupBy(found => string.Join(' ', found.Words))
            .ToDictionary(group => group.Key, group => group.Max(found => found.Score) + ScoreOf(group.First().Words));
        Decoder decoder = CreateDecoder();
        Hypothesis[] hypotheses = decoder.Decode(sentence, limits, Listed);

        Assert.Equal(best.Values.OrderDescending().Take(Listed), hypotheses.Select(found => (double)found.Score), (one, other) =>
            Math.Abs(one - other) < 1e-3);
        Assert.Distinct(hypotheses.Select(found => string.Join(' ', found.Words)));
        foreach (Hypothesis found in hypotheses)
        {
            Assert.Equal(best[string.Join(' ', found.Words)], found.Score, 1e-3);
            Assert.Equal(found.Score, found.Features.Zip(decoder.Features.Weights, (value, weight) => value * weight).Sum(), 1e-3);
        }
    }

    private int[] NextWords(int shortest, int longest, int letters) =>
        [.. Enumerable.Range(0, _random.Next(shortest, longest + 1)).Select(_ => Vocabulary.FirstWord + _random.Next(letters))];

    private float NextLog() => -3 * _random.NextSingle();

    private Rule NextPhrase()
    {
        float[] orientations = _reordering == Reordering.None ? [] : [.. Enumerable.Range(0, 8).Select(_ => NextLog())];
        if (_reordering == Reordering.WordMsd)
            (orientations[3], orientations[7]) = (orientations[2], orientations[6]);
        return new(NextWords(1, 3, letters: 4), NextWords(0, 3, letters: 5), [NextLog()]) { Reordering = orientations };
    }

    private Rule NextRuleWithGaps()
    {
        List<int> source = [.. NextWords(1, 2, letters: 4)], target = [.. NextWords(0, 2, letters: 5)];
        for (int gap = _random.Next(2); gap >= 0; gap--)
        {
            source.Insert(_random.Next(source.Count + 1), Symbol.Gap);
            target.Insert(_random.Next(target.Count + 1), ~gap);
        }

        return new([.. source], [.. target], [NextLog()]);
    }
}
