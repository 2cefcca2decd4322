using System.CommandLine;
using System.Globalization;
using Firth.Cli.Commands;

namespace Firth.Cli;

internal static class Program
{
    public static int Main(string[] arguments)
    {
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        using var interrupt = new Interrupt();
        return Run(arguments, Terminal.Standard(), interrupt.Token);
    }

    /// <summary>Runs one command line and returns its exit code.</summary>
    public static int Run(string[] arguments, Terminal terminal, CancellationToken cancellation = default)
    {
        var root = new Command("firth", "Learns a translator, a glossary and a word aligner from your own texts.")
        {
            new System.CommandLine.Help.HelpOption(),
            new VersionOption(),
        };
        foreach (FirthCommand command in Commands())
            root.Add(command);

        // A file named @notes.txt is a file, not a list of further arguments.
        ParseResult parsed = root.Parse(arguments is [] ? ["--help"] : arguments, new() { ResponseFileTokenReplacer = null });
        using var invocation = new Invocation(parsed, terminal, cancellation);
        if (parsed.Action is System.CommandLine.Invocation.ParseErrorAction)
        {
            string path = parsed.CommandResult.Command == root ? "firth" : $"firth {parsed.CommandResult.Command.Name}";
            return invocation.Fail(ExitCode.BadInput, $"{parsed.Errors[0].Message} See '{path} --help'.");
        }

        return invocation.Guard(() =>
        {
            if (parsed.CommandResult.Command is FirthCommand { Work: { } work } command && parsed.Action == command.Action)
                work(invocation);
            else
                parsed.Invoke(new() { Output = invocation.Output, Error = terminal.Error });
        });
    }

    /// <summary>In the order in which help lists them.</summary>
    private static FirthCommand[] Commands() =>
    [
        new DemoCommand(), new TrainCommand(), new TranslateCommand(), new LearnCommand(), new ServeCommand(), new AlignCommand(),
        new GlossaryCommand(), new InduceCommand(), new ParseCommand(), new LmCommand(), new ScoreCommand(), new CorpusCommand(),
        new InfoCommand(), new ImportCommand(), new ExportCommand(), new TaskCommand(),
    ];
}
