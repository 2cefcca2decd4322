using Firth.Engine;
using Firth.Evaluation;
using Firth.Formats;
using Firth.Methods.Common;
using Firth.Training;

namespace Firth.Benchmarks.Induction;

internal sealed class SmallCorpusBenchmark()
    : InductionBenchmark("small-corpus", "What untranslated text adds to a translator of 5,000 pairs.")
{
    private const int Pairs = 5000;

    protected override void Run()
    {
        Links();
        string spanish = Extract("news-rest.es", News.SourcePath("train"), Pairs, News.TrainingLimit - Pairs);
        Scorer scorer = News.TestScorer();
        var table = new Table("training", "BLEU", "gain", "p", "chrF");
        Score? before = null;
        Row("5,000 pairs");
        Row("+ English text: language models", "--mono-target", DisjointFile);
        Row("+ Spanish text: the lexicon", "--mono-target", DisjointFile, "--mono-source", spanish);

        void Row(string name, params string[] flags)
        {
            string model = Work($"small-{flags.Length / 2}.firth");
            (News with { TrainingLimit = Pairs })
                .RunTraining(Work("pairs.es"), Work("pairs.en"), ["--threads", $"{Job.Threads}", "-o", model, .. flags]);
            string[] lines = ChildProcess
                .Firth("translate", "-m", model, "-i", News.SourcePath("test"), "--threads", $"{Job.Threads}")
                .Lines;
            Score bleu = scorer.Score(Metric.Bleu, lines);
            table.Row(
                name, $"{bleu.Value:F2}", $"{bleu.Value - before?.Value:+0.00;-0.00;0.00}",
                before is null ? "" : $"{new Bootstrap().PValue(before, bleu):F3}",
                $"{scorer.Score(Metric.Chrf, lines).Value:F2}");
            before = bleu;
        }
    }

    /// <summary>The links that training makes for a small corpus with gold links, before and after induction.</summary>
    private void Links()
    {
        var options = new TrainingOptions("en", "es")
        {
            Tokenized = true,
            SourceText = File.ReadLines(DisjointFile),
            TargetText = File.ReadLines(SpanishFile),
        };
        TrainingData data =
            TrainingData.Prepare(CorpusReader.Read(Data("align/xlwa-es.src.gz"), Data("align/xlwa-es.tgt.gz")), options, Job);
        var table = new Table($"links of xlwa-es, {data.Corpus.Count:N0} pairs", "error rate");
        table.Row("from the pairs alone", ErrorRate(data));
        table.Row("with induced translations as priors", ErrorRate(LexiconTraining.Induce(data)));

        string ErrorRate(TrainingData linked) => $"{Mark(linked.Corpus.Links, Pharaoh.Read(Data("align/xlwa-es.gold"))).ErrorRate:F1}";
    }
}
