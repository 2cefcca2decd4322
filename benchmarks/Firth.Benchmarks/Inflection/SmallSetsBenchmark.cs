using System.CommandLine;
using Firth.Engine;
using Firth.Evaluation;
using Firth.Input;

namespace Firth.Benchmarks.Inflection;

/// <summary>Trains with the defaults and no development set, as a team with one small corpus would.</summary>
internal sealed class SmallSetsBenchmark : Benchmark
{
    private readonly Option<string?> _without = new("--without") { Description = "Methods to leave out." };

    public SmallSetsBenchmark()
        : base("small", "Swahili to Zulu, and Spanish to Wixarika and Bribri: quality and training time.") => Add(_without);

    protected override void Run()
    {
        var table = new Table(
            "set", "chrF", "BLEU", "length against the reference", "unseen words", "held-out chrF", "training", "processor time", "model");
        foreach ((string from, string to) in ((string, string)[])[("sw", "zu"), ("es", "hch"), ("es", "bzd")])
        {
            var set = new PublicCorpus(Data($"small/{from}-{to}"), from, to, IsTokenized: false);
            string path = Work($"{set.Name}.firth");
            string[] without = Arguments.GetValue(_without) is { } names ? ["--without", names] : [];
            Measurement training = ChildProcess.Firth(
                ["train", "--source", set.SourcePath("train"), "--target", set.TargetPath("train"), "--from", from, "--to", to, "-o", path,
                    "--threads", $"{Job.Threads}", .. without]);

            using var model = Model.Open(path);
            string[] references = [.. TextFile.ReadLines(set.TargetPath("test"))];
            Translation[] drafts = [.. new Translator(model, new() { Threads = Job.Threads })
                .TranslateAll(TextFile.ReadLines(set.SourcePath("test")))];
            string[] texts = Array.ConvertAll(drafts, draft => draft.Text);
            var scorer = new Scorer(references);
            table.Row(
                set.Name, $"{scorer.Score(Metric.Chrf, texts).Value:F2}", $"{scorer.Score(Metric.Bleu, texts).Value:F2}",
                $"{(double)texts.Sum(text => text.Length) / references.Sum(text => text.Length):F2}",
                $"{drafts.SelectMany(draft => draft.TargetTokens).Average(token => token.IsUnseen ? 100 : 0):F1}%",
                $"{model.Describe().HeldOutChrf:F1}", $"{training.Seconds:F0} s", $"{training.CpuSeconds:F0} s",
                $"{new FileInfo(path).Length / 1e6:F0} MB");
        }
    }
}
