using Firth.Methods.Common;
using Firth.Methods.StandIns.Choosing;
using Firth.Methods.StandIns.Derivation;
using Firth.Methods.StandIns.Published;
using Firth.Pipeline.Core;
using Firth.Rules;

namespace Firth.Methods.StandIns;

/// <summary>The method <c>stand-ins</c>, and the names that select its variants and store nothing of their own.</summary>
internal static class StandInMethods
{
    public const string Name = "stand-ins";

    private static readonly (string Name, Func<StandInSettings, StandInSettings> Apply)[] Variants =
    [
        ("stand-ins-distributional", settings => settings with { Model = StandInModel.Distributional }),
        ("stand-ins-forward", settings => settings with { Model = StandInModel.Forward }),
        ("stand-ins-backward", settings => settings with { Model = StandInModel.Backward }),
        ("stand-ins-bidirectional", settings => settings with { Model = StandInModel.Bidirectional }),
        ("stand-ins-tag-only", settings => settings with { Constraint = StandInConstraint.Tag }),
        ("stand-ins-unconstrained", settings => settings with { Constraint = StandInConstraint.None }),
        ("stand-ins-copy", settings => settings with { Derives = false }),
        ("stand-ins-literal", settings => settings with { Derives = false, IsLiteral = true }),
        ("stand-ins-window-4", settings => settings with { Window = 4 }),
        ("stand-ins-window-5", settings => settings with { Window = 5 }),
        ("stand-ins-window-7", settings => settings with { Window = 7 }),
    ];

    public static IEnumerable<Method> All =>
    [
        new(Name, IsDefault: true, Train, StandInPart.Read),
        .. Variants.Select(variant => new Method(variant.Name, IsDefault: false, data => WarnIfIdle(variant, data), StandInPart.Read)),
    ];

    private static StandInPart Train(TrainingData data)
    {
        StandInSettings settings = SettingsFor(data.Options.With);
        RuleTable rules = data.Model.Rules;
        var deriver = Deriver.Train(data.Corpus, data.Job);
        return new(settings, rules, deriver, settings.Model == StandInModel.Likeness
            ? LikenessChooser.Collect(deriver, rules)
            : TrainPublished(settings, rules, data));
    }

    private static PublishedChooser TrainPublished(StandInSettings settings, RuleTable rules, TrainingData data)
    {
        IRoleModel model = settings.Model == StandInModel.Distributional
            ? DistributionalRoleModel.Train(data.SourceText, rules, settings.Window, data.Quietly)
            : NgramRoleModel.Train(data.SourceText, settings.Model, data.Quietly);
        Candidates candidates = settings.Constraint == StandInConstraint.None ? Candidates.Unconstrained(rules, data.Corpus.Source)
            : data.Options.SourceParser is { } tagger ? Candidates.ByTag(rules, data.Corpus.Source, tagger, data.Quietly)
            : Candidates.ByClass(rules, data.Corpus.Source, data.SourceClasses);
        return new(model, candidates, settings.Constraint);
    }

    private static StandInSettings SettingsFor(IEnumerable<string> names) => Variants
        .Where(variant => names.Contains(variant.Name))
        .Aggregate(new StandInSettings(), (settings, variant) => variant.Apply(settings));

    private static ModelPart? WarnIfIdle((string Name, Func<StandInSettings, StandInSettings> Apply) variant, TrainingData data)
    {
        StandInSettings settings = SettingsFor(data.Options.With);
        bool isConstraint = variant.Apply(new()).Constraint != StandInConstraint.TagAndPhrase;
        string idle = $"'{variant.Name}' has no effect";
        if (data.Options.Without.Contains(Name))
            data.Job.Warn($"{idle}, since '{Name}' is switched off.");
        else if (variant.Apply(settings) != settings)
            data.Job.Warn($"{idle}, since another variant of '{Name}' overrides it. Name one model and one constraint.");
        else if (isConstraint && settings.Model == StandInModel.Likeness)
            data.Job.Warn($"{idle} without a model to constrain, such as 'stand-ins-bidirectional'.");
        else if (variant.Apply(new()).Window != new StandInSettings().Window && settings.Model != StandInModel.Distributional)
            data.Job.Warn($"{idle} without 'stand-ins-distributional'.");
        return null;
    }
}
