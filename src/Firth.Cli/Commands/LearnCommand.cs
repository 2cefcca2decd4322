using System.CommandLine;
using Firth.Engine;
using Firth.Infrastructure;
using Firth.Learning;
using Firth.Memory;
using Firth.Memory.Journaling;
using Firth.Pipeline;
using Firth.Text;
using static Firth.Cli.CommonOptions;

namespace Firth.Cli.Commands;

internal sealed class LearnCommand : FirthCommand
{
    private readonly Option<string> _model = ModelFile();
    private readonly CorpusOptions _corpus = new();
    private readonly Option<string?> _project = Word("--project", "NAME", "Use these corrections only when translating this project.");
    private readonly Option<bool> _messageOnly = Flag("--message-only", "Use each only for its own message, and learn no words from it.");
    private readonly Option<bool> _list = Flag("--list", "List the corrections: id, time, source and target, between tabs.");
    private readonly Option<bool> _json = Flag("--json", "With --list, write a line of JSON for each correction.");

    private readonly OutputOption _export =
        new("--export", "Write the corrections as TMX ('-' for standard output).") { Formats = _ => [".tmx"] };

    private readonly Option<long[]> _withdraw = new Option<long[]>("--withdraw")
    {
        Description = "Undo the corrections with these ids.",
        HelpName = "ID...",
        AllowMultipleArgumentsPerToken = true,
    }.Accepting("the ids that --list shows", id => long.TryParse(id, out _));

    public LearnCommand()
        : base("learn", "Teach a model corrections without retraining, or list, withdraw or export them.") =>
        Runs(Run, [_model, .. _corpus.All, _project, _messageOnly, _list, _json, _withdraw, _export]);

    private static void Withdraw(Corrections corrections, long[] ids, Job job)
    {
        foreach (long id in ids.Except(corrections.All.Select(correction => correction.Id)))
            throw new InputException($"There is no correction {id}, so nothing was withdrawn. 'firth learn --list' shows the ids.");
        job.Note($"Corrections withdrawn: {corrections.WithdrawAll(ids):N0}.");
    }

    private static string Row(Correction one) =>
        $"{one.Id}\t{JournalLine.Format(one.Time)}\t{JournalLine.Escape(one.Source)}\t{JournalLine.Escape(one.Target)}";

    private void Run(Invocation run)
    {
        if (!_corpus.IsGiven(run) && !run.HasAny(_withdraw, _list, _export))
            throw new InputException("Give pairs to learn (--source and --target, or --corpus), or --list, --withdraw or --export.");

        if (!_corpus.IsGiven(run) && run.FirstGiven(_project, _messageOnly) is { } scope)
            throw new InputException($"{scope.Name} limits what is learned. Give pairs to learn with it, or leave it out.");

        using Model model = run.OpenModel(_model);
        if (run.Get(_withdraw) is [_, ..] withdrawn)
            Withdraw(model.Corrections, withdrawn, run.Job);
        if (_corpus.IsGiven(run))
            Learn(run, model);

        // The file comes before the list, whose reader may leave early and so end the command.
        string? export = run.Get(_export);
        if (Invocation.IsFile(export))
            model.Corrections.ExportTmx(export);
        if (run.Get(_list))
            List(run, model.Corrections);
        run.Output.Flush();
        if (export is "-")
            model.Corrections.ExportTmx(run.Terminal.Output);
    }

    private void Learn(Invocation run, Model model)
    {
        // Everything is read first, so that a fault in the input leaves the journal as it was.
        SentencePair[] pairs = [.. _corpus.ReadFor(run, model.SourceLanguage, model.TargetLanguage)];
        SentencePair[] usable = Array.FindAll(pairs, PairLearner.IsUsable);
        Job job = run.Job;
        if (usable.Length == 0)
            throw new InputException("There is nothing to learn: no pair has text on both sides.");
        if (pairs.Length - usable.Length is > 0 and int leftOut)
            job.Note($"Pairs left out for a side that is empty or over {PairLearner.LongestText:N0} characters: {leftOut:N0}.");

        var check = new LanguageCheck(model.Live, job.Progress);
        foreach (SentencePair pair in usable)
            check.Watch(pair.Source);
        var scope = new CorrectionScope { Project = run.Get(_project), IsMessageOnly = run.Get(_messageOnly) };
        long[] before = [.. model.Corrections.All.Select(correction => correction.Id)];
        long[] learned =
            [.. model.Corrections.LearnWithin(scope, usable, job.Progress, job.Cancellation).Select(one => one.Id).Except(before)];
        if (usable.Length - learned.Length is > 0 and int repeated)
            job.Note($"Pairs that were in force already, or are repeated: {repeated:N0}.");
        job.Note(learned is []
            ? "Corrections learned: 0."
            : $"Corrections learned: {learned.Length:N0}, with ids from {learned.Min()} to {learned.Max()}, in {model.Corrections.Path}.");
    }

    private void List(Invocation run, Corrections corrections)
    {
        foreach (Correction correction in corrections.All)
        {
            if (run.Get(_json))
                run.Output.WriteJsonLine(correction);
            else
                run.Output.WriteLine(Row(correction));
        }
    }
}
