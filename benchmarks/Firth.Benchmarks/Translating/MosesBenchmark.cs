using System.CommandLine;
using System.Diagnostics;
using Firth.Evaluation;
using Firth.Input;

namespace Firth.Benchmarks.Translating;

internal sealed class MosesBenchmark : HeadlineBenchmark
{
    private const int Passes = 3;

    /// <summary>How much BLEU moses2 may give up for speed.</summary>
    private const double Tolerance = 0.2;

    private readonly Option<string?> _set = new("--set") { Description = "Only this corpus." };
    private readonly Option<bool> _reuse = new("--reuse") { Description = "Only decode, with the models of an earlier run." };

    public MosesBenchmark()
        : base("moses", "Whole training, and decoding with loading excluded, beside Moses and moses2.")
    {
        Add(_set);
        Add(_reuse);
    }

    protected override void Run()
    {
        var table = new Table("set", "system", "training", "times Firth's", "BLEU", "sentences a second", "Firth is faster by");
        foreach (PublicCorpus set in Sets.Where(set => set.Name == (Arguments.GetValue(_set) ?? set.Name)))
            Compare(set, table);
    }

    /// <summary>Waits for a decoder to answer one line, by when it has loaded. Then times the input through it, by the median.</summary>
    private static (double Rate, string[] Output) Decode(string program, string[] arguments, string[] input, int passes = Passes)
    {
        using Process process = ChildProcess.Start(program, arguments);
        string[] output = Exchange(input[..1]);
        double[] rates = new double[passes];
        foreach (ref double rate in rates.AsSpan())
        {
            var clock = Stopwatch.StartNew();
            output = Exchange(input);
            rate = input.Length / clock.Elapsed.TotalSeconds;
        }

        process.StandardInput.Close();
        process.WaitForExit();
        return (rates.Order().ElementAt(passes / 2), output);

        string[] Exchange(string[] lines)
        {
            Task writing = Task.Run(() => process.StandardInput.Write(string.Join('\n', lines) + '\n'));
            string[] answers =
                Array.ConvertAll(lines, _ => process.StandardOutput.ReadLine() ?? throw new IOException($"{program} ended early."));
            writing.Wait();
            return answers;
        }
    }

    private void Compare(PublicCorpus set, Table table)
    {
        var moses = new Moses(RequirePeer, Path.GetFullPath(Work($"moses-{set.Name}")), Job.Threads);
        (string ourTraining, string theirTraining, string ratio) = Arguments.GetValue(_reuse) ? ("", "", "") : TrainBoth(set, moses);

        string[] input = [.. TextFile.ReadLines(set.SourcePath("test"))], prepared = Array.ConvertAll(input, Moses.Prepare);
        Scorer scorer = set.TestScorer();
        string[] translate = ["translate", "-m", ModelPath(set), "--threads", $"{Job.Threads}"];
        (double ourRate, string[] ours) = Decode(ChildProcess.FirthProgram, translate, input);
        table.Row(set.Name, "Firth", ourTraining, "", $"{scorer.Score(Metric.Bleu, ours).Value:F2}", $"{ourRate:N0}", "");
        (double quickRate, string[] quick) = Decode(ChildProcess.FirthProgram, [.. translate, "--beam", "10"], input);
        table.Row(set.Name, "Firth, --beam 10", "", "", $"{scorer.Score(Metric.Bleu, quick).Value:F2}", $"{quickRate:N0}", "");
        PeerRow("Moses", theirTraining, ratio, Decode(moses.Decoder, moses.ArgumentsFor(prepared), prepared));

        var moses2 = new Moses2(RequirePeer, moses.FilteredFolder, Job.Threads);
        var trials = Array.ConvertAll(
            moses2.Binarise(), setting => (Setting: setting, Run: Decode(moses2.Decoder, setting.Arguments, prepared, passes: 1)));
        Array.ForEach(trials, trial => Job.Note($"{trial.Setting.Name}: BLEU {Bleu(trial.Run.Output):F2}, {trial.Run.Rate:N0} a second."));
        double best = trials.Max(trial => Bleu(trial.Run.Output));
        (string name, string[] arguments) =
            trials.Where(trial => Bleu(trial.Run.Output) >= best - Tolerance).MaxBy(trial => trial.Run.Rate).Setting;
        PeerRow($"moses2, {name}", "", "", Decode(moses2.Decoder, arguments, prepared));

        double Bleu(string[] output) => scorer.Score(Metric.Bleu, Array.ConvertAll(output, Moses.Restore)).Value;

        void PeerRow(string system, string training, string times, (double Rate, string[] Output) run) =>
            table.Row(set.Name, system, training, times, $"{Bleu(run.Output):F2}", $"{run.Rate:N0}", $"{ourRate / run.Rate:F1}");
    }

    private (string Ours, string Theirs, string Ratio) TrainBoth(PublicCorpus set, Moses moses)
    {
        (double align, double model, double extract, double tune) = moses.Train(set);
        (double theirs, double ours) = (align + model + extract + tune, Train(set, ModelPath(set)).Seconds);
        return ($"{ours:F1} s", $"{align:F0} + {model:F0} + {extract:F0} + {tune:F0} = {theirs:N0} s", $"{theirs / ours:F1}");
    }

    private string RequirePeer(string program) =>
        Peer(program) ?? throw new InvalidOperationException($"This benchmark needs --peers, with {program} in that folder.");
}
