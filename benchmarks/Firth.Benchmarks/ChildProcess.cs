using System.Diagnostics;

namespace Firth.Benchmarks;

/// <summary>What a finished program cost and wrote. Memory is its peak resident size, sampled while it ran.</summary>
internal sealed record Measurement(double Seconds, double CpuSeconds, double PeakMegabytes, string Output)
{
    public string[] Lines => Output.Split('\n')[..^1];
}

/// <summary>Measures a program from outside, start-up included, as a user would meet it.</summary>
internal static class ChildProcess
{
    /// <summary>By default the build beside this program, which is not compiled ahead of time as the installed tool is.</summary>
    public static string FirthProgram { get; set; } = Path.Combine(AppContext.BaseDirectory, "Firth.Cli");

    public static Measurement Firth(params string[] arguments) => Run(FirthProgram, arguments);

    /// <summary>Starts a program whose input and output are the caller's to write and read.</summary>
    public static Process Start(string program, IEnumerable<string> arguments) =>
        Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardInput = true, RedirectStandardOutput = true })!;

    public static Measurement Run(string program, IEnumerable<string> arguments, string? inputFile = null)
    {
        var clock = Stopwatch.StartNew();
        using Process process = Start(program, arguments);
        Task<string> output = process.StandardOutput.ReadToEndAsync();
        Task input = Task.Run(() =>
        {
            using Stream pipe = process.StandardInput.BaseStream;
            using Stream content = inputFile is null ? Stream.Null : File.OpenRead(inputFile);
            content.CopyTo(pipe);
        });

        (long peak, TimeSpan cpu) = (0, TimeSpan.Zero);
        while (!process.WaitForExit(20))
        {
            try
            {
                process.Refresh();
                (peak, cpu) = (Math.Max(peak, process.PeakWorkingSet64), process.TotalProcessorTime);
            }
            catch (Exception error) when (error is InvalidOperationException or System.ComponentModel.Win32Exception)
            {
                // It ended between the wait and the reading.
            }
        }

        double seconds = clock.Elapsed.TotalSeconds;
        if (process.ExitCode != 0)
            throw new InvalidOperationException($"{program} ended with exit code {process.ExitCode}.");
        input.Wait();
        return new(seconds, cpu.TotalSeconds, peak / 1e6, output.Result);
    }
}
