using System.Runtime.CompilerServices;
using Firth.Languages;
using Firth.Memory;
using Firth.Pipeline.Core;
using Firth.Rules;
using Firth.Text;

namespace Firth.Pipeline.Preparing;

/// <summary>
/// How a model's two languages write numbers and units. It is all read from the vocabularies and rules when first needed, so a model
/// of any age has it. Safe to share between threads.
/// </summary>
internal sealed class NumberHabits(ModelContents model)
{
    // Of all the translations of a number word, those in digits are often the fewer.
    private const float LeastShareInDigits = 0.05f;

    // Rules come best first, and a function word has thousands.
    private const int RulesRead = 20;

    private static readonly ConditionalWeakTable<ModelContents, NumberHabits> OfModels = [];

    private readonly StaticKnowledge _knowledge = new(model.Rules, model.LanguageModel);
    private readonly Lazy<NumberFormat?> _source = new(() => FormatOf(model.Settings.SourceLanguage, model.SourceVocabulary));
    private readonly Lazy<NumberFormat?> _target = new(() => FormatOf(model.Settings.TargetLanguage, model.TargetVocabulary));
    private readonly Answer[] _hasDigit = new Answer[model.TargetVocabulary.Count];

    private enum Answer : byte
    {
        NotAsked,
        No,
        Yes,
    }

    /// <summary>Null for a language of which nothing is known.</summary>
    public NumberFormat? Source => _source.Value;

    /// <inheritdoc cref="Source"/>
    public NumberFormat? Target => _target.Value;

    public UnitSymbols SourceUnits => field ??= new(LanguageTag.Parse(model.Settings.SourceLanguage));

    private UnitSymbols TargetUnits => field ??= new(LanguageTag.Parse(model.Settings.TargetLanguage));

    public static NumberHabits Of(ModelContents model) => OfModels.GetValue(model, static model => new(model));

    /// <summary>Whether a word of the target vocabulary has a digit. This is asked of every word of every option.</summary>
    public bool HasDigit(int word)
    {
        ref Answer answer = ref _hasDigit[word];
        if (answer == Answer.NotAsked)
            answer = Numerals.HasDigit(model.TargetVocabulary.Spelling(word)) ? Answer.Yes : Answer.No;
        return answer == Answer.Yes;
    }

    public bool IsFunctionWord(int sourceWord) => !_knowledge.TranslatesAsContent(sourceWord);

    /// <summary>Whether the corpus has shown, and more than once, that these source words are this number: "twenty", 20.</summary>
    public bool SpellOut(ReadOnlySpan<int> source, int number)
    {
        (int first, int count) = model.Rules.RulesFor(source);
        int seenOnce = _knowledge.Column(RuleFeatures.SeenOnce);
        float share = 0;
        for (int rule = first; rule < first + Math.Min(count, RulesRead); rule++)
        {
            if (model.Rules.Target(rule).Contains(number) && _knowledge.Score(rule, seenOnce, otherwise: 0) < 0.5f)
                share += _knowledge.Probability(rule, count);
        }

        return share >= LeastShareInDigits;
    }

    /// <summary>The symbol that the corpus gave a unit most in the target, or else the language's own.</summary>
    public string SymbolFor(int unit, string typed)
    {
        (int First, int Count) rules = model.Rules.RulesFor(model.SourceVocabulary.FindAll(model.Text.Source.Words(typed)));
        string[] symbols = [TargetUnits.Own(unit), TargetUnits.International(unit), typed];
        return symbols.MaxBy(symbol =>
            _knowledge.Find(rules, model.TargetVocabulary.FindAll(model.Text.Target.Words(symbol))) is >= 0 and int rule
            ? _knowledge.Probability(rule, rules.Count)
            : 0)!;
    }

    /// <summary>A number in the digits 0 to 9, unless the target text has its own kind of digit more often.</summary>
    public string InTargetDigits(string number)
    {
        char zero = (char)(number[0] - char.GetNumericValue(number[0]));
        return zero != '0' && Frequency(zero) > Frequency('0') ? number : Numerals.InAscii(number);

        float Frequency(char first) => Enumerable.Range(first, 10).Select(digit => model.TargetVocabulary.Find([(char)digit]))
            .Where(word => word != Vocabulary.Unknown).Sum(word => _knowledge.Frequency([word]));
    }

    private static NumberFormat? FormatOf(string language, Vocabulary words)
    {
        List<string> numbers = [];
        for (int word = Vocabulary.FirstWord; word < words.Count; word++)
        {
            if (words.Spelling(word) is [>= '0' and <= '9', .. var middle, >= '0' and <= '9'] && middle.ContainsAny('.', ','))
                numbers.Add(words[word]);
        }

        return NumberFormat.Of(LanguageTag.Parse(language))?.AsUsedIn(numbers);
    }
}
