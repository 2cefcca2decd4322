using System.CommandLine;
using Firth.Engine;
using Firth.Infrastructure;
using Firth.Input;
using Firth.Server;
using Firth.Text;
using static Firth.Cli.CommonOptions;

namespace Firth.Cli.Commands;

internal sealed class DemoCommand : FirthCommand
{
    private readonly Option<bool> _serve = Flag("--serve", "Then serve the model, with the workbench.");
    private readonly Option<int?> _port = Port();

    public DemoCommand()
        : base("demo", "Train on the built-in Spanish-English sample, and translate sentences that it has not seen.") =>
        Runs(Run, _serve, _port, Threads(), Seed());

    /// <summary>The lines of a file from samples/, which the tool carries inside it.</summary>
    public static string[] Sample(string name)
    {
        using Stream file = typeof(DemoCommand).Assembly.GetManifestResourceStream($"samples/{name}")!;
        return [.. TextFile.ReadLines(file, name)];
    }

    public static Model TrainOnSample(Job job) => Trainer.Train(
        Sample("train.es").Zip(Sample("train.en"), (source, target) => new SentencePair(source, target)),
        new("es", "en") { Threads = job.Threads, Seed = job.Seed },
        job.Progress,
        job.Cancellation);

    private void Run(Invocation run)
    {
        Job job = run.Job;
        using Model model = TrainOnSample(job);

        job.Report("Translating sentences that it was not trained on");
        var translator = new Translator(model, new() { Explain = false, Threads = job.Threads });
        string[] unseen = Sample("test.es");
        foreach (Translation translation in translator.TranslateAll(unseen, job.Cancellation))
            run.Output.Write($"es  {translation.Source}\nen  {translation.Text}\n\n");
        run.Output.Flush();

        if (run.Get(_serve))
            Serve(run, model, unseen);
        else
            job.Note("'firth demo --serve' shows the evidence in a browser. To train on your own text, see 'firth train --help'.");
    }

    private void Serve(Invocation run, Model model, string[] example) => ServeCommand.Serve(
        run, [model], new() { Port = run.Get(_port) ?? ServerOptions.DefaultPort, Example = string.Join('\n', example) });
}
