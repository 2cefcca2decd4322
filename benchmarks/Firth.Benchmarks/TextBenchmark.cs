using System.CommandLine;
using System.Diagnostics;
using Firth.Input;
using Firth.Text;

namespace Firth.Benchmarks;

/// <summary>Measures the text layer by itself: a reference's own words go in, and the reference should come out.</summary>
internal sealed class TextBenchmark : Benchmark
{
    private const int SentencesPerParagraph = 5;

    private static readonly (string Set, string From, string To)[] Sets =
        [("multi30k/raw", "en", "fr"), ("swahili", "sw", "en"), ("swahili", "en", "sw"), ("chinese", "en", "zh")];

    private readonly Option<bool> _dev = new("--dev") { Description = "Score the development sets instead of the test sets." };
    private readonly Option<bool> _timing = new("--timing") { Description = "Measure speed instead of accuracy." };

    public TextBenchmark()
        : base("text", "Case and spacing restored, sentences found, and the tokeniser's speed.")
    {
        Add(_dev);
        Add(_timing);
    }

    private string Part => Arguments.GetValue(_dev) ? "dev" : "test";

    protected override void Run()
    {
        if (Arguments.GetValue(_timing))
        {
            MeasureSpeed();
            return;
        }

        MeasureRestoration();
        MeasureSplitting();
    }

    private static string Percent(double share) => FormattableString.Invariant($"{100 * share:F1}");

    private static string[] Score(TextPipeline pipeline, SentencePair[] pairs)
    {
        int words = 0, rightWords = 0, rightTexts = 0;
        foreach ((string source, string target) in pairs)
        {
            Token[] reference = pipeline.Target.Tokenize(target);
            TargetWord[] lowered = [.. reference.Select(word => new TargetWord(word.Word))];
            RenderedText rendered = pipeline.Render(pipeline.Prepare(source), lowered, []);
            words += reference.Length;
            rightWords += reference.Zip(rendered.Words)
                .Count(word => target[word.First.Start..word.First.End] == rendered.Text[word.Second]);
            rightTexts += rendered.Text.Trim() == target.Trim() ? 1 : 0;
        }

        return [Percent((double)rightWords / words), Percent((double)rightTexts / pairs.Length)];
    }

    private void MeasureRestoration()
    {
        var table = new Table("set", "words, untrained", "segments, untrained", "words", "segments");
        foreach ((string set, string from, string to) in Sets)
        {
            var corpus = new PublicCorpus(Data(set), from, to, IsTokenized: false);
            TextPipeline trained = TextPipeline.Train(corpus.TrainingPairs, Tokenizer.Standard, maxLength: 100, Job).Pipeline;
            SentencePair[] pairs = [.. corpus.Pairs(Part)];
            table.Row([$"{set}, {from}-{to}", .. Score(TextPipeline.Untrained(Tokenizer.Standard), pairs), .. Score(trained, pairs)]);
        }
    }

    private void MeasureSplitting()
    {
        const string TextComment = "# text = ";
        var table = new Table("treebank", "precision", "recall");
        foreach (string treebank in (string[])["en_ewt", "es_gsd", "fr_gsd", "zh_gsdsimp"])
        {
            IEnumerable<string> sentences = TextFile.ReadLines(Data($"treebanks/{treebank}-ud-{Part}.conllu.gz"))
                .Where(line => line.StartsWith(TextComment, StringComparison.Ordinal))
                .Select(line => line[TextComment.Length..].Trim());
            int wanted = 0, found = 0, right = 0;
            foreach (string[] paragraph in sentences.Chunk(SentencesPerParagraph))
            {
                int[] ends = [.. Enumerable.Range(1, paragraph.Length - 1).Select(count => string.Join(' ', paragraph[..count]).Length)];
                int[] cuts = [.. SentenceSplitter.Split(Tokenizer.Standard.Read(string.Join(' ', paragraph))).SkipLast(1)
                    .Select(range => range.End.Value)];
                (wanted, found, right) = (wanted + ends.Length, found + cuts.Length, right + cuts.Intersect(ends).Count());
            }

            table.Row(treebank, Percent((double)right / found), Percent((double)right / wanted));
        }
    }

    private void MeasureSpeed()
    {
        SentencePair[] news = [.. News.Pairs("train")];
        string[] chinese = [.. TextFile.ReadLines(DataSet("chinese").SourcePath("train"))];
        var table = new Table("task", "tokens", "seconds", "CPU seconds");
        Time("first Chinese sentence", () => Tokenizer.Standard.Tokenize(chinese[0]).Length);
        Time("tokenise Chinese", () => Tokenizer.Standard.ToCorpus(chinese, Job).TokenCount);
        Time("tokenise Spanish", () => Tokenizer.Standard.ToCorpus(news.Select(pair => pair.Source), Job).TokenCount);
        Time("tokenise Spanish, prepared", () => Tokenizer.Prepared.ToCorpus(news.Select(pair => pair.Source), Job).TokenCount);
        Time("tokenise Spanish and English, and learn case and spacing", () =>
        {
            ParallelCorpus corpus = TextPipeline.Train(news, Tokenizer.Standard, maxLength: 100, Job).Corpus;
            return corpus.Source.TokenCount + corpus.Target.TokenCount;
        });

        void Time(string task, Func<int> run)
        {
            (long start, TimeSpan cpu) = (Stopwatch.GetTimestamp(), Environment.CpuUsage.TotalTime);
            int tokens = run();
            table.Row(
                task,
                FormattableString.Invariant($"{tokens:N0}"),
                FormattableString.Invariant($"{Stopwatch.GetElapsedTime(start).TotalSeconds:F2}"),
                FormattableString.Invariant($"{(Environment.CpuUsage.TotalTime - cpu).TotalSeconds:F2}"));
        }
    }
}
