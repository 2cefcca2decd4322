using System.CommandLine;
using Firth.Cli;
using Firth.Infrastructure;

namespace Firth.Benchmarks;

/// <summary>A subcommand that measures one thing and prints it as a Markdown table.</summary>
internal abstract class Benchmark : Command
{
    private readonly Option<string> _data = new("--data")
    {
        Description = "The folder of public data sets.",
        DefaultValueFactory = _ => "../shared/data",
    };

    private readonly Option<string> _work = new("--work")
    {
        Description = "A folder for models and other large results.",
        DefaultValueFactory = _ => "artifacts/benchmarks",
    };

    private readonly Option<string?> _peers = new("--peers") { Description = "A folder that holds the peers' programs." };
    private readonly Option<string?> _tool = new("--tool") { Description = "An installed firth to measure." };
    private readonly Option<int> _threads = new("--threads") { DefaultValueFactory = _ => 2 };

    protected Benchmark(string name, string description)
        : base(name, description)
    {
        foreach (Option option in (Option[])[_data, _work, _peers, _tool, _threads])
            Add(option);
        SetAction(parsed =>
        {
            Arguments = parsed;
            ChildProcess.FirthProgram = parsed.GetValue(_tool) ?? ChildProcess.FirthProgram;
            Run();
        });
    }

    protected new ParseResult Arguments { get; private set; } = null!;

    /// <summary>The threads to use, with progress on standard error.</summary>
    protected Job Job => field ??= new() { Threads = Arguments.GetValue(_threads), Progress = new ProgressDisplay(Terminal.Standard()) };

    protected PublicCorpus News => DataSet("news");

    protected abstract void Run();

    protected string Data(string relative) => Path.Combine(Arguments.GetRequiredValue(_data), relative);

    protected PublicCorpus DataSet(string name) => PublicCorpus.In(Data(name));

    protected string Work(string name) => Path.Combine(Directory.CreateDirectory(Arguments.GetRequiredValue(_work)).FullName, name);

    /// <summary>The path of a peer's program, if it was supplied.</summary>
    protected string? Peer(string program) =>
        Arguments.GetValue(_peers) is { } folder && File.Exists(Path.Combine(folder, program)) ? Path.Combine(folder, program) : null;
}
