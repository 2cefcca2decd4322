using System.CommandLine;
using Firth.Cli.Commands;
using Firth.Engine;

namespace Firth.Benchmarks;

/// <summary>Runs <see cref="KillTrial"/> on the sample's model.</summary>
internal sealed class KillBenchmark : Benchmark
{
    /// <summary>Then a new journal is begun, so that first writes are among those cut off, and start-up stays quick.</summary>
    private const int KillsPerJournal = 20;

    private readonly Option<int> _kills = new("--kills") { DefaultValueFactory = _ => 1000 };

    public KillBenchmark()
        : base("kills", "Whether a server that is killed during corrections loses any that it acknowledged.") => Add(_kills);

    protected override void Run()
    {
        DirectoryInfo folder = Directory.CreateDirectory(Work($"kills-{Guid.NewGuid():N}"));
        string path = Path.Combine(folder.FullName, "sample.firth");
        using (Model model = DemoCommand.TrainOnSample(Job))
            model.Save(path);

        var random = new Random(Job.Seed);
        var table = new Table("kills", "corrections acknowledged", "lost", "stored, but the answer cut off", "other files left");
        List<KillTrial> trials = [];
        for (int done = 0, kills = Arguments.GetValue(_kills); done < kills;)
        {
            int round = Math.Min(KillsPerJournal, kills - done);
            trials.Add(new(ChildProcess.FirthProgram, path, random));
            trials[^1].RunAsync(round).GetAwaiter().GetResult();
            File.Delete($"{path}.corrections");
            done += round;
            if (done % 100 == 0 || done == kills)
            {
                table.Row($"{done:N0}", $"{trials.Sum(trial => trial.Acknowledged):N0}", $"{trials.Sum(trial => trial.Lost.Count):N0}",
                    $"{trials.Sum(trial => trial.StoredUnanswered):N0}", $"{folder.GetFiles().Length - 1}");
            }
        }

        folder.Delete(recursive: true);
    }
}
