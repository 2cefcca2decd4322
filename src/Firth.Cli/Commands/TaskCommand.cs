using System.CommandLine;
using Firth.Cli.Distributing;
using static Firth.Cli.CommonOptions;

namespace Firth.Cli.Commands;

/// <summary>What Slurm runs on a node. Users have no need of it.</summary>
internal sealed class TaskCommand : FirthCommand
{
    private readonly Argument<string> _folder = new("folder");
    private readonly Argument<int> _index = new("index");

    public TaskCommand()
        : base("task", "Run one task of a stage that --slurm shared out.")
    {
        Hidden = true;
        Add(_folder);
        Add(_index);
        Runs(run => Tasks.Run(run.Require(_folder), run.Require(_index), run.Job), Threads());
    }
}
