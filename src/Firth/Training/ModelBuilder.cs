using Firth.Decoding;
using Firth.Engine;
using Firth.Infrastructure;
using Firth.LanguageModels;
using Firth.Memory.Indexing;
using Firth.Methods;
using Firth.Methods.Common;
using Firth.Methods.NeuralDrafts;
using Firth.Methods.Published.RuleSimilarity;
using Firth.Pipeline.Core;
using Firth.Rules;
using Firth.Rules.Extraction;
using Firth.Rules.Training;
using Firth.Storage;
using Firth.Text;

namespace Firth.Training;

/// <summary>Learns everything in a model but its weights.</summary>
internal static class ModelBuilder
{
    // At its peak, training a method takes up to about this much for each word of the target text.
    private const long BytesPerWord = 40;

    public static ModelContents Build(TrainingData data, IReadOnlyList<Method> methods)
    {
        data = data with { Stages = data.Stages.For("build", file => Describe(data, methods, file)) };
        RuleTable rules = data.Stages.Run(
            "rules", () => LearnRules(data, methods), (file, table) => table.Write(file, "rules"), file => RuleTable.Read(file, "rules"));
        ModelContents core = Core(data, rules);
        return AddMethods(core with { Settings = core.Settings with { Limits = LimitsFor(data, methods) } }, data, methods);
    }

    /// <summary>A model of the given rules and a language model, without any method.</summary>
    public static ModelContents Core(TrainingData data, RuleTable rules) => new()
    {
        Settings = new()
        {
            SourceLanguage = data.Options.SourceLanguage,
            TargetLanguage = data.Options.TargetLanguage,
            Release = 2,
            Decoder = data.Options.Decoder,
            Limits = new(),
            Methods = [],
            Parts = [],
            Weights = new Dictionary<string, float>(),
            TrainingPairs = data.OwnPairs.Count,
            HadMoreText = data.MonolingualSource.Count + data.MonolingualTarget.Count + data.Dictionary.Count + data.Roles.Length > 0,
        },
        Text = data.Text,
        SourceVocabulary = data.Corpus.Source.Vocabulary,
        TargetVocabulary = data.Corpus.Target.Vocabulary,
        Rules = rules,
        LanguageModel = data.Stages.Run(
            "language-model",
            () => NgramRecipe.OfWords.Estimate(data.TargetText.Sentences, data.TargetText.Vocabulary.Count, data.Stages, data.Job),
            (file, model) => model.Write(file, "ngrams"),
            file => NgramModel.Read(file, "ngrams")),
        Aligner = data.Aligner,
        Corpus = data.Options.KeepEvidence ? StoredCorpus.Of(data.OwnPairs) : null,
        Index = !data.Options.KeepEvidence ? null : data.Stages.Run(
            "index",
            () => CorpusIndex.Of(data.OwnPairs.Source, data.Originals is { } originals ? originals.Files : []),
            (file, index) => index.Write(file, "index"),
            file => CorpusIndex.Read(file, "index")),
        SourceParser = data.Options.SourceParser,
    };

    /// <summary>Trains methods side by side, as many at once as memory allows, and adds their parts.</summary>
    public static ModelContents AddMethods(ModelContents model, TrainingData data, IReadOnlyList<Method> methods)
    {
        data = data with { Model = model };
        var parts = new ModelPart?[methods.Count];
        long fitting = data.Options.MemoryBudget / 3 * 2 / (BytesPerWord * (data.TargetText.TokenCount + 1L));
        Job sideBySide = data.Job with { Threads = (int)Math.Clamp(fitting, 1, data.Job.Threads) };
        sideBySide.For(methods.Count, method => parts[method] = LearnPart(methods[method], data));
        foreach ((Method method, ModelPart? part) in methods.Zip(parts))
            model = part is null ? model : model.With(method.Name, part);
        string[] names = [.. model.Settings.Methods, .. methods.Select(method => method.Name)];
        return model with { Settings = model.Settings with { Methods = names } };
    }

    /// <summary>Views and a network fill the stacks with phrases of their own, and take most of the time whatever the beam.</summary>
    private static SearchLimits LimitsFor(TrainingData data, IReadOnlyList<Method> methods) =>
        data.Options.Decoder == DecoderKind.Phrase && data.Views.Count == 0 && methods.All(method => method.Name != NetworkPart.Name)
            ? new(Beam: 50)
            : new();

    private static RuleTable LearnRules(TrainingData data, IReadOnlyList<Method> methods)
    {
        RuleSettings settings = data.Options.Decoder == DecoderKind.Hierarchical ? new HierarchicalSettings() : new PhraseSettings();
        settings = settings with
        {
            IsPlain = methods.Contains(MethodCatalog.PlainRules),
            KeepsSingletons = methods.Contains(MethodCatalog.AllRules),
            MemoryBudget = data.Options.MemoryBudget,
            WorkFolder = data.Stages.Folder?.Path,
        };
        RuleTable rules = RuleTrainer.Train(data.Corpus, settings, data.Job, data.Stages.Cluster);
        return SenseSettings.For([.. methods.Select(method => method.Name)]) is { } senses
            ? SenseSimilarity.AddTo(rules, data.Corpus, settings, senses, data.Job)
            : rules;
    }

    private static ModelPart? LearnPart(Method method, TrainingData data) => method.IsImmediate ? method.Train(data) : data.Stages.Run(
        method.Name,
        () => method.Train(data),
        (file, part) =>
        {
            file.Add<bool>("has-part", [part is not null]);
            part?.Write(file, method.Name);
        },
        file => file.Get<bool>("has-part")[0] ? method.Read(file, method.Name, data.Model) : null);

    /// <summary>Writes all that the stages of a build depend on.</summary>
    private static void Describe(TrainingData data, IReadOnlyList<Method> methods, ContainerWriter file)
    {
        TrainingOptions options = data.Options;
        file.Add<char>(
            "options", $"{options.Decoder} {options.Tokenized} {options.Seed} {string.Join(' ', methods.Select(method => method.Name))}");
        data.Corpus.Write(file, "corpus");
        file.Add<PairRole>("roles", data.Roles.AsSpan());
        file.Add<int>("views", [data.Views.Count]);
        data.MonolingualSource.Sentences.Write(file, "source-text");
        data.MonolingualTarget.Sentences.Write(file, "target-text");
        Jagged.OfStrings(data.Dictionary.Select(entry => entry.ToString())).Write(file, "dictionary");
        data.Originals?.Write(file, "originals");
        options.SourceParser?.Write(file, "source-parser");
        options.TargetParser?.Write(file, "target-parser");
    }
}
