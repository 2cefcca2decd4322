using System.CommandLine;
using Firth.Engine;
using Firth.Storage;

namespace Firth.Cli.Commands;

internal sealed class ImportCommand : FirthCommand
{
    private readonly Argument<string> _configuration = new("moses.ini") { Description = "A moses.ini or a joshua.config." };
    private readonly Option<string> _output = CommonOptions.RequiredFile("--output", "The model file to write.", "-o");
    private readonly Option<string?> _from = CorpusOptions.FromOption();
    private readonly Option<string?> _to = CorpusOptions.ToOption();

    public ImportCommand()
        : base("import", "Make a model from a Moses or Joshua system with text tables.")
    {
        Add(_configuration);
        Runs(Run, _output, _from, _to, CommonOptions.Encoding());
    }

    private void Run(Invocation run)
    {
        string path = run.Require(_output);
        AtomicFile.CheckWritable(path);
        using Model model = ModelInterchange.Import(
            run.Get(_configuration)!, run.Get(_from) ?? "src", run.Get(_to) ?? "tgt", run.InputOptions, run.Job.Cancellation);
        model.Save(path);
        run.Job.Note($"Wrote {path}. It takes and gives prepared tokens, as the original system did.");
    }
}
