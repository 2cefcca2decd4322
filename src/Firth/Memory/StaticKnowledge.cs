using Firth.LanguageModels;
using Firth.Rules;
using Firth.Text;

namespace Firth.Memory;

/// <summary>
/// What a trained or imported model thinks of words and phrases before any correction. Safe to share between threads.
/// </summary>
internal sealed class StaticKnowledge(RuleTable rules, NgramModel languageModel)
{
    // A word that the language model expects more often than this is a function word or a punctuation mark.
    private const float CommonWord = 0.004f;

    private readonly List<string> _columns = [.. rules.FeatureNames];
    private readonly int _targetGivenSource = rules.FeatureNames.ToList().IndexOf(RuleFeatures.TargetGivenSource);

    public RuleTable Rules => rules;

    public NgramModel LanguageModel => languageModel;

    /// <summary>The place of one of the <see cref="RuleFeatures"/> among the table's, or -1.</summary>
    public int Column(string feature) => _columns.IndexOf(feature);

    /// <summary>The rule with exactly these sides, or -1.</summary>
    public int Find(ReadOnlySpan<int> source, ReadOnlySpan<int> target) => Find(rules.RulesFor(source), target);

    public int Find((int First, int Count) among, ReadOnlySpan<int> target)
    {
        for (int rule = among.First; rule < among.First + among.Count; rule++)
        {
            if (rules.Target(rule).SequenceEqual(target))
                return rule;
        }

        return -1;
    }

    /// <summary>A rule's value in a <see cref="Column"/>, or <paramref name="otherwise"/> if either is -1.</summary>
    public float Score(int rule, int column, float otherwise)
    {
        if (rule < 0 || column < 0)
            return otherwise;
        Span<float> values = stackalloc float[_columns.Count];
        rules.GetFeatures(rule, values);
        return values[column];
    }

    /// <summary>p(target | source). Rules of an imported table that does not say share it evenly.</summary>
    public float Probability(int rule, int alternatives) =>
        MathF.Exp(Score(rule, _targetGivenSource, -MathF.Log(alternatives)));

    /// <summary>The language model's probability of some words, wherever they stand.</summary>
    public float Frequency(ReadOnlySpan<int> target) => float.Exp10(languageModel.Score(languageModel.EmptyState, target, out _));

    public bool IsContent(int targetWord) => !languageModel.Knows(targetWord) || Frequency([targetWord]) < CommonWord;

    /// <summary>Whether a source word's best translation has a content word. So it is assumed for one without any.</summary>
    public bool TranslatesAsContent(int sourceWord) =>
        rules.RulesFor([sourceWord]) is not (int best, > 0) || rules.Target(best).ToArray().Any(IsContent);

    public bool Translates(int sourceWord) => sourceWord != Vocabulary.Unknown && rules.RulesFor([sourceWord]).Count > 0;
}
