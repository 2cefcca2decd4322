using Firth.Decoding;
using Firth.Engine.Parts;
using Firth.LanguageModels;
using Firth.Rules;
using Firth.Rules.Similarity;
using Firth.Rules.Training;

namespace Firth.Engine.Training;

/// <summary>Learns everything in a model but its weights.</summary>
internal static class ModelBuilder
{
    private const int LanguageModelOrder = 5;

    public static ModelContents Build(TrainingData data, IReadOnlyList<Method> methods)
    {
        RuleSettings settings = data.Options.Decoder == DecoderKind.Hierarchical ? new HierarchicalSettings() : new PhraseSettings();
        settings = settings with { MemoryBudget = data.Options.MemoryBudget };
        RuleTable rules = RuleTrainer.Train(data.Corpus, settings, data.Job);
        if (methods.Contains(Methods.SenseSimilarity))
            rules = SenseSimilarity.AddTo(rules, data.Corpus, settings, new(), data.Job);
        return AddMethods(Core(data, rules), data, methods);
    }

    /// <summary>A model of the given rules and a language model, without any method.</summary>
    public static ModelContents Core(TrainingData data, RuleTable rules) => new()
    {
        Settings = new()
        {
            SourceLanguage = data.Options.SourceLanguage,
            TargetLanguage = data.Options.TargetLanguage,
            Decoder = data.Options.Decoder,
            Limits = new(),
            Methods = [],
            Parts = [],
            Weights = new Dictionary<string, float>(),
            TrainingPairs = data.Corpus.Count,
        },
        Text = data.Text,
        SourceVocabulary = data.Corpus.Source.Vocabulary,
        TargetVocabulary = data.Corpus.Target.Vocabulary,
        Rules = rules,
        LanguageModel = NgramModel.Estimate(data.TargetText.Sentences, data.Corpus.Target.Vocabulary.Count, LanguageModelOrder, data.Job),
        Aligner = data.Aligner,
        Corpus = data.Options.KeepEvidence ? data.Corpus : null,
        SourceParser = data.Options.SourceParser,
    };

    /// <summary>Trains methods side by side, and adds their parts.</summary>
    public static ModelContents AddMethods(ModelContents model, TrainingData data, IReadOnlyList<Method> methods)
    {
        data = data with { Model = model };
        var parts = new ModelPart?[methods.Count];
        data.Job.For(methods.Count, method => parts[method] = methods[method].Train(data));
        foreach ((Method method, ModelPart? part) in methods.Zip(parts))
            model = part is null ? model : model.With(method.Name, part);
        return model with { Settings = model.Settings with { Methods = [.. model.Settings.Methods, .. methods.Select(method => method.Name)] } };
    }
}
