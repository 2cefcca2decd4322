using System.Diagnostics;
using Firth.Evaluation;
using Firth.Input;

namespace Firth.Benchmarks.Translating;

internal sealed class MosesBenchmark() : HeadlineBenchmark("moses", "Whole training, and decoding with loading excluded, beside Moses.")
{
    private const int Passes = 5;

    protected override void Run()
    {
        var table = new Table(
            "set", "Firth: training", "Moses: align + model + extract + tune", "ratio", "Firth: sentences a second", "BLEU",
            "Moses: sentences a second", "BLEU", "ratio");
        foreach (PublicCorpus set in Sets)
        {
            var moses = new Moses(RequirePeer, Path.GetFullPath(Work($"moses-{set.Name}")), Job.Threads);
            (double align, double model, double extract, double tune) = moses.Train(set);
            double theirTraining = align + model + extract + tune;
            double ourTraining = Train(set, ModelPath(set)).Seconds;

            string[] input = [.. TextFile.ReadLines(set.SourcePath("test"))], prepared = Array.ConvertAll(input, Moses.Prepare);
            (double theirRate, string[] theirs) = Decode(moses.Decoder, moses.ArgumentsFor(prepared), prepared);
            string[] translate = ["translate", "-m", ModelPath(set), "--beam", "100", "--threads", $"{Job.Threads}"];
            (double ourRate, string[] ours) = Decode(ChildProcess.FirthProgram, translate, input);

            Scorer scorer = set.TestScorer();
            table.Row(
                set.Name, $"{ourTraining:F1} s", $"{align:F0} + {model:F0} + {extract:F0} + {tune:F0} = {theirTraining:N0} s",
                $"{theirTraining / ourTraining:F1}", $"{ourRate:N0}", $"{scorer.Score(Metric.Bleu, ours).Value:F2}", $"{theirRate:N0}",
                $"{scorer.Score(Metric.Bleu, Array.ConvertAll(theirs, Moses.Restore)).Value:F2}", $"{ourRate / theirRate:F1}");
        }
    }

    /// <summary>Waits for a decoder to answer one line, by when it has loaded. Then times the input through it, by the median.</summary>
    private static (double SentencesPerSecond, string[] Output) Decode(string program, string[] arguments, string[] input)
    {
        using Process process = ChildProcess.Start(program, arguments);
        string[] output = Exchange(input[..1]);
        double[] rates = new double[Passes];
        foreach (ref double rate in rates.AsSpan())
        {
            var clock = Stopwatch.StartNew();
            output = Exchange(input);
            rate = input.Length / clock.Elapsed.TotalSeconds;
        }

        process.StandardInput.Close();
        process.WaitForExit();
        return (rates.Order().ElementAt(Passes / 2), output);

        string[] Exchange(string[] lines)
        {
            Task writing = Task.Run(() => process.StandardInput.Write(string.Join('\n', lines) + '\n'));
            string[] answers =
                Array.ConvertAll(lines, _ => process.StandardOutput.ReadLine() ?? throw new IOException($"{program} ended early."));
            writing.Wait();
            return answers;
        }
    }

    private string RequirePeer(string program) =>
        Peer(program) ?? throw new InvalidOperationException($"This benchmark needs --peers, with {program} in that folder.");
}
