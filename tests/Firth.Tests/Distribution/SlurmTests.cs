using System.Diagnostics;
using Firth.Decoding;

namespace Firth.Tests.Distribution;

/// <summary>These submit real jobs, so they run only against the Slurm that .ci/slurm starts, never a user's own cluster.</summary>
public sealed class SlurmTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public SlurmTests() =>
        Assert.SkipWhen(Environment.GetEnvironmentVariable("FIRTH_TEST_SLURM") is null, "needs the one-node Slurm that .ci/run starts");

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task Training_survives_a_killed_task_and_equals_the_local_run()
    {
        string[] train =
        [
            "train", "--corpus", WritePairs("train.tsv", ..300), "--from", "es", "--to", "en",
            "--dev-source", WriteSide("dev.es", pair => pair.Source), "--dev-target", WriteSide("dev.en", pair => pair.Target),
        ];
        Tool.Run([.. train, "-o", _folder["local"]]).Succeeded();

        Task<ToolResult> training = Task.Run(() => Tool.Run([.. train, "-o", _folder["on slurm; $HOME %a"], "--slurm", "--shards", "2"]));
        while (!training.IsCompleted && !KillRunningTask())
            await Task.Delay(20);

        Assert.Contains("again, since they did not finish", (await training).Succeeded().Error);
        Assert.Equal(File.ReadAllBytes(_folder["local"]), File.ReadAllBytes(_folder["on slurm; $HOME %a"]));
        Assert.Empty(Directory.GetDirectories(_folder.Root));
    }

    [Fact]
    public void Translating_equals_the_local_run()
    {
        Sample.ModelFor(DecoderKind.Phrase).Save(_folder["model"]);
        string[] translate =
        [
            "translate", "-m", _folder["model"], "-i", Repository.PathOf("samples/test.es"), "--json", "--nbest", "3",
            "--glossary", _folder.Write("terms.tsv", "vino blanco\tChablis\n"),
        ];
        string local = Tool.Run(translate).Succeeded().Output;

        Assert.Contains("Chablis", local);
        Assert.Equal(local, Tool.Run([.. translate, "--slurm", "--shards", "3", "--work", _folder["work"]]).Succeeded().Output);
    }

    private static string Call(string program, params string[] arguments)
    {
        using Process process = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true })!;
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return output;
    }

    /// <summary>Kills a task of this test that has not yet written its output, and tells whether it did.</summary>
    private bool KillRunningTask()
    {
        foreach (string line in Call("squeue", "--noheader", "--states=RUNNING", "--format=%i|%K|%Z").Split('\n'))
        {
            if (line.Split('|') is not [var id, var task, var folder] || !folder.StartsWith(_folder.Root, StringComparison.Ordinal))
                continue;
            Call("scancel", "--signal=KILL", "--full", id);
            while (Call("squeue", "--noheader", $"--jobs={id}").Length > 0)
                Thread.Sleep(20);
            return !File.Exists(Path.Combine(folder, $"output-{task}"));
        }

        return false;
    }

    private string WritePairs(string name, Range pairs) =>
        _folder.Write(name, string.Concat(Sample.Pairs[pairs].Select(pair => $"{pair.Source}\t{pair.Target}\n")));

    private string WriteSide(string name, Func<Firth.Text.SentencePair, string> side) =>
        _folder.Write(name, string.Join('\n', Sample.Pairs[^100..].Select(side)));
}
