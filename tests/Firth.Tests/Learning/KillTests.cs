using System.Diagnostics;
using System.Runtime.CompilerServices;
using Firth.Infrastructure;
using Firth.Learning;

namespace Firth.Tests.Learning;

public sealed class KillTests
{
    private const string ChildFlag = "--learn-until-killed";
    private const int Kills = 100;
    private const int AtOnce = 2;

    [Fact]
    public async Task Killed_at_random_moments_two_processes_lose_no_acknowledged_correction()
    {
        using var folder = new TempFolder();
        List<string>[] acknowledged = await Task.WhenAll(
            Enumerable.Range(0, AtOnce).Select(seed => KillRepeatedly(folder["model"], seed)));

        IReadOnlyList<Correction> survivors = new PlainReader().Open(folder["model"]).All;
        Assert.Equal(Enumerable.Range(1, survivors.Count).Select(id => (long)id), survivors.Select(one => one.Id));
        Assert.Subset(survivors.Select(Describe).ToHashSet(), acknowledged.SelectMany(lines => lines).ToHashSet());
    }

    /// <summary>Turns this program into the process that gets killed, before the test runner's slow start.</summary>
    [ModuleInitializer]
    internal static void LearnIfChild()
    {
        if (Environment.GetCommandLineArgs() is not [_, ChildFlag, var model, var name])
            return;
        Corrections corrections = new PlainReader().Open(model);
        using Stream output = Console.OpenStandardOutput();

        // Bounded, so that it ends even if its parent dies first.
        for (int count = 0; count < 10_000; count++)
            output.Write(
                System.Text.Encoding.ASCII.GetBytes($"{Describe(corrections.Learn($"texto {name} {count}", $"text {count}"))}\n"));
        Environment.Exit(1);
    }

    private static string Describe(Correction correction) => $"{correction.Id} {correction.Source} {correction.Target}";

    private static async Task<List<string>> KillRepeatedly(string model, int seed)
    {
        var random = new SeededRandom(seed);
        List<string> acknowledged = [];
        string program = Path.Combine(AppContext.BaseDirectory, OperatingSystem.IsWindows() ? "Firth.Tests.exe" : "Firth.Tests");
        for (int run = 0; run < Kills / AtOnce; run++)
        {
            using Process child = Process.Start(
                new ProcessStartInfo(program, [ChildFlag, model, $"{seed}-{run}"]) { RedirectStandardOutput = true })!;
            try
            {
                // The first acknowledgement shows that it has restarted on whatever the last kill left.
                string? first = await child.StandardOutput.ReadLineAsync();
                Assert.NotNull(first);
                acknowledged.Add(first);
                Thread.SpinWait(random.Next(100_000));
            }
            finally
            {
                child.Kill();
            }

            acknowledged.AddRange((await child.StandardOutput.ReadToEndAsync()).Split('\n')[..^1]);
            await child.WaitForExitAsync();
        }

        return acknowledged;
    }
}
