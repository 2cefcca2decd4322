using System.Runtime.CompilerServices;
using Firth.Distribution;
using Firth.Memory.Indexing;
using Firth.Methods.Common;
using Firth.Methods.Lexicon;
using Firth.Methods.Published.SenseVectors;
using Firth.Pipeline.Core;
using Firth.Text;

namespace Firth.Training;

/// <summary>The stages that follow reading and linking, in their order: induce, build, tune.</summary>
internal static class TrainingRun
{
    public static ModelContents Learn(TrainingData data, IReadOnlyList<Method> methods, SentencePair[]? tuningPairs)
    {
        if (methods.Any(method => method.Name == LexiconPart.Name))
            data = LexiconTraining.Induce(data);
        if (!data.Options.Tune)
            return ModelBuilder.Build(data, methods);
        if (tuningPairs is null)
            return TuneOnHeldOut(data, methods);

        ModelContents model = ModelBuilder.Build(data, methods);
        var set = TuningSet.From(tuningPairs, model);
        return set.IsEnough(data.Job) ? Calibrator.Calibrate(Tune(model, set, data), tuningPairs, data.Job) : model;
    }

    private static ModelContents Tune(ModelContents model, TuningSet set, TrainingData data)
    {
        ModelSettings tuned = data.Stages
            .For("tuning", file =>
            {
                model.Write(file);
                set.Write(file);
                file.Add<int>("tuner", [(int)data.Options.Optimizer, data.Job.Seed]);
            })
            .Run(
                "weights",
                () => ModelTuner.Tune(model, set, new() { Optimizer = data.Options.Optimizer }, data.Job, data.Stages.Cluster).Settings,
                (file, settings) => file.AddJson("settings", settings, ModelSettingsJson.Default.ModelSettings),
                file => file.GetJson("settings", ModelSettingsJson.Default.ModelSettings));
        return RerankPart.TuneAll(model with { Settings = tuned }, set, data.Job);
    }

    // Weights must be tuned on pairs that the model has not seen, but the finished model should lack none of the user's
    // text. So it is built twice, and the second takes the first one's weights.
    private static ModelContents TuneOnHeldOut(TrainingData data, IReadOnlyList<Method> methods)
    {
        var heldOut = HeldOut.Choose(data.Corpus, data.Originals?.Files.ToArray() ?? [], data.Job.Seed);
        var set = TuningSet.From(data.Corpus, heldOut.ForTuning);
        if (!set.IsEnough(data.Job))
            return ModelBuilder.Build(data, methods);

        string files = heldOut.Files > 0 ? $", which are {heldOut.Files} whole files," : "";
        data.Job.Note($"Holding {heldOut.Removed.Length:N0} pairs out{files} while tuning; the finished model learns from them too.");
        ModelSettings tuned = TuneFirstBuild(data.Without(heldOut.Removed), methods, set, Documents(heldOut, data));
        data.Job.Report("Adding the held-out pairs");
        ModelContents whole = ModelBuilder.Build(data, methods);
        return whole with
        {
            Settings = whole.Settings with { Weights = tuned.Weights, TuningBleu = tuned.TuningBleu, Calibration = tuned.Calibration },
        };
    }

    /// <summary>The pairs to calibrate on, as they were written. Without evidence, that is not known of ordinary text.</summary>
    private static SentencePair[][] Documents(HeldOut heldOut, TrainingData data)
    {
        var pairs = new TrainedPairs(data.Corpus, storedIndex: null, data.Originals);
        return pairs.HasTexts || data.Options.Tokenized
            ? [.. heldOut.ForCalibration.GroupBy(one => one.Document, one => pairs.Text(one.Pair)).Select(document => document.ToArray())]
            : [];
    }

    // The first build's files are unmapped, and the rest of it is garbage, before the second needs the room.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static ModelSettings TuneFirstBuild(TrainingData data, IReadOnlyList<Method> methods, TuningSet set, SentencePair[][] documents)
    {
        using WorkFolder? folder = data.Stages.Folder?.Borrow();
        data = data with { Stages = data.Stages with { Folder = folder } };
        ModelContents tuned = Tune(ModelBuilder.Build(data, methods), set, data);
        return (documents is [] ? tuned : Calibrator.Calibrate(tuned, documents, data.Job)).Settings;
    }
}
