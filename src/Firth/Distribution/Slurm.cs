using System.ComponentModel;
using System.Diagnostics;
using Firth.Infrastructure;
using Firth.Storage;

namespace Firth.Distribution;

/// <summary>
/// Submits tasks as one Slurm job array and waits for it. Slurm's own SBATCH_ variables choose partition, account and limits.
/// </summary>
/// <param name="command">The program and arguments that run one task, once given a stage's folder and the task's number.</param>
/// <param name="threadsPerTask">The cores to ask for.</param>
internal sealed class Slurm(IReadOnlyList<string> command, int threadsPerTask) : IScheduler
{
    // Paths reach the task as arguments, so no shell ever reads them.
    private const string Script = "#!/bin/sh\nexec \"$@\" \"$SLURM_ARRAY_TASK_ID\"\n";

    /// <summary>Refuses at once if there is no Slurm to talk to.</summary>
    public static void Check()
    {
        (int exitCode, _, string error) = Call("sinfo", ["--noheader"], CancellationToken.None);
        if (exitCode != 0)
            throw new InputException($"Slurm does not answer: {error.Trim()} Mend that, or leave out --slurm.");
    }

    public void Run(string folder, IReadOnlyList<int> tasks, Job job)
    {
        string script = Path.Combine(folder, "task.sh"), name = $"firth-{Guid.NewGuid():N}";
        AtomicFile.WriteText(script, writer => writer.Write(Script));

        // Slurm reads the whole path as a pattern, in which %a is the task's number.
        string logs = Path.Combine(folder.Replace("%", "%%", StringComparison.Ordinal), "log-%a");
        try
        {
            (_, string jobId, string error) = Call("sbatch",
            [
                "--wait", "--parsable", "--no-requeue", $"--job-name={name}", $"--array={string.Join(',', tasks)}",
                $"--cpus-per-task={threadsPerTask}", $"--chdir={folder}", $"--output={logs}", script, .. command, folder,
            ], job.Cancellation);

            // The exit code also tells of failed tasks, which the caller finds by itself. No job id means no submission.
            if (string.IsNullOrWhiteSpace(jobId))
                throw new IOException($"Slurm did not accept the job: {error.Trim()}");
        }
        catch (OperationCanceledException)
        {
            Call("scancel", [$"--name={name}"], CancellationToken.None);
            throw;
        }
    }

    private static (int ExitCode, string Output, string Error) Call(string program, string[] arguments, CancellationToken cancellation)
    {
        try
        {
            using Process process =
                Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true })!;
            using CancellationTokenRegistration stop = cancellation.Register(process.Kill);
            Task<string> error = process.StandardError.ReadToEndAsync(CancellationToken.None);
            string output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            cancellation.ThrowIfCancellationRequested();
            return (process.ExitCode, output, error.Result);
        }
        catch (Win32Exception error)
        {
            throw new InputException(
                $"Slurm's {program} is not on the PATH. Run on a machine that can submit jobs, or leave out --slurm.", error);
        }
    }
}
