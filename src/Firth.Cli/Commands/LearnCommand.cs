using System.CommandLine;
using Firth.Engine;
using Firth.Infrastructure;
using Firth.Learning;
using Firth.Learning.Journaling;
using Firth.Text;
using static Firth.Cli.CommonOptions;

namespace Firth.Cli.Commands;

internal sealed class LearnCommand : FirthCommand
{
    private readonly Option<string> _model = ModelFile();
    private readonly CorpusOptions _corpus = new();
    private readonly Option<bool> _list = Flag("--list", "List the corrections: id, time, source and target, between tabs.");
    private readonly Option<bool> _json = Flag("--json", "With --list, write one JSON object a line.");
    private readonly Option<string?> _export = File("--export", "Write the corrections as TMX ('-' for standard output).");

    private readonly Option<long[]> _withdraw = new("--withdraw")
    {
        Description = "Undo the corrections with these ids.",
        HelpName = "ID...",
        AllowMultipleArgumentsPerToken = true,
    };

    public LearnCommand()
        : base("learn", "Teach a model corrections without retraining, or list, withdraw or export them.") =>
        Runs(Run, [_model, .. _corpus.All, _list, _json, _withdraw, _export]);

    private static void Withdraw(Corrections corrections, long[] ids, Job job)
    {
        foreach (long id in ids.Except(corrections.All.Select(correction => correction.Id)))
            throw new InputException($"There is no correction {id}, so nothing was withdrawn. 'firth learn --list' shows the ids.");
        job.Note($"Corrections withdrawn: {ids.Count(corrections.Withdraw):N0}.");
    }

    private void Run(Invocation run)
    {
        long[] withdrawn = run.Get(_withdraw) ?? [];
        if (!_corpus.IsGiven(run) && withdrawn is [] && !run.Get(_list) && run.Get(_export) is null)
            throw new InputException("Give pairs to learn (--source and --target, or --corpus), or --list, --withdraw or --export.");

        using var model = Model.Open(run.Require(_model));
        if (withdrawn is not [])
            Withdraw(model.Corrections, withdrawn, run.Job);
        if (_corpus.IsGiven(run))
            Learn(run, model);
        if (run.Get(_list))
            List(run, model.Corrections);
        if (run.Get(_export) is "-")
            model.Corrections.ExportTmx(run.Terminal.Output);
        else if (run.Get(_export) is { } path)
            model.Corrections.ExportTmx(path);
    }

    private void Learn(Invocation run, Model model)
    {
        // Everything is read first, so that a fault in the input leaves the journal as it was.
        SentencePair[] pairs = [.. _corpus.Read(run, model.SourceLanguage, model.TargetLanguage)];
        SentencePair[] usable = Array.FindAll(pairs, pair => IsUsable(pair.Source) && IsUsable(pair.Target));
        Job job = run.Job;
        if (usable.Length == 0)
            throw new InputException("There is nothing to learn: no pair has text on both sides.");
        if (usable.Length < pairs.Length)
            job.Note(
                $"Pairs left out for a side that is empty or over {Corrections.LongestText:N0} characters: {pairs.Length - usable.Length:N0}.");

        var check = new Engine.Translating.LanguageCheck(model, job.Progress);
        foreach (SentencePair pair in usable)
            check.Watch(pair.Source);
        IReadOnlyList<Correction> learned = model.Corrections.LearnAll(usable, job.Progress, job.Cancellation);
        job.Note(
            $"Corrections learned: {learned.Count:N0}, with ids from {learned[0].Id} to {learned[^1].Id}, in {model.Corrections.Path}.");

        static bool IsUsable(string text) => !string.IsNullOrWhiteSpace(text) && text.Length <= Corrections.LongestText;
    }

    private void List(Invocation run, Corrections corrections)
    {
        foreach (Correction one in corrections.All)
        {
            if (run.Get(_json))
                run.Output.WriteJsonLine(one);
            else
                run.Output.WriteLine(
                    $"{one.Id}\t{JournalLine.Format(one.Time)}\t{JournalLine.Escape(one.Source)}\t{JournalLine.Escape(one.Target)}");
        }
    }
}
