using System.CommandLine;

namespace Firth.Cli;

/// <summary>An option that names what a command writes. <see cref="OutputCheck"/> takes every other file for one that it reads.</summary>
internal sealed class OutputOption : Option<string?>
{
    public OutputOption(string name, string description, params string[] aliases)
        : base(name, aliases) => (Description, HelpName) = (description, CommonOptions.FilePlaceholder);

    public Func<Invocation, bool> IsFolder { get; set; } = _ => false;

    /// <summary>The input that may be rewritten in place.</summary>
    public Option? MayReplace { get; set; }

    /// <summary>The extensions of the formats that a run can write, or null if the name is not taken to promise one.</summary>
    public Func<Invocation, string[]?>? Formats { get; set; }
}
