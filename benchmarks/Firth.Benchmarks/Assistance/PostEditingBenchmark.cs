using Firth.Engine;
using Firth.Evaluation;
using Firth.Text;

namespace Firth.Benchmarks.Assistance;

internal sealed class PostEditingBenchmark()
    : NewsBenchmark("post-editing", "Translates a test set in order, learning each reference after its sentence.", "newstest2013")
{
    protected override void Run()
    {
        SentencePair[] pairs = [.. Read(SetName)];
        using var stored = Model.Open(ModelPath());
        var options = new TranslationOptions { Explain = false, Threads = Job.Threads };
        string[] unchanged =
            [.. new Translator(stored, options).TranslateAll(pairs.Select(pair => pair.Source)).Select(one => one.Text)];

        // Without a file of its own, this model leaves no journal behind.
        using var learner = new Model(stored.Contents);
        var translator = new Translator(learner, options);
        List<Translation> learned = [];
        foreach ((string source, string target) in pairs)
        {
            Job.Report("Post-editing", (double)learned.Count / pairs.Length);
            learned.Add(translator.Translate(source));
            learner.Corrections.Learn(source, target);
        }

        Scorer scorer = News.ScorerFor(pairs);
        var table = new Table(SetName, "BLEU", "chrF", "length ratio", "exact matches");
        Row("static model", unchanged, 0);
        Row("learning each reference", [.. learned.Select(one => one.Text)], learned.Count(one => one.IsExactMatch));

        void Row(string name, string[] output, int exact) => table.Row(
            name, $"{scorer.Score(Metric.Bleu, output).Value:F2}", $"{scorer.Score(Metric.Chrf, output).Value:F2}",
            $"{(double)output.Sum(line => line.Split(' ').Length) / pairs.Sum(pair => pair.Target.Split(' ').Length):F3}", $"{exact}");
    }
}
