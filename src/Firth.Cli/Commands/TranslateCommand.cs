using System.CommandLine;
using Firth.Engine;
using static Firth.Cli.CommonOptions;

namespace Firth.Cli.Commands;

internal sealed class TranslateCommand : FirthCommand
{
    private readonly Option<string> _model = ModelFile();
    private readonly Option<string?> _input = Input();
    private readonly Option<string?> _output = Output();
    private readonly Option<int?> _beam = Count("--beam", "Partial translations kept at each step (default: 100). More is slower.");
    private readonly Option<int?> _nbest = Count("--nbest", "Give up to N distinct translations of each line.");
    private readonly Option<bool> _json = Flag("--json", "Write one JSON object a line, with tokens, links, phrases and features.");

    public TranslateCommand()
        : base("translate", "Translate text, one line out for each line in.") =>
        Runs(Run, _model, _input, _output, _beam, _nbest, _json, Encoding(), Threads());

    private void Run(Invocation run)
    {
        using var model = Model.Open(run.Require(_model));
        var translator = new Translator(model, new()
        {
            Beam = run.Get(_beam),
            Alternatives = (run.Get(_nbest) ?? 1) - 1,
            Explain = run.Get(_json),
            Threads = run.Job.Threads,
        });

        run.Write(run.Get(_output), output =>
        {
            foreach ((int line, Translation translation) in translator.TranslateAll(run.ReadLines(run.Get(_input)), run.Job.Cancellation).Index())
            {
                Write(run, output, line, translation);

                // Whoever is at the other end of a pipe may be waiting for this line before sending the next.
                if (output == run.Output)
                    output.Flush();
            }
        });
    }

    private void Write(Invocation run, TextWriter output, int line, Translation translation)
    {
        if (run.Get(_json))
        {
            output.WriteJsonLine(translation);
        }
        else if (run.Get(_nbest) is null)
        {
            output.WriteLine(translation.Text);
        }
        else
        {
            // The text comes last, so that it may hold anything.
            foreach (Translation candidate in translation.Alternatives.Prepend(translation))
                output.WriteLine($"{line}\t{candidate.Score:F3}\t{candidate.Text}");
        }
    }
}
