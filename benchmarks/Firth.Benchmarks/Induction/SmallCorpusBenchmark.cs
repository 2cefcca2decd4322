using Firth.Evaluation;
using Firth.Formats;

namespace Firth.Benchmarks.Induction;

internal sealed class SmallCorpusBenchmark() : InductionBenchmark("small-corpus", "What untranslated text adds to a translator of 5,000 pairs.")
{
    private const int Pairs = 5000;

    protected override void Run()
    {
        string spanish = Extract("news-rest.es", "news/train.es.gz", Pairs, 100_000 - Pairs);
        var scorer = new Scorer([.. TextFile.ReadLines(Data("news/test.en.gz"))], new() { Tokenizer = ScoreTokenizer.None, Lowercase = true });
        var table = new Table("training", "BLEU", "gain", "p", "chrF");
        Score? before = null;
        Row("5,000 pairs");
        Row("+ English text: language models", "--mono-target", DisjointFile);
        Row("+ Spanish text: the lexicon", "--mono-target", DisjointFile, "--mono-source", spanish);

        void Row(string name, params string[] flags)
        {
            string model = Work($"small-{flags.Length / 2}.firth");
            ChildProcess.Firth(
            [
                "train", "--source", Extract("pairs.es", "news/train.es.gz", 0, Pairs), "--target", Extract("pairs.en", "news/train.en.gz", 0, Pairs),
                "--dev-source", Data("news/dev.es.gz"), "--dev-target", Data("news/dev.en.gz"), "--from", "es", "--to", "en", "--tokenized",
                "--threads", $"{Job.Threads}", "-o", model, .. flags,
            ]);
            string[] lines = ChildProcess.Firth("translate", "-m", model, "-i", Data("news/test.es.gz"), "--threads", $"{Job.Threads}").Output.Split('\n')[..^1];
            Score bleu = scorer.Score(Metric.Bleu, lines);
            table.Row(
                name, $"{bleu.Value:F2}", $"{bleu.Value - before?.Value:+0.00;-0.00}", before is null ? "" : $"{new Bootstrap().PValue(before, bleu):F3}",
                $"{scorer.Score(Metric.Chrf, lines).Value:F2}");
            before = bleu;
        }
    }
}
