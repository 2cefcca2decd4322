using System.CommandLine;
using Firth.Engine;

namespace Firth.Cli.Commands;

internal sealed class ExportCommand : FirthCommand
{
    private readonly Option<string> _model = CommonOptions.ModelFile();
    private readonly Option<string?> _format = CommonOptions.Choice("--format", "The decoder to write for.", "moses", "joshua");
    private readonly Option<string> _output =
        new("--output", "-o") { Description = "The folder to write.", HelpName = "DIR", Required = true };

    public ExportCommand()
        : base("export", "Write a model's rules, language model and weights for Moses or Joshua.") => Runs(Run, _model, _format, _output);

    private void Run(Invocation run)
    {
        using var model = Model.Open(run.Require(_model));
        ExportFormat format = run.Get(_format) == "joshua" ? ExportFormat.Joshua : ExportFormat.Moses;
        ModelInterchange.Export(model, run.Require(_output), format, run.Job.Progress, run.Job.Cancellation);
        run.Job.Note($"Wrote {run.Require(_output)}. Start the decoder in that folder.");
    }
}
