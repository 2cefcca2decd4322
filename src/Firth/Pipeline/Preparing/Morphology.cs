using System.Runtime.CompilerServices;
using Firth.Pipeline.Core;
using Firth.Rules;
using Firth.Text;
using Firth.Text.Inflecting;

namespace Firth.Pipeline.Preparing;

/// <summary>What a model's rules for single words show of both languages' inflection. It is found when a term first needs it.</summary>
internal sealed class Morphology
{
    private const int RulesRead = 12;

    private static readonly ConditionalWeakTable<RuleTable, Lazy<Morphology>> Known = [];

    private readonly ModelContents _model;

    // How often a source word's last letter, a target word's last two, and both together occur in a rule.
    private readonly Dictionary<(char? Source, string? Target), int> _endings;

    private Morphology(ModelContents model)
    {
        _model = model;
        (int Source, int Target)[] pairs = [.. Enumerable.Range(Vocabulary.FirstWord, model.SourceVocabulary.Count - Vocabulary.FirstWord)
            .SelectMany(TranslationsOf, (source, target) => (source, target))];
        Target = new(model.TargetVocabulary, pairs.GroupBy(pair => pair.Source, pair => pair.Target));
        Source = new(model.SourceVocabulary,
            pairs.GroupBy(pair => pair.Target, pair => pair.Source).Select(same => same.Take(2 * RulesRead)));
        _endings = pairs.Select(pair => (model.SourceVocabulary.Spelling(pair.Source)[^1], Ending(model.TargetVocabulary[pair.Target])))
            .SelectMany(ends => ((char?, string?)[])[ends, (ends.Item1, null), (null, ends.Item2), (null, null)])
            .CountBy(key => key).ToDictionary();
    }

    public Inflections Source { get; }

    public Inflections Target { get; }

    public static Morphology Of(ModelContents model) => Known.GetValue(model.Rules, _ => new(() => new(model))).Value;

    /// <summary>The single words that a word is translated by, best first.</summary>
    public string[] TranslationsOf(string word) =>
        [.. TranslationsOf(_model.SourceVocabulary.Find(word)).Select(id => _model.TargetVocabulary[id])];

    /// <summary>The log of how much likelier a translation's ending is for a word's, as a plural's is for a plural.</summary>
    public float Affinity(string source, string target)
    {
        float expected = Count(source[^1], null) * Count(null, Ending(target)) / (Count(null, null) + 1);
        return MathF.Log((Count(source[^1], Ending(target)) + 1) / (expected + 1));

        float Count(char? last, string? ending) => _endings.GetValueOrDefault((last, ending));
    }

    private static string Ending(string word) => word[Math.Max(0, word.Length - 2)..];

    private IEnumerable<int> TranslationsOf(int word)
    {
        (int first, int count) = _model.Rules.RulesFor([word]);
        return Enumerable.Range(first, count).Where(rule => _model.Rules.Target(rule) is [>= Vocabulary.FirstWord]).Take(RulesRead)
            .Select(rule => _model.Rules.Target(rule)[0]);
    }
}
