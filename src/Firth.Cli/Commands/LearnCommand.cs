using System.CommandLine;
using Firth.Engine;
using Firth.Infrastructure;
using Firth.Learning;
using Firth.Memory.Journaling;
using Firth.Pipeline;
using Firth.Text;
using static Firth.Cli.CommonOptions;

namespace Firth.Cli.Commands;

internal sealed class LearnCommand : FirthCommand
{
    private readonly Option<string> _model = ModelFile();
    private readonly CorpusOptions _corpus = new();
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
        Runs(Run, [_model, .. _corpus.All, _list, _json, _withdraw, _export]);

    private static void Withdraw(Corrections corrections, long[] ids, Job job)
    {
        foreach (long id in ids.Except(corrections.All.Select(correction => correction.Id)))
            throw new InputException($"There is no correction {id}, so nothing was withdrawn. 'firth learn --list' shows the ids.");
        job.Note($"Corrections withdrawn: {ids.Count(corrections.Withdraw):N0}.");
    }

    private static bool IsUsable(string text) => !string.IsNullOrWhiteSpace(text) && text.Length <= Corrections.LongestText;

    private static string Row(Correction one) =>
        $"{one.Id}\t{JournalLine.Format(one.Time)}\t{JournalLine.Escape(one.Source)}\t{JournalLine.Escape(one.Target)}";

    private void Run(Invocation run)
    {
        if (!_corpus.IsGiven(run) && !run.HasAny(_withdraw, _list, _export))
            throw new InputException("Give pairs to learn (--source and --target, or --corpus), or --list, --withdraw or --export.");

        using var model = Model.Open(run.Require(_model));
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
        SentencePair[] usable = Array.FindAll(pairs, pair => IsUsable(pair.Source) && IsUsable(pair.Target));
        Job job = run.Job;
        if (usable.Length == 0)
            throw new InputException("There is nothing to learn: no pair has text on both sides.");
        if (pairs.Length - usable.Length is > 0 and int leftOut)
            job.Note($"Pairs left out for a side that is empty or over {Corrections.LongestText:N0} characters: {leftOut:N0}.");

        var check = new LanguageCheck(model.Live, job.Progress);
        foreach (SentencePair pair in usable)
            check.Watch(pair.Source);
        IReadOnlyList<Correction> learned = model.Corrections.LearnAll(usable, job.Progress, job.Cancellation);
        (long first, long last) = (learned[0].Id, learned[^1].Id);
        job.Note($"Corrections learned: {learned.Count:N0}, with ids from {first} to {last}, in {model.Corrections.Path}.");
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
