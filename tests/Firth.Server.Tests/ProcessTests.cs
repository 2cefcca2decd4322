using Firth.Benchmarks;

namespace Firth.Server.Tests;

/// <summary>What only a process of its own can show: open pipes, kills and limits.</summary>
public sealed class ProcessTests : IDisposable
{
    private readonly TempFolder _folder = new();

    private string Model => field ??= _folder.Write("sample.firth", Sample.SpanishToEnglish);

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task Align_answers_each_line_before_the_next_is_sent()
    {
        using Child aligner = Programs.Start(Programs.Firth, "align", "-m", Model);
        Assert.Equal("0-0 1-2 2-1", await aligner.AskAsync("el vino blanco ||| the white wine"));
        Assert.Equal("", await aligner.AskAsync(""));
        Assert.Equal("0-0 1-1", await aligner.AskAsync("la sopa\tthe soup"));
        Tool.Pipe("a ||| b\nla sopa\n", "align", "-m", Model).Refused("standard input, line 2", "source ||| target");
    }

    [Fact]
    public async Task Kills_during_corrections_lose_none_that_was_acknowledged()
    {
        var trial = new KillTrial(Programs.Firth, Model, new(Seed: 1));
        await trial.RunAsync(kills: 3);
        Assert.InRange(trial.Acknowledged, 3, int.MaxValue);
        Assert.Empty(trial.Lost);
    }

    [Theory]
    [InlineData("KILL")]
    [InlineData("HUP")]
    public async Task A_signal_in_the_middle_of_writing_leaves_the_earlier_file_and_no_other(string signal)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "needs files without names");
        string output = _folder.Write("out.txt", "earlier");

        // Under nohup, the tests would hand down that a hang-up is ignored.
        using Child translator =
            Programs.Start("env", "--default-signal=HUP", Programs.Firth, "translate", "-m", Model, "--format", "lines", "-o", output);
        bool IsWriting() => new DirectoryInfo($"/proc/{translator.Process.Id}/fd").EnumerateFiles()
            .Any(file => file.LinkTarget?.StartsWith($"{_folder.Root}/#", StringComparison.Ordinal) == true);
        await translator.Process.StandardInput.WriteLineAsync("el vino");
        await translator.Process.StandardInput.FlushAsync();
        await Eventually.TrueAsync(IsWriting);

        await translator.SignalAsync(signal);
        await translator.Process.WaitForExitAsync().WaitAsync(TimeSpan.FromMinutes(1));
        Assert.Equal("earlier", File.ReadAllText(output));
        Assert.Equal([output, Model], Directory.GetFiles(_folder.Root).Order());
    }

    [Theory]
    [InlineData("-o", "out.txt")]
    [InlineData(">", "standard output")]
    public async Task A_write_past_the_limit_on_file_sizes_names_the_file_and_the_cause(string redirection, string name)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "needs ulimit");
        string input = _folder.Write("in.txt", string.Concat(Enumerable.Repeat($"{Sample.Wine}\n", 500)));

        // The runtime's W^X keeps compiled code in a file, which so low a limit would not let it start with.
        using Child shell = Programs.Start("/bin/sh", "-c", "ulimit -f 4; DOTNET_EnableWriteXorExecute=0 "
            + $"'{Programs.Firth}' translate -m '{Model}' --format lines -i '{input}' {redirection} '{_folder["out.txt"]}'");
        await shell.Process.WaitForExitAsync();
        Assert.Contains($"{name}: it would grow past the limit on file sizes", await shell.Error, StringComparison.Ordinal);
        Assert.Equal(1, shell.Process.ExitCode);
    }

    [Fact]
    public void What_a_killed_writer_left_is_removed_by_the_next_but_no_other_file_is()
    {
        string Temporary() => $"out.txt.{Guid.NewGuid():N}.tmp";
        string[] old = [_folder.Write(Temporary(), ""), _folder.Write(Temporary(), ""), _folder.Write("out.txt.mine.tmp", "")];
        Array.ForEach(old, path => File.SetLastWriteTimeUtc(path, DateTime.UtcNow.AddHours(-1)));
        string justCreated = _folder.Write(Temporary(), "");
        using (File.Open(old[1], FileMode.Open, FileAccess.Write, FileShare.None))
            Tool.Pipe("el vino", "translate", "-m", Model, "-o", _folder["out.txt"]).Succeeded();
        Assert.Equal([false, true, true, true], old.Append(justCreated).Select(File.Exists));
    }
}
