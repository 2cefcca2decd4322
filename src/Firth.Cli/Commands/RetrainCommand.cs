using System.CommandLine;
using Firth.Engine;
using Firth.Evaluation;
using Firth.Infrastructure;
using Firth.Memory.Journaling;
using Firth.Methods.Lexicon;
using static Firth.Cli.CommonOptions;

namespace Firth.Cli.Commands;

internal sealed class RetrainCommand : TrainCommand
{
    private readonly Option<string> _model = ModelFile();
    private readonly Option<string?> _compare = File("--compare", "Lines to draft before and after (default: the held-out pairs).");
    private readonly Option<bool> _noTrial = Flag("--no-trial", "Do not measure held-out quality, which doubles the time.");

    public RetrainCommand()
        : base("retrain", "Train a model again with its corrections, and list the drafts that change.")
    {
        Options.Insert(0, _model);
        Add(_compare);
        Add(_noTrial);
        Destination.MayReplace = _model;
    }

    protected override void Run(Invocation run)
    {
        Job job = run.Job;
        using Model old = run.OpenModel(_model);
        string[]? lines = run.Get(_compare) is { } path ? [.. run.ReadLines(path)] : null;
        var retraining = new Retraining(old, Corpus.IsGiven(run) ? Corpus.ReadFor(run, old.SourceLanguage, old.TargetLanguage) : null);
        IEnumerable<(string Source, string Before, string After)> drafts = [];
        RetrainingTrial? trial = null;
        Write(run, retraining.Options, options =>
        {
            Check(old, options, job);
            Model model = retraining.Train(options, job.Progress, job.Cancellation);
            trial = run.Get(_noTrial) ? null : retraining.Try(options, job.Progress, job.Cancellation);
            drafts = lines is not null
                ? lines.Zip(Draft(old, lines, job), Draft(model, lines, job))
                : trial?.Pairs.Select(pair => pair.Source).Zip(trial.Before, trial.After) ?? [];
            return model;
        });

        job.Note($"Corrections absorbed: {retraining.CorrectionsAbsorbed:N0}. Pairs added: {retraining.PairsAdded:N0}. "
            + $"Pairs replaced by a correction: {retraining.PairsReplaced:N0}.");
        if (trial is not null)
            job.Note(Describe(trial));
        else if (!run.Get(_noTrial))
            job.Note("Held-out quality was not measured: that needs 100 new pairs whose sources the model lacks.");
        ListChanges(run, [.. drafts]);
    }

    private static void Check(Model old, TrainingOptions options, Job job)
    {
        if (options.Tokenized != old.Contents.Text.Tokenizer.IsPrepared)
            throw new InputException("The model was trained on ordinary text. Leave out --tokenized.");
        bool hadMore = old.Contents.Settings.HadMoreText || old.Contents.Part<LexiconPart>() is not null;
        if (hadMore && options is { SourceText: null, TargetText: null, Dictionary: null })
        {
            job.Warn("The model was trained with untranslated text or a dictionary, which it does not hold. To keep what they gave, "
                + "stop now and name them again, with --mono-source, --mono-target or --dictionary.");
        }
    }

    private static string[] Draft(Model model, string[] lines, Job job) => [.. new Translator(model, new() { Threads = job.Threads })
        .TranslateTogether(lines, progress: job.Progress, cancellation: job.Cancellation).Select(draft => draft.Text)];

    private static string Describe(RetrainingTrial trial)
    {
        string[] references = [.. trial.Pairs.Select(pair => pair.Target)];
        return $"On {references.Length:N0} new pairs that were held out of a trial, chrF goes from {Chrf(trial.Before):F1} to "
            + $"{Chrf(trial.After):F1}, and exactly right drafts from {Right(trial.Before):N0} to {Right(trial.After):N0}.";

        double Chrf(IReadOnlyList<string> drafts) => new Scorer(references).Score(Metric.Chrf, [.. drafts]).Value;

        int Right(IReadOnlyList<string> drafts) => drafts.Zip(references).Count(two => two.First == two.Second);
    }

    private static void ListChanges(Invocation run, (string Source, string Before, string After)[] drafts)
    {
        if (drafts is not [])
            run.Job.Note($"Drafts that changed: {drafts.Count(one => one.Before != one.After):N0} of {drafts.Length:N0}.");
        foreach ((string source, string before, string after) in drafts.Where(one => one.Before != one.After))
            run.Output.WriteLine($"{JournalLine.Escape(source)}\t{JournalLine.Escape(before)}\t{JournalLine.Escape(after)}");
    }
}
