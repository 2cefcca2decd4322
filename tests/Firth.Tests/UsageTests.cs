using Firth.Cli;

namespace Firth.Tests;

public sealed class UsageTests
{
    [Theory]
    [InlineData("tarin", "There is no command 'tarin'. See 'firth --help'.")]
    [InlineData("lm trian", "There is no command 'trian'. See 'firth lm --help'.")]
    [InlineData("lm train --ordre 3", "There is no flag --ordre. See 'firth lm train --help'.")]
    [InlineData("train --corpus memory.tmx --form en", "There is no flag --form. See 'firth train --help'.")]
    [InlineData("train -o model --decoder neural", "--decoder takes phrase or hiero, not 'neural'.")]
    [InlineData("train -o -", "--output takes the name of a file, not '-'.")]
    [InlineData("align --seed one", "--seed takes a whole number, not 'one'.")]
    [InlineData("align --threads 0", "--threads takes a whole number of at least 1, not '0'.")]
    [InlineData("align --threshold half", "--threshold takes a number, not 'half'.")]
    [InlineData("learn -m model --withdraw 1 last", "--withdraw takes the ids that --list shows, not 'last'.")]
    [InlineData("corpus -- --pairs.tsv", "--pairs.tsv: ")]
    public void Bad_usage_is_refused_in_one_line(string arguments, string message)
    {
        ToolResult result = Tool.Run(arguments.Split(' '));

        result.Refused(message);
        Assert.Single(result.Error.TrimEnd().Split('\n'));
    }

    [Fact]
    public void A_command_that_is_named_is_the_only_one_built() => Assert.All(
        Program.Root().Subcommands, command => Assert.Equal(command.Name, Assert.Single(Program.Root(command.Name).Subcommands).Name));
}
