using System.CommandLine;
using Firth.Engine;
using Firth.Evaluation;
using Firth.Input;
using Firth.Methods.NeuralDrafts;

namespace Firth.Benchmarks.Neural;

internal sealed class NetworkBenchmark : Benchmark
{
    private readonly Option<string> _set = new("--set") { Description = "The corpus.", DefaultValueFactory = _ => "multi30k" };
    private readonly Option<string?> _time = new("--time") { Description = "As for firth train." };
    private readonly Option<bool> _reuse = new("--reuse") { Description = "Keep the models of an earlier run." };

    public NetworkBenchmark()
        : base("network", "The statistical model, the network alone, and both together.")
    {
        Add(_set);
        Add(_time);
        Add(_reuse);
    }

    protected override void Run()
    {
        PublicCorpus set = DataSet(Arguments.GetRequiredValue(_set));
        string[] sources = [.. TextFile.ReadLines(set.SourcePath("test"))];
        string[] budget = Arguments.GetValue(_time) is { } time ? ["--time", time] : [];
        using Model normal = Train(set, "normal", []), thorough = Train(set, "thorough", budget);

        (Scorer scorer, string[] plain) = (set.TestScorer(), Translate(normal));
        var table = new Table("system", "BLEU", "chrF", "p against normal", "sentences a second of processor time");
        Row("normal", () => Translate(normal));
        if (set.IsTokenized && thorough.Contents.Part<NetworkPart>() is { } network)
            Row("the network alone", () => Array.ConvertAll(sources, source => string.Join(' ', network.Translate(source.Split(' ')))));
        Row("thorough", () => Translate(thorough));

        string[] Translate(Model model) =>
            [.. new Translator(model, new() { Threads = Job.Threads }).TranslateAll(sources).Select(draft => draft.Text)];

        void Row(string name, Func<string[]> translate)
        {
            TimeSpan before = Environment.CpuUsage.TotalTime;
            string[] drafts = translate();
            double speed = drafts.Length / (Environment.CpuUsage.TotalTime - before).TotalSeconds;
            Score bleu = scorer.Score(Metric.Bleu, drafts);
            table.Row(name, $"{bleu.Value:F2}", $"{scorer.Score(Metric.Chrf, drafts).Value:F2}",
                name == "normal" ? "" : $"{new Bootstrap().PValue(scorer.Score(Metric.Bleu, plain), bleu):F3}", $"{speed:F0}");
        }
    }

    private Model Train(PublicCorpus set, string effort, string[] flags)
    {
        string path = Work($"{set.Name}.{effort}.firth");
        if (!Arguments.GetValue(_reuse) || !File.Exists(path))
        {
            Measurement training = set.RunTraining(
                Work("train.source"), Work("train.target"), ["--effort", effort, "-o", path, "--threads", $"{Job.Threads}", .. flags]);
            Job.Note($"--effort {effort} took {training.Seconds:N0} s and {training.PeakMegabytes:N0} MB.");
        }

        return Model.Open(path);
    }
}
