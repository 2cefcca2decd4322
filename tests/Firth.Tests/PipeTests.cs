using System.Diagnostics;
using Firth.Tests.Learning;

namespace Firth.Tests;

/// <summary>The real program among a shell's pipes and redirections.</summary>
public sealed class PipeTests : IDisposable
{
    private const string Translate = "echo 'Fríe la cebolla.' | firth translate -m kitchen.firth";

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("")]
    [InlineData("-o /dev/stdout")]
    public async Task Endless_work_ends_quietly_when_its_reader_goes(string output) => Assert.Equal(
        "Fry the onion.\n141\n",
        await Shell($$"""
            yes 'Fríe la cebolla.' 2>/dev/null | { firth translate -m kitchen.firth {{output}} 2>log; echo $? >>log; } | head -1
            cat log
            """));

    [Fact]
    public async Task Output_takes_its_place_among_that_of_other_programs() => Assert.Equal(
        "one\nFry the onion.\ntwo\nFry the onion.\nFry the onion.\n",
        await Shell($"(echo one; {Translate}; echo two) >out; {Translate} >>out; {Translate} -o /dev/stdout >>out; cat out"));

    [Fact]
    public async Task A_named_pipe_is_written_to_and_stays() => Assert.Equal(
        "Fry the onion.\nstill a pipe\n",
        await Shell($"mkfifo pipe; cat pipe & {Translate} -o pipe; wait; test -p pipe && echo still a pipe"));

    [Fact]
    public async Task A_container_comes_through_a_pipe_as_it_would_into_a_file() => Assert.Equal("same\n", await Shell("""
        save() { echo a b | firth lm train -o $1 2>/dev/null; }
        mkfifo pipe.bin; cat pipe.bin >piped & save pipe.bin; wait; save file.bin; cmp piped file.bin && echo same
        """));

    [Fact]
    public async Task A_model_must_be_a_file() => Assert.Equal(
        "error: pipe: this is a pipe or device, and a Firth translation model must be a file. Save it as one first.\n2\n",
        await Shell("mkfifo pipe; firth info -m pipe 2>&1; echo $?"));

    [Fact]
    public async Task An_arpa_model_may_come_through_a_pipe() => Assert.Equal("same\n", await Shell("""
        echo a b >text; firth lm train -i text -o arpa 2>/dev/null
        firth lm query -m arpa -i text -o expected 2>/dev/null
        cat arpa | firth lm query -m /dev/stdin -i text 2>/dev/null | cmp - expected && echo same
        """));

    [Fact]
    public async Task A_line_is_scored_before_the_next_is_sent() => Assert.Equal("same\n", await Shell("""
        echo a b | firth lm train -o arpa 2>/dev/null; mkfifo scores
        exec 3>&1
        { echo a; read first; echo a; read second; test "$first" = "${second:?}" && echo same >&3; } <scores |
            firth lm query -m arpa --threads 2 >scores 2>/dev/null
        """));

    [Fact]
    public async Task The_file_on_standard_input_is_an_input()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "only Linux names that file");
        Assert.Equal("2\na b\n", await Shell("echo a b >text; firth lm train -o text <text 2>/dev/null; echo $?; cat text"));
    }

    private async Task<string> Shell(string script)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "needs a POSIX shell");
        Kitchen.File(_folder);
        string program = Path.Combine(AppContext.BaseDirectory, "Firth.Cli.dll");
        const string Firth = "firth() { dotnet \"$0\" \"$@\"; }";
        using Process shell = Process.Start(new ProcessStartInfo("/bin/sh", ["-c", $"{Firth}\n{script}", program])
        {
            WorkingDirectory = _folder.Root,
            RedirectStandardOutput = true,
        });
        try
        {
            // The limit only turns a hang into a failure.
            return await shell.StandardOutput.ReadToEndAsync().WaitAsync(TimeSpan.FromMinutes(5));
        }
        finally
        {
            shell.Kill(entireProcessTree: true);
        }
    }
}
