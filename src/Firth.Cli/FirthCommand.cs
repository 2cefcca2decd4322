using System.CommandLine;

namespace Firth.Cli;

/// <summary>A subcommand of <c>firth</c>. It declares its options in its constructor and names its work with <see cref="Runs"/>.</summary>
internal abstract class FirthCommand(string name, string description) : Command(name, description)
{
    /// <summary>What the command does. <see cref="Program"/> calls it, since only it has the terminal.</summary>
    public Action<Invocation>? Work { get; private set; }

    protected void Runs(Action<Invocation> work, params ReadOnlySpan<Option> options)
    {
        foreach (Option option in options)
            Add(option);
        Work = work;

        // Having an action tells the parser that no further subcommand is needed.
        SetAction(_ => { });
    }
}
